// React's scheduler prefers `setImmediate`, so the page can run its tasks without waiting for the browser.
export const tasks = [];
globalThis.setImmediate = (task) => tasks.push(task);

export const count = () => void globalThis.counted++;
export const useCount = count;
