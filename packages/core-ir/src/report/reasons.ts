import type { ReasonCode } from '../codes.ts';

/** Why a value is not cached. `{}` stands for the source text of the cause. */
export const REASONS = {
  'spans-hook': {
    title: 'An object may be changed after a hook call',
    message:
      'It, or an object that it is made with, may be changed after the hook call `{}`, which a cache cannot skip.',
    fix: 'Make the value below the hook calls, or move what changes it above them.',
  },
  volatile: {
    title: 'A read can give another result on every render',
    message: '`{}` can give another result on every render.',
    fix: 'Nothing is stale. To have it cached, keep what it reads in state.',
  },
  'needs-parent': {
    title: 'A child has to render with its parent',
    message: '`{}` only shows what is current if it renders with this function.',
    fix: "Let the component that reads it keep it in state, or subscribe to it. If a memo reads it, complete that memo's dependency list.",
  },
  'side-effect': {
    title: 'Making the value may change something else',
    message: '`{}` may change something outside this value, so it has to run on every render.',
    fix: 'Move the change into an effect or an event handler.',
  },
  live: {
    title: 'An object changes in place',
    message: 'It reads `{}`, whose content changes while its identity stays.',
    fix: 'Read the primitives that you need from it, and hand those on.',
  },
  'changed-later': {
    title: 'A callback changes the value after the render',
    message: 'A callback that runs after the render may change `{}`, and each render starts with a new one.',
    fix: 'Keep the value in state or in a ref.',
  },
  'leaves-row': {
    title: 'A value is handed out of its row',
    message: '`{}` is handed out of its row, where it may still be changed.',
    fix: 'Work out the data in one pass, and make the rows in another.',
  },
  'ref-in-row': {
    title: 'A row has a ref callback',
    message: 'React only calls the ref callback `{}` again if it is new, so a row makes it whenever its list is made.',
    fix: 'Move the ref callback into the component of the row.',
  },
  'made-per-call': {
    title: 'The calls of a function cannot share a value',
    message: 'It is made in a function whose calls cannot be told apart, and they must not share what `{}` makes.',
    fix: 'Move the content of the function into a component.',
  },
  'in-render-prop': {
    title: 'A render prop makes a child that may have to render each time',
    message: 'It is made in a function that other code calls, and `{}` may have to render on each of those calls.',
    fix: 'Move the content of the function into a component of your own.',
  },
  'new-input': {
    title: 'An input is new on every render',
    message: 'It is made from `{}`, which is new on every render.',
    fix: 'See why that value is not cached.',
  },
  'in-loop': {
    title: 'A loop has no cache for each row',
    message: 'It is made in a loop, which has no cache for each row.',
    fix: 'Build the rows with `map`, or move the row into a component.',
  },
  'variable-scope': {
    title: 'A variable is used outside what would be cached',
    message: '`{}` is used outside the statements that would be cached together.',
    fix: 'Declare the variable with `const` or `let`, above its first use.',
  },
  'dependency-list': {
    title: 'A dependency list omits something',
    message: 'It is in a dependency list that omits `{}`, which cannot be a key here.',
    fix: 'Complete the dependency list.',
  },
  'stays-in-place': {
    title: 'The code has to stay as it is written',
    message: 'It has to stay as it is written: another tool reads its source, or a cache cannot stand in its place.',
    fix: 'If its identity matters, make it in a `const` of its own.',
  },
} satisfies Record<ReasonCode, { title: string; message: string; fix: string }>;

/** What takes the place of a reason's words where more is known of the cause. */
export const VARIANTS = {
  clock: { fix: 'Keep the time in state, and let a timer advance it.' },
  random: { fix: 'Make it once, with `useState(() => make())` or `useId`.' },
  ref: { fix: 'Read the ref in an effect or a handler, and keep what is shown in state.' },
  unseenRead: { message: 'It may measure its place, or read an object that changes in place.' },
  provided: {
    message: 'It lies in an element that is given an object which changes in place, and may get that from a context.',
    fix: 'Provide a new object whenever the content changes.',
  },
  assigned: {
    message: 'It reads `{}`, a variable outside the function that other code assigns.',
    fix: 'Keep the value in state, or read it with `useSyncExternalStore`.',
  },
  namesLater: {
    message: 'It names `{}`, which only gets its value after a hook call that a cache cannot skip.',
    fix: 'Move the function below that variable, and below the hook calls.',
  },
  givenOuter: {
    message: '`{}` may change an object from outside the row or function that it is in.',
    fix: 'Move the content of that function into a component, whose props are taken to stay as they are.',
  },
  tracked: {
    message: 'The wrapper of this component may track what it reads, as `observer` does, so no read is skipped.',
    fix: 'If the wrapper tracks nothing, declare the component by itself, and hand the wrapper its name.',
  },
  reliedOn: {
    message: '`{}` goes to a `useMemo` or `useCallback` whose dependency list omits something, and so needs it new.',
    fix: 'Complete the dependency list in the component or hook that is given it.',
  },
  restInRow: {
    message: 'It is a rest object in a row or a local function, where no key would show a change of its fields.',
    fix: 'Hand on the whole object, and take it apart in a component.',
  },
};
