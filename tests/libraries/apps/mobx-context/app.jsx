// Observers that take class stores from a context follow additions, ticks and computed values.
import { observer } from 'mobx-react-lite';
import Chore from './chore.jsx';
import { useStores } from './stores.js';

export const App = observer(() => {
  const { chores } = useStores();
  return (
    <div>
      <button id="add" onClick={() => chores.add()} />
      <ul id="list">
        {chores.all.map((chore) => (
          <Chore key={chore.id} chore={chore} />
        ))}
      </ul>
      <p id="left">
        {chores.left} {chores.describe()}
      </p>
    </div>
  );
});
