import { useSyncExternalStore } from 'react';
import { readRenders, watchRenders } from './renders.js';
import { isOn } from './switch.js';

export function Meter() {
  const renders = useSyncExternalStore(watchRenders, readRenders);
  return (
    <aside>
      <output>{renders}</output>
      <p>rendered by the last click</p>
      <nav aria-label="automemo">
        <a href="?" aria-current={isOn()}>
          automemo on
        </a>
        <a href="?off" aria-current={!isOn()}>
          off
        </a>
      </nav>
    </aside>
  );
}
