/** Why a value is not cached. `{}` stands for the source text of the cause. */
export const REASONS = {
  'spans-hook': {
    message:
      'A write, or an unknown function that is given it, may change it after the hook call `{}`, which a cache cannot skip.',
    fix: 'Make the value below the hook calls, or move what changes it above them.',
  },
  volatile: {
    message: '`{}` can give another result on every render.',
    fix: 'If the output should follow it, keep it in state or read it with `useSyncExternalStore`.',
  },
  'needs-parent': {
    message:
      '`{}` only shows what is current if it renders with this function: it, or a component in it, reads the clock, measures its place, or reads state that it does not subscribe to.',
    fix: 'Let the component that reads it keep it in state, or subscribe to it.',
  },
  'side-effect': {
    message: '`{}` may change something outside this value, so it has to run on every render.',
    fix: 'Move the change into an effect or an event handler.',
  },
  live: {
    message: 'It reads `{}`, whose content changes while its identity stays.',
    fix: 'Read the primitives that you need from it, and hand those on.',
  },
  'changed-later': {
    message: 'A callback that may run after the render changes `{}`, and each render starts with a new one.',
    fix: 'Keep the value in state or in a ref.',
  },
  'leaves-row': {
    message: '`{}` is handed out of its row, where it may still be changed.',
    fix: 'Work out the data in one pass, and make the rows in another.',
  },
  'ref-in-row': {
    message: 'React only calls the ref callback `{}` again if it is new, so a row makes it whenever its list is made.',
    fix: 'Move the ref callback into the component of the row.',
  },
  'made-per-call': {
    message: 'It is made in a function whose calls cannot be told apart, and they must not share what `{}` makes.',
    fix: 'Move the content of the function into a component.',
  },
  'in-render-prop': {
    message: 'It is made in a function that other code calls, and `{}` may have to render on each of those calls.',
    fix: 'Move the content of the function into a component of your own.',
  },
  'new-input': {
    message: 'It is made from `{}`, which is new on every render.',
    fix: 'See why that value is not cached.',
  },
  'in-loop': {
    message: 'It is made in a loop, which has no cache for each row.',
    fix: 'Build the rows with `map`, or move the row into a component.',
  },
  'variable-scope': {
    message: '`{}` is used outside the statements that would be cached together.',
    fix: 'Declare the variable with `const` or `let`, above its first use.',
  },
  'dependency-list': {
    message: 'It is in a dependency list that omits `{}`, which cannot be a key here.',
    fix: 'Complete the dependency list.',
  },
  'stays-in-place': {
    message: 'It has to stay as it is written: it is in a parameter list, or another tool reads its source.',
    fix: 'If its identity matters, make it in a `const` of its own.',
  },
} satisfies Record<string, { message: string; fix: string }>;

export type ReasonCode = keyof typeof REASONS;
