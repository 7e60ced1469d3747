import { useCache } from "automemo/runtime";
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
