// Follows React's commits through the hook that it offers to its DevTools, in production too.
/** The tags of functions, classes, `forwardRef` and a plain `memo`. Any other `memo` has one of these as its child. */
const COMPONENTS = new Set([0, 1, 11, 15]);
const PERFORMED_WORK = 1;

export const tally = { commits: 0, renders: 0, isCounting: false };

function countRenders(fiber) {
  if (COMPONENTS.has(fiber.tag) && fiber.flags & PERFORMED_WORK) tally.renders++;
  // React did not go in here, and the flags are those of an earlier render.
  if (fiber.child === fiber.alternate?.child) return;
  for (let child = fiber.child; child; child = child.sibling) countRenders(child);
}

globalThis.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
  supportsFiber: true,
  inject: () => 1,
  onCommitFiberRoot(_, root) {
    tally.commits++;
    if (tally.isCounting) countRenders(root.current);
  },
};
