// What fixtures import as 'library': functions whose bodies the compiler cannot see.
import { requirePackage } from './modules.js';

export const { useId: unstable_useId, useMemo: useDerived } = requirePackage('react');
export const lists = {
  reduce: (list, add, start) => list.reduce(add, start),
  find: (list, test) => list.find(test),
};
export function produce(base, change) {
  const draft = { ...base };
  change(draft);
  return draft;
}
export class Query {
  tables = [];
  join = (table) => void this.tables.push(table);
  toString = () => this.tables.join();
}
export function queryOf(table) {
  const add = (other) => (query.tables.push(other), query);
  const query = { tables: [table], join: add, includes: add };
  return query;
}
export const api = { get: (url) => `GET ${url}`, delete: (url) => `DELETE ${url}` };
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
export const Rendering = ({ render, View }) => (View ? requirePackage('react').createElement(View) : render());
export const createClient = () => ({ session: Symbol() });
let visitCount = 0;
export const visits = { note: () => void visitCount++, parity: () => visitCount % 2 };
export const useReactTable = () =>
  requirePackage('react').useState(() => {
    const table = { page: 1, nextPage: () => void table.page++ };
    return table;
  })[0];
