// The app's own module hands on dayjs, with its plugins.
import { Neighbour } from 'neighbour';
import { useReducer } from 'react';
import dayjs from './dayjs.js';

export function App() {
  const [, tick] = useReducer((n) => n + 1, 0);
  return (
    <a onClick={tick}>
      <i>{dayjs().format()}</i>
      <b>{dayjs.utc().format()}</b>
      <Neighbour />
    </a>
  );
}
