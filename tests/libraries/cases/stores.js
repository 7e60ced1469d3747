import { click } from '../../support/steps.js';

const TWICE = [click('a'), click('a')];

const REDUX = `import { createStore } from 'redux'; import { connect, Provider, useDispatch, useSelector } from 'react-redux';
  const store = createStore((state = { n: 0 }, { type }) => (type === 'add' ? { n: state.n + 1 } : state));
  export const App = () => <Provider store={store}><View /></Provider>;`;

export default {
  Zustand: {
    files: {
      store: `import { create } from 'zustand';
      export const useStore = create((set) => ({ n: 0, add: () => set(({ n }) => ({ n: n + 1 })) }));
      export const store = Object.assign(useStore, { use: { n: () => useStore((state) => state.n) } });`,
      app: `import { store, useStore } from 'store';
      export function App() { const add = useStore((state) => state.add); return <a onClick={add}><i>{store.use.n()}</i><b>{useStore.getState().n}</b><Neighbour /></a>; }`,
    },
    steps: TWICE,
  },
  'react-redux, connect': {
    files: {
      app: `${REDUX} const View = connect(({ n }) => ({ n }))(({ n, dispatch }) => <a onClick={() => dispatch({ type: 'add' })}>{n}<Neighbour /></a>);`,
    },
    steps: TWICE,
  },
  'react-redux, useSelector': {
    files: {
      app: `${REDUX} function View() { const dispatch = useDispatch(); return <a onClick={() => dispatch({ type: 'add' })}>{useSelector(({ n }) => n)}<Neighbour /></a>; }`,
    },
    steps: TWICE,
  },
  Jotai: {
    files: {
      app: `import { atom, useAtom, useAtomValue } from 'jotai'; const count = atom(0); const double = atom((get) => get(count) * 2);
      export function App() { const [n, setN] = useAtom(count); return <a onClick={() => setN(n + 1)}>{useAtomValue(double)}<Neighbour /></a>; }`,
    },
    steps: TWICE,
  },
  Valtio: {
    files: {
      app: `import { proxy, useSnapshot } from 'valtio'; const state = proxy({ n: 0, items: [{ id: 0, hits: 0 }] });
      export function App() {
        const { n, items } = useSnapshot(state);
        return <><a onClick={() => state.n++}>{n}</a>{items.map((item) => <b key={item.id} onClick={() => state.items[0].hits++}>{item.hits}</b>)}<Neighbour /></>;
      }`,
    },
    steps: [click('a'), click('b'), click('a'), click('b')],
  },
  'TanStack Query': {
    files: {
      app: `import { notifyManager, QueryClient, useQuery } from '@tanstack/react-query';
      notifyManager.setScheduler(queueMicrotask);
      const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } }); let fetches = 0;
      export function App() {
        const query = useQuery({ queryKey: ['n'], queryFn: async () => [++fetches] }, client);
        return <a onClick={() => query.refetch()}>{query.isPending ? '…' : query.data.map((n) => <i key={n}>{n}</i>)}<Neighbour /></a>;
      }`,
    },
    steps: TWICE,
  },
  'use-memo-one': {
    files: {
      app: `import { useState } from 'react'; import { useCallback, useMemo } from 'use-memo-one';
      export function App() {
        const [n, setN] = useState(0);
        const doubled = useMemo(() => [n * 2], [n]);
        const first = useMemo(() => n, []);
        return <a onClick={useCallback(() => setN(n + 1), [n])}>{doubled}:{first}<Neighbour /></a>;
      }`,
    },
    steps: TWICE,
  },
  "the `live` option, for a user's own hook and store": {
    rendersAll: true,
    files: {
      cart: `import { useState } from 'react';
      export const stock = { left: 9, describe: () => 'left: ' + stock.left };
      export function useCart() {
        'use no memo';
        const [, refresh] = useState();
        return useState(() => ({ lines: [], add() { this.lines.push(stock.left--); refresh({}); } }))[0];
      }`,
      app: `import { stock, useCart } from 'cart';
      export function App() { const cart = useCart(); return <a onClick={() => cart.add()}><i>{cart.lines.join()}</i><b>{stock.describe()}</b><Neighbour /></a>; }`,
    },
    steps: TWICE,
    options: { live: { cart: { useCart: true, stock: true } } },
  },
  'Zustand, with functions that read the store': { folder: 'zustand-getters', steps: [click('#add'), click('#add')] },
};
