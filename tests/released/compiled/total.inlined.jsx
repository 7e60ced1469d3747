import * as React$ from "react";
const [useCache] = (function automemoRuntime(d){const{Symbol,Object,Array}=globalThis;var k=globalThis[Symbol.for("automemo")]??={};var w=n=>k.live?.has(n);var y=(n,t)=>Object.is(n,t)&&!w(t);function v(n,...t){let e=0;if(this[n]!==void 0)for(;e<t.length&&y(this[n+1+e],t[e]);)e++;for(e<t.length&&(this[n]=void 0);e<t.length;e++)this[n+1+e]=t[e];return n}function h(n){return n.key=v,n}var a=n=>h(Array(n));var T=d.__COMPILER_RUNTIME;var H=n=>d.useMemo(()=>Array(n),[]);var q=1;function A(n,t){t===q&&(t=d.useRef(null));let e;try{e=T?T.c(n):H(n)}catch(r){if(t)return a(n);throw r}if(e[0]!==t){for(let r=1;r<e.length;r++)e[r]=void 0;e[0]=t}return h(e)}return[A]})(React$);
const Sum = ({ cart }) => {
  const $ = useCache(5, Sum);
  let t1;
  return $[$.key(1, t1 = ($[$.key(3, cart)] ??= [cart.total()])[0])] ??= <i>{t1}</i>;
};

export const Total = ({ cart }) => {
  const $ = useCache(3, Total);
  return (
  $[$.key(1, cart)] ??= <u>
    <Sum cart={cart} />
  </u>
);
};
