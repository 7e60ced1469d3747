import { useState } from 'react';
import { useCount } from 'probe';
import { Watched } from 'parts';

function Title({ item }) {
  useCount(`title ${item.id}`);
  return <i>{item.title}</i>;
}

export function App({ items = [] }) {
  const [chosen, choose] = useState();
  return items.map((item) => (
    <p key={item.id} id={item.id} title={item.id === chosen ? 'chosen' : ''} onClick={() => choose(item.id)}>
      <Title item={item} />
      <Watched name={`whole ${item.id}`} value={item} />
    </p>
  ));
}
