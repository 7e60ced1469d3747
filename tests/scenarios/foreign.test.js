// What a library hands out may throw at a look, and what it is handed it may change or call at any time.
import { expect, test } from 'vitest';
import { drive } from '../support/app.js';
import { FRONT_ENDS, uncompiled } from '../support/front-ends.js';

const compiled = (source, filename) =>
  (filename.startsWith('vendor') ? uncompiled : FRONT_ENDS.transform)(source, filename);
const click = (app) => app.click('button');

const appOf = (vendor, body, before = '') => ({
  vendor: `import { useEffect, useState } from 'react'; import { count } from 'probe'; ${vendor}`,
  app: `import { useState } from 'react'; import * as lib from 'vendor';
    ${before}
    export function App() { const [n, setN] = useState(0); const more = <button onClick={() => setN(n + 1)}>{n}</button>; ${body} }`,
});

/** It calls its child function again, and its owner does not render. */
const REPEATER = `export const state = { clicks: 0, read: () => state.clicks };
  export const useShared = () => state;
  export function Repeater({ children }) {
    const [, redraw] = useState();
    return <p><button onClick={() => redraw(++state.clicks)} />{children({ name: 'a' })}</p>;
  }`;

test.each([
  [
    'a getter behind a guard',
    `const session = new (class { isOpen = false; get user() { throw new Error('closed'); } })(); export const useSession = () => session;`,
    `const session = lib.useSession(); if (!session.isOpen) return more; return <i>{session.user.initials()}</i>;`,
  ],
  [
    "the key of a render prop's row behind a guard",
    `export const List = ({ render }) => render({ isLoaded: false, get id() { throw new Error('not loaded'); } });`,
    `return <p>{more}<lib.List render={(row) => (row.isLoaded ? <b key={row.id} /> : <i>{n}</i>)} /></p>;`,
  ],
  [
    'a field of an import behind a guard',
    `export const env = {};`,
    `const list = []; list.push(n); if (!lib.env.server) return <p>{more}{list}</p>; list.push(lib.env.server.name); return list;`,
  ],
  [
    'a store behind a getter',
    `let calls = 0; const editor = { marks: () => ++calls }; const host = { get editor() { return editor; } }; export const useHost = () => host;`,
    `const host = lib.useHost(); const marks = host.editor.marks('bold'); return <p>{more}{marks}</p>;`,
  ],
  [
    'a large table of functions',
    `let calls = 0; const table = Object.fromEntries(Array.from({ length: 300 }, (_, i) => ['k' + i, () => ++calls])); export const useTable = () => table;`,
    `const table = lib.useTable(); return <p>{more}{table.k1('a')}</p>;`,
  ],
  [
    'a model that the render updates',
    `let shown; const model = { update(n) { shown = n; }, data: { view: { get text() { return shown; } } } }; export const useModel = () => model;
      export const View = ({ model }) => model.data.view.text;`,
    `const model = lib.useModel(); model.update(n); return <p>{more}<lib.View model={model} /></p>;`,
  ],
  [
    'text from a function named like a factory',
    `let page = 0; export const createQuery = () => 'page=' + page++;`,
    `const query = lib.createQuery(); return <p>{more}{query}</p>;`,
  ],
  [
    'a function of a store in a context',
    `let total = 0; const store = { add: () => void total++, peek: (n) => total + n }; export const useStore = () => store;`,
    `const store = lib.useStore();
      return <Peek.Provider value={store.peek}><p onClick={() => store.add()}>{more}<Reader /></p></Peek.Provider>;`,
    `import { createContext, useContext } from 'react'; const Peek = createContext(); const Reader = () => <i>{useContext(Peek)(1)}</i>;`,
  ],
  [
    'a proxy that is revoked',
    `const box = { open() { const { proxy, revoke } = Proxy.revocable({}, {}); revoke(); return { size: 1, proxy }; } }; export const useBox = () => box;`,
    `const opened = lib.useBox().open(); return <p>{more}<i title={opened.size} data-x={[opened].length} /></p>;`,
  ],
  [
    'a Map behind a proxy',
    `const map = new Proxy(new Map(), {}); export const useMap = () => map; export const View = () => null;`,
    `const map = lib.useMap(); return <p>{more}<lib.View map={map} /></p>;`,
  ],
  [
    'copies that a library writes to',
    `export function Tree({ nodes }) { for (const node of nodes.slice(1)) nodes[0].children.push(node); return nodes[0].children.length; }`,
    `const nodes = ITEMS.slice(0, n + 2).map((item) => ({ id: item.id, children: [] })); return <p>{more}<lib.Tree nodes={nodes} /></p>;`,
    `const ITEMS = [{ id: 0 }, { id: 1 }, { id: 2 }, { id: 3 }];`,
  ],
  [
    'a child of a render prop that asks a store',
    REPEATER,
    `return <lib.Repeater>{({ name }) => <Reader name={name} />}</lib.Repeater>;`,
    `function Reader({ name }) { const { read } = lib.useShared(); return <i title={name}>{read()}</i>; }`,
  ],
  [
    'a render prop without parameters',
    REPEATER,
    `return <lib.Repeater>{() => <Reader />}</lib.Repeater>;`,
    `function Reader() { return <i>{lib.useShared().clicks}</i>; }`,
  ],
])('%s behaves as it does uncompiled', async (_, ...parts) => {
  const files = appOf(...parts);
  expect((await drive(files, [click, click], compiled)).html).toEqual(
    (await drive(files, [click, click], uncompiled)).html,
  );
});

const TRANSLATOR = `const t = (text) => text; export const useT = () => t;`;
const LOADER = `export function Loader({ source }) { useEffect(() => count('load'), [source]); return null; }`;

test.each([
  [
    'a loader that uses a live function',
    TRANSLATOR,
    `const t = lib.useT(); const title = t('a'); const source = () => Promise.resolve().catch(() => t('b'));`,
  ],
  [
    'a client from a factory',
    `let id = 0; export const createClient = () => ({ id: ++id });`,
    `const title = 'a'; const source = lib.createClient();`,
  ],
  [
    'a list of requests',
    `const api = { load: (id) => Promise.resolve(id) }; export const useApi = () => api;`,
    `const api = lib.useApi(); const title = 'a'; const source = [1, 2].map((id) => api.load(id));`,
  ],
  [
    'a formatter from an instance',
    `const i18n = { format: () => new Intl.NumberFormat('en') }; export const useI18n = () => i18n;`,
    `const i18n = lib.useI18n(); const title = 'a'; const source = i18n.format();`,
  ],
])('an effect on %s settles', async (_, vendor, body) => {
  const files = appOf(
    `${vendor} ${LOADER}`,
    `${body} return <p title={title}>{more}<lib.Loader source={source} /></p>;`,
  );
  expect((await drive(files, [click, click], uncompiled)).counts).toEqual([{ load: 1 }, { load: 1 }]);
  expect((await drive(files, [click, click], compiled)).counts).toEqual([{}, {}]);
});
