// Timers only fire when they are told to. So a debounce takes no time, and a slow machine does things in the same order.
const timers = new Map();
let now = Date.now();
let lastId = 0;

Date.now = () => now;
globalThis.setTimeout = (callback, delay, ...args) => {
  timers.set(++lastId, { due: now + (Number(delay) || 0), run: () => callback(...args) });
  return lastId;
};
globalThis.clearTimeout = (id) => void timers.delete(id);

/** Moves to the next timers and fires them. If none is due by `limit`, it moves there and gives false. */
export function fireNext(limit) {
  now = Math.min(limit, ...[...timers.values()].map(({ due }) => due));
  const ready = [...timers].filter(([, { due }]) => due <= now);
  for (const [id, { run }] of ready) if (timers.delete(id)) run();
  return ready.length > 0;
}
