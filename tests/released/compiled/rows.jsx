import { useCache, rows, row, data, part, endRows } from "automemo/runtime";
import { useState } from 'react';
import { useCount } from 'probe';
import { Watched } from 'parts';

function Title({ item }) {
  const $ = useCache(3);
  useCount(`title ${item.id}`);
  return $[$.key(1, item.title)] ??= <i>{item.title}</i>;
}

export function App({ items = void 0 }) {
  const $ = useCache(6);
  let $1;
  if (items === void 0) items = $[2] ??= [];
  const [chosen, choose] = useState();
  return $[$.key(3, items, chosen)] ??= endRows($1 = rows($, 1), items.map((item) => {
    const $2 = row($1, 19, item?.id);
    let t1, t2;
    return (
    $2[$2.key(7, t1 = item.id === chosen ? 'chosen' : '', t2 = `whole ${item.id}`, data($2, 6, item))] ??= <p key={item.id} id={item.id} title={t1} onClick={$2[$2.key(0, data($2, 2, item.id))] ??= () => choose(item.id)}>
      {$2[$2.key(11, item, part($2, 15, item, "id"), part($2, 17, item, "title"))] ??= <Title item={item} />}
      {$2[$2.key(3, t2, data($2, 6, item))] ??= <Watched name={t2} value={item} />}
    </p>
  );
  }));
}
