// A child that is no observer, and reads the store itself, is rendered again with the observer around it.
import { observer } from 'mobx-react-lite';
import { Badge } from './badge.jsx';
import { useBasket } from './store.js';

export const App = observer(() => {
  const basket = useBasket();
  return (
    <div>
      <button id="add" onClick={() => basket.add()}>
        {basket.count}
      </button>
      <Badge />
    </div>
  );
});
