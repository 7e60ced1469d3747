// What the generator can write, and is known to go stale: docs/model.md names these kinds. Apps with one are left out.

export const GAPS = new Set([
  'a module makes a store of closures',
  'a module makes an instance of an imported class',
  'an opted-out component is given a store',
  'an opted-out component hands down what it owns',
]);
