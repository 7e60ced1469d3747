import * as React$ from "react";
const [useCache, guard, live] = (function automemoRuntime(d){const{Symbol,Object,Array,WeakSet}=globalThis;var k=globalThis[Symbol.for("automemo")]??={};var s=n=>typeof n=="object"?n!==null:typeof n=="function";var w=n=>k.live?.has(n);var y=(n,t)=>Object.is(n,t)&&!w(t);function v(n,...t){let e=0;if(this[n]!==void 0)for(;e<t.length&&y(this[n+1+e],t[e]);)e++;for(e<t.length&&(this[n]=void 0);e<t.length;e++)this[n+1+e]=t[e];return n}function h(n){return n.key=v,n}var a=n=>h(Array(n));function g(n,...t){if(s(n)){(k.live??=new WeakSet).add(n);for(let e of t)g(n[e])}return n}var D=n=>s(n)?{}:n;var T=d.__COMPILER_RUNTIME;var H=n=>d.useMemo(()=>Array(n),[]);var q=1;function A(n,t){t===q&&(t=d.useRef(null));let e;try{e=T?T.c(n):H(n)}catch(r){if(t)return a(n);throw r}if(e[0]!==t){for(let r=1;r<e.length;r++)e[r]=void 0;e[0]=t}return h(e)}return[A,D,g]})(React$);
import { useState } from 'react';
import { Total } from 'total';
import { useCart, Watched } from 'parts';

const visits = { count: 0 };

export function App() {
  const $ = useCache(13);
  let t1;
  const cart = live(useCart());
  const [, refresh] = useState();
  function visit() {
    visits.count++;
    refresh({});
  }
  visit = $[1] ??= visit;
  return (
    $[$.key(10, guard(cart), guard(t1 = visits.count))] ??= <p>
      {$[$.key(4, cart)] ??= <a onClick={() => cart.add()} />}
      {$[2] ??= <b onClick={visit} />}
      {$[$.key(6, guard(cart))] ??= <Total cart={live(cart)} />}
      {$[$.key(8, guard(t1))] ??= <Watched name="visits" value={[t1]} />}
      {$[3] ??= <Watched name="neighbour" />}
    </p>
  );
}
