// What the generator can write, and is known to go stale. Apps with one of these are left out: delete a line to try them.

export const GAPS = new Set([
  'a module makes a store of closures',
  'a module makes an instance of an imported class',
  'a module object is in parentheses',
  'a hook changes a plain object',
  'an imported context is its own provider',
  'nested data of an instance is read',
  'an opted-out component is given a store',
  'an opted-out component hands down what it owns',
  'changed data is handed down',
  'an array that a component makes once is pushed to',
  'changed data is in a context',
  'a closure that reads a store goes through rows',
  'a store that is seen to change is in a context',
  'a hook returns the result of an opted-out hook',
]);
