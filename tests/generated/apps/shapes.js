// Objects whose content changes under one identity. A shape's `members` each have their `source`, and a `read` that gives
// a number from the object and an argument. A `list` gives an array of numbers, a `part` the name of a nested object
// that changes in place, and `isBound` says that the function also works off its object.

const CLASS = {
  members: {
    total: { source: 'total() { return this.count; }', read: (it) => `${it}.total()` },
    plus: { source: 'plus(n) { return this.count + n; }', read: (it, n) => `${it}.plus(${n})` },
    value: { source: 'get value() { return this.count; }', read: (it) => `${it}.value` },
    count: { source: '', read: (it) => `${it}.count` },
    peek: { source: 'peek = (n) => this.count + n;', read: (it, n) => `${it}.peek(${n})`, isBound: true },
    data: { source: '', read: (it) => `${it}.data.marks.length`, list: (it) => `${it}.data.marks`, part: 'data' },
    getMarks: {
      source: 'getMarks() { return this.data.marks; }',
      read: (it) => `${it}.getMarks().length`,
      list: (it) => `${it}.getMarks()`,
    },
    summary: { source: 'summary() { return { size: this.count }; }', read: (it) => `${it}.summary().size` },
  },
  declare: (id, members, change) =>
    `export class Store${id} { count = 0; data = { marks: [] }; ${change}() { this.data.marks.push(++this.count); } ${members.join(' ')} }`,
  make: (id, use) => `new ${use(`Store${id}`)}()`,
  change: (it, method) => `${it}.${method}()`,
};

export const CLOSURES = {
  members: {
    getTotal: { source: 'getTotal: () => count', read: (it) => `${it}.getTotal()` },
    peek: { source: 'peek: (n) => count + n', read: (it, n) => `${it}.peek(${n})`, isBound: true },
    value: { source: 'get value() { return count; }', read: (it) => `${it}.value` },
    getMarks: {
      source: 'getMarks: () => marks',
      read: (it) => `${it}.getMarks().length`,
      list: (it) => `${it}.getMarks()`,
    },
    getState: { source: 'getState: () => ({ size: count })', read: (it) => `${it}.getState().size` },
  },
  declare: (id, members, change) =>
    `export function createStore${id}() { let count = 0; const marks = []; return { ${change}() { marks.push(++count); }, ${members.join(', ')} }; }`,
  make: (id, use) => `${use(`createStore${id}`)}()`,
  change: (it, method) => `${it}.${method}()`,
};

export const OBJECT = {
  members: {
    count: { read: (it) => `${it}.count` },
    data: { read: (it) => `${it}.data.marks.length`, list: (it) => `${it}.data.marks`, part: 'data' },
  },
  make: () => '{ count: 0, data: { marks: [] } }',
  change: (it) => `${it}.data.marks.push(++${it}.count)`,
};

export const ARRAY = {
  members: {
    length: { read: (it) => `${it}.length`, list: (it) => it },
    sum: { read: (it, n) => `${it}.reduce((sum, mark) => sum + mark, ${n})` },
  },
  make: () => '[]',
  change: (it) => `${it}.push(${it}.length + 1)`,
};

const MAP = {
  members: {
    size: { read: (it) => `${it}.size`, list: (it) => `[...${it}.values()]` },
    get: { read: (it, n) => `(${it}.get(${n}) ?? 0)` },
  },
  make: () => 'new Map()',
  change: (it) => `${it}.set(${it}.size + 1, ${it}.size + 1)`,
};

/** These change by their own methods, so they may come from a library. */
export const STORES = [CLASS, CLOSURES];
/** These are changed from outside, by the file that made them. */
export const DATA = [OBJECT, ARRAY, MAP];
