import { click } from '../../support/steps.js';

const MOBX = `import { observable, runInAction } from 'mobx'; import { Observer, observer } from 'mobx-react-lite';
  import { store, total } from 'store';
  const add = () => runInAction(() => store.items.push({ n: store.items.length }));`;
const MOBX_STORE = `import { observable } from 'mobx'; export const store = observable({ items: [] }); export const total = () => store.items.length;`;
const mobxBody = (items) =>
  `<a onClick={add}>{total()}{${items}.map((item) => <i key={item.n}>{item.n}</i>)}<Neighbour /></a>`;
const TWICE = [click('a'), click('a')];

export default {
  'MobX, observer around an inline component': {
    rendersAll: true,
    files: { store: MOBX_STORE, app: `${MOBX} export const App = observer(() => ${mobxBody('store.items')});` },
    steps: TWICE,
  },
  'MobX, observer around a named component': {
    rendersAll: true,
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
  'MobX, with class stores from a context': {
    folder: 'mobx-context',
    steps: [click('#add'), click('#add'), click('#chore-0'), click('#chore-1')],
  },
  'MobX, read by a hook of the app': { folder: 'mobx-hook', steps: [click('#add'), click('#add')] },
  'MobX, read by a child that is no observer': { folder: 'mobx-plain-child', steps: [click('#add'), click('#add')] },
  'signals of another file': { folder: 'signals-imported', steps: [click('#add'), click('#add')] },
  'signals of a component, and as a prop': { folder: 'signals-local', steps: [click('#add'), click('#add')] },
};
