import { click, type } from '../support/steps.js';

const FORM_BODY = `<form>
  <input {...register('name', { required: true })} />
  <p>{watch('name')}|{String(formState.isDirty)}|{formState.errors.name?.type}|{getValues('name')}|{JSON.stringify(watch())}</p>
  <a onClick={() => reset({ name: 'reset' })} /><Neighbour />
</form>`;
const FORM_PARTS = '{ register, watch, formState, getValues, reset }';
const FORM_OPTIONS = `{ mode: 'onChange', defaultValues: { name: '' } }`;
const FORM_STEPS = [type('input', 'Ada'), type('input', ''), click('a'), type('input', 'after')];
const NEIGHBOUR = `import { Neighbour } from 'neighbour';`;

const USE_PEOPLE = `import { getCoreRowModel, getSortedRowModel, useReactTable } from '@tanstack/react-table';
  import { Tick } from 'tick';
  const data = [{ name: 'Bo', age: 2 }, { name: 'Ada', age: 1 }];
  const columns = [{ accessorKey: 'name' }, { accessorKey: 'age' }, { id: 'tick', cell: Tick }];
  export function usePeople() { return useReactTable({ data, columns, getCoreRowModel: getCoreRowModel(), getSortedRowModel: getSortedRowModel() }); }`;
const TICK = `export function Tick({ row }) { return <s>{String(row.getIsSelected())}</s>; }`;
const TABLE_BODY = `<div>
  <a onClick={() => table.getColumn('name').toggleSorting()} /><b onClick={() => table.getColumn('age').toggleVisibility()} />
  {table.getAllLeafColumns().map((column) => <Heading key={column.id} column={column} />)}
  {table.getRowModel().rows.map((row) => <Line key={row.id} row={row} />)}
  <Footer table={table} /><Neighbour />
</div>`;
const TABLE_PARTS = `import { flexRender } from '@tanstack/react-table';
  export const Heading = ({ column }) => <h2>{column.id}{String(column.getIsSorted())}{String(column.getIsVisible())}</h2>;
  const Cell = ({ cell }) => <span>{flexRender(cell.column.columnDef.cell, cell.getContext())}</span>;
  const Cells = ({ row }) => row.getVisibleCells().map((cell) => <Cell key={cell.id} cell={cell} />);
  export const Line = ({ row }) => <p onClick={row.getToggleSelectedHandler()}><Cells row={row} /></p>;
  const Count = ({ table }) => <i>{table.getSelectedRowModel().rows.length}</i>;
  export const Footer = ({ table }) => <footer><Count table={table} /></footer>;`;
const TABLE_IMPORTS = `import { Footer, Heading, Line } from 'parts';`;
const TABLE_STEPS = [click('a'), click('p'), click('b'), click('a')];

const VIRTUAL_OPTIONS = `{
  count: 1000, estimateSize: () => 20, getScrollElement: () => document.body, scrollToFn() {},
  observeElementRect: (_, report) => report({ width: 100, height: 60 }),
  observeElementOffset: (_, report) => void (globalThis.reportOffset = report),
}`;
const VIRTUAL_BODY = `<div style={{ height: list.getTotalSize() }}>{list.getVirtualItems().map((item) => <p key={item.key}>{item.index}</p>)}<Neighbour /></div>`;
const VIRTUAL_STEPS = [200, 900].map((offset) => (app) => app.step(() => globalThis.reportOffset(offset, false)));

const MOBX = `import { observable, runInAction } from 'mobx'; import { Observer, observer } from 'mobx-react-lite';
  import { store, total } from 'store';
  const add = () => runInAction(() => store.items.push({ n: store.items.length }));`;
const MOBX_STORE = `import { observable } from 'mobx'; export const store = observable({ items: [] }); export const total = () => store.items.length;`;
const mobxBody = (items) =>
  `<a onClick={add}>{total()}{${items}.map((item) => <i key={item.n}>{item.n}</i>)}<Neighbour /></a>`;
const TWICE = [click('a'), click('a')];

const REDUX = `import { createStore } from 'redux'; import { connect, Provider, useDispatch, useSelector } from 'react-redux';
  const store = createStore((state = { n: 0 }, { type }) => (type === 'add' ? { n: state.n + 1 } : state));
  export const App = () => <Provider store={store}><View /></Provider>;`;

export const CASES = {
  'react-hook-form, directly': {
    files: {
      app: `import { useForm } from 'react-hook-form'; export function App() { const ${FORM_PARTS} = useForm(${FORM_OPTIONS}); return ${FORM_BODY}; }`,
    },
    steps: FORM_STEPS,
  },
  'react-hook-form, through useFormContext': {
    files: {
      app: `import { FormProvider, useForm, useFormContext } from 'react-hook-form';
      function Fields() { const ${FORM_PARTS} = useFormContext(); return ${FORM_BODY}; }
      export function App() { const form = useForm(${FORM_OPTIONS}); return <FormProvider {...form}><Fields /></FormProvider>; }`,
    },
    steps: FORM_STEPS,
  },
  'react-hook-form, as a prop through another file': {
    files: {
      fields: `${NEIGHBOUR} function Fields({ form }) { const ${FORM_PARTS} = form; return ${FORM_BODY}; }
      export const Section = ({ form }) => <section><Fields form={form} /></section>;`,
      app: `import { useForm } from 'react-hook-form'; import { Section } from 'fields'; export function App() { return <Section form={useForm(${FORM_OPTIONS})} />; }`,
    },
    steps: FORM_STEPS,
  },
  'TanStack Table': {
    files: {
      tick: TICK,
      parts: TABLE_PARTS,
      app: `${TABLE_IMPORTS} ${USE_PEOPLE} export function App() { const table = usePeople(); return ${TABLE_BODY}; }`,
    },
    steps: TABLE_STEPS,
  },
  'TanStack Table, from a hook in another file': {
    files: {
      tick: TICK,
      parts: TABLE_PARTS,
      people: USE_PEOPLE,
      app: `${TABLE_IMPORTS} import { usePeople } from 'people'; export function App() { const table = usePeople(); return ${TABLE_BODY}; }`,
    },
    steps: TABLE_STEPS,
  },
  ...Object.fromEntries(
    ['useVirtualizer', 'useWindowVirtualizer'].map((hook) => [
      `TanStack Virtual, ${hook}`,
      {
        files: {
          app: `import { ${hook} } from '@tanstack/react-virtual'; export function App() { const list = ${hook}(${VIRTUAL_OPTIONS}); return ${VIRTUAL_BODY}; }`,
        },
        steps: VIRTUAL_STEPS,
      },
    ]),
  ),
  'TanStack Virtual, from a hook in another file': {
    files: {
      list: `import { useVirtualizer } from '@tanstack/react-virtual'; export const useList = () => useVirtualizer(${VIRTUAL_OPTIONS});`,
      app: `import { useList } from 'list'; export function App() { const list = useList(); return ${VIRTUAL_BODY}; }`,
    },
    steps: VIRTUAL_STEPS,
  },
  'MobX, observer around an inline component': {
    files: { store: MOBX_STORE, app: `${MOBX} export const App = observer(() => ${mobxBody('store.items')});` },
    steps: TWICE,
  },
  'MobX, observer around a named component': {
    files: {
      store: MOBX_STORE,
      app: `${MOBX} function List({ model }) { return ${mobxBody('model.items')}; } const Watched = observer(List); export const App = () => <Watched model={store} />;`,
    },
    steps: TWICE,
  },
  'MobX, <Observer>': {
    files: {
      store: MOBX_STORE,
      app: `${MOBX} import { useState } from 'react';
      export function App() { const [n, setN] = useState(0); return <><b onClick={() => setN(n + 1)}>{n}</b><Observer>{() => <a onClick={add}>{store.items.length}</a>}</Observer><Neighbour /></>; }`,
    },
    steps: [click('a'), click('b'), click('a')],
  },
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
  'react-i18next': {
    files: {
      app: `import { createInstance } from 'i18next'; import { useTranslation } from 'react-i18next';
      const instance = createInstance();
      instance.init({ lng: 'en', initAsync: false, showSupportNotice: false, resources: { en: { translation: { loaf: 'bread' } }, fr: { translation: { loaf: 'pain' } } } });
      export function App() {
        const { t, i18n } = useTranslation('translation', { i18n: instance });
        return <a onClick={() => i18n.changeLanguage(i18n.language === 'en' ? 'fr' : 'en')}><i>{t('loaf')}</i><b>{i18n.t('loaf')}</b><u>{i18n.language}</u><Neighbour /></a>;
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
};
