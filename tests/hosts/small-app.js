// An app that runs in Node. Its second render reuses an element only if it has been compiled.
export const CARD = `import { useEffect } from 'react';
export function Card({ user, titles }) {
  const title = <b>{user.name.length}</b>;
  useEffect(() => void titles.add(title));
  return <p>{title}{[1, 2].map((id) => <i key={id}>{id}</i>)}</p>;
}
`;

export const mainOf = (card) => `import { flushSync } from 'react-dom';
import * as client from 'react-dom/client';
import { Card } from '${card}';
const container = document.createElement('div');
const root = client.createRoot(container, { onUncaughtError: (error) => console.log(error.stack) });
const titles = new Set();
for (const user of [{ name: 'Ada' }, { name: 'Eve' }]) flushSync(() => root.render(<Card user={user} titles={titles} />));
console.log(container.innerHTML, 'titles:', titles.size);
flushSync(() => root.render(<Card user={{}} titles={titles} />));
process.exit();
`;

export const REUSED = '<p><b>3</b><i>1</i><i>2</i></p> titles: 1';
/** The place of `length`. */
export const THROWN_AT = 'Card.jsx:3:31';

export const runInDom = (app, file) =>
  app.node('--enable-source-maps', '--import', new URL('../support/dom.js', import.meta.url).href, file);
