// React tells its developer tools of each commit, so renders are counted without a change to the app's code.
// It looks for them when react-dom loads, so this file has to come first.

/** What is read of React's own record of an element. */
export interface Fiber {
  tag: number;
  flags: number;
  type: { displayName?: string; name?: string; render?: { name: string } } | null;
  stateNode: unknown;
  child: Fiber | null;
  sibling: Fiber | null;
  /** The same element before this commit. */
  alternate: Fiber | null;
}

let listener: ((root: Fiber) => void) | undefined;

export function onCommit(listen: (root: Fiber) => void): void {
  listener = listen;
}

Reflect.set(window, '__REACT_DEVTOOLS_GLOBAL_HOOK__', {
  supportsFiber: true,
  inject: () => 1,
  checkDCE() {},
  onCommitFiberRoot: (_renderer: number, root: { current: Fiber }) => listener?.(root.current),
});
