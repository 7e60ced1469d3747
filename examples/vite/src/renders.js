import { useEffect } from 'react';

const listeners = new Set();
let renders = 0;

function report(count) {
  renders = count;
  for (const listener of listeners) listener();
}

export const readRenders = () => renders;

export function watchRenders(listener) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** An effect without a list runs after each render. */
export const useRenderCount = () => useEffect(() => report(renders + 1));

addEventListener('click', () => report(0), { capture: true });
