import type { Fiber } from './devtools-hook.ts';

/** One mounted component. */
export interface Instance {
  name: string;
  renders: number;
  /** Its outermost nodes in the document. */
  nodes: Node[];
  /** Other components are mounted inside it. */
  isParent: boolean;
}

/** React's tags for a function, a class, a `forwardRef` and a `memo`, and its flag for one that it has called. */
const COMPONENT_TAGS = new Set([0, 1, 11, 15]);
const PERFORMED_WORK = 1;

/** Counts the renders that are committed after the app's first. */
export class RenderCounter {
  total = 0;
  private hasMounted = false;
  private readonly instances = new WeakMap<Fiber, Instance>();

  /** Takes note of a commit, and gives the components that are now mounted, each before those inside it. */
  count(root: Fiber): Instance[] {
    const mounted: Instance[] = [];
    this.visitChildren(root, this.hasMounted, mounted);
    this.hasMounted = true;
    return mounted;
  }

  private visitChildren(parent: Fiber, isVisited: boolean, mounted: Instance[]): Node[] {
    // Children that React skipped are the same objects as before, and keep the flags of an earlier commit.
    const areVisited = isVisited && parent.child !== parent.alternate?.child;
    const nodes: Node[] = [];
    for (let fiber = parent.child; fiber; fiber = fiber.sibling) nodes.push(...this.visit(fiber, areVisited, mounted));
    return nodes;
  }

  private visit(fiber: Fiber, isVisited: boolean, mounted: Instance[]): Node[] {
    if (!COMPONENT_TAGS.has(fiber.tag)) {
      const inner = this.visitChildren(fiber, isVisited, mounted);
      return fiber.stateNode instanceof Node ? [fiber.stateNode] : inner;
    }
    const instance = this.instanceOf(fiber);
    const length = mounted.push(instance);
    if (isVisited && fiber.flags & PERFORMED_WORK) {
      instance.renders++;
      this.total++;
    }
    instance.nodes = this.visitChildren(fiber, isVisited, mounted);
    instance.isParent = mounted.length > length;
    return instance.nodes;
  }

  private instanceOf(fiber: Fiber): Instance {
    const { type, alternate } = fiber;
    const known = this.instances.get(fiber) ?? (alternate && this.instances.get(alternate));
    const name = type?.displayName || type?.name || type?.render?.name || 'Anonymous';
    const instance = known ?? { name, renders: 0, nodes: [], isParent: false };
    this.instances.set(fiber, instance);
    return instance;
  }
}
