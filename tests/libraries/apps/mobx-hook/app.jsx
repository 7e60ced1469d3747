// An observer follows what a hook of the app works out from the store.
import { observer } from 'mobx-react-lite';
import { useOpenChores } from './hooks.js';
import { useStores } from './stores.js';

export const App = observer(function App() {
  const { chores } = useStores();
  const open = useOpenChores();
  return (
    <button id="add" onClick={() => chores.add()}>
      {open.length} open
    </button>
  );
});
