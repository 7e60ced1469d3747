// What fixtures import as 'library': functions whose bodies the compiler cannot see.
export const same = (value) => value;
export const wrap = (value) => ({ value });
export const append = (list, item) => void list.push(item);
export const setProperty = (object, name, value) => void (object[name] = value);
export const call = (callback, ...args) => callback(...args);
export const useSame = same;
export function* countTo(end) {
  for (let next = 1; next <= end; next++) yield next;
}
export function fail(message) {
  throw new Error(message);
}
export const Show = (props) => JSON.stringify(props, (name, value) => (name === 'children' ? undefined : value));
