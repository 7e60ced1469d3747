import { useContext, useState } from 'react';
import { Theme, Watched } from 'parts';

export const Icon = ({ name }) => <i>{name}</i>;

function useStyle() {
  return { color: useContext(Theme) };
}

function useCounter() {
  const [count, setCount] = useState(0);
  return [count, () => setCount((last) => last + 1)];
}

export function App() {
  const [left, addLeft] = useCounter();
  const [right, addRight] = useCounter();
  return (
    <p>
      <a onClick={addLeft} />
      <b onClick={addRight} />
      <Watched name="left" value={[left]} style={useStyle()} />
      <Watched name="right" value={[right]} />
      <Icon name={left > 1 ? 'moon' : 'star'} />
    </p>
  );
}
