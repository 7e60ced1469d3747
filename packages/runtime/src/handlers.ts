// A function that only runs as an event keeps one identity, and calls the closure of the last render that was committed.
import type { Cache } from './cache.ts';
import { inPlace } from './marks.ts';

type Callback = (this: unknown, ...args: unknown[]) => unknown;

/** React collects the handlers of an event before it calls any. A commit in between, by `flushSync`, changes none of them. */
interface Dispatch {
  event: Event;
  phase: number;
  target: unknown;
  earlier: Map<Handler, Callback>;
}

/** Those in which something was committed. One event may be dispatched inside another. */
const dispatches: Dispatch[] = [];

const currentEvent = (): Event | undefined => (globalThis as { window?: { event?: Event } }).window?.event;

const isUnderWay = ({ event, phase, target }: Dispatch): boolean =>
  phase === event.eventPhase && target === event.currentTarget;

const currentDispatch = (): Dispatch | undefined =>
  dispatches.find((each) => each.event === currentEvent() && isUnderWay(each));

function dispatchesUnderWay(): Dispatch[] {
  const event = currentEvent();
  if (event && !currentDispatch()) {
    dispatches.push({ event, phase: event.eventPhase, target: event.currentTarget, earlier: new Map() });
    void Promise.resolve().then(() => (dispatches.length = 0));
  }
  return dispatches.filter(isUnderWay);
}

const forwarderTo = (callback: Callback): Callback =>
  function (...args) {
    return callback.apply(this, args);
  };

class Handler {
  readonly stable: Callback;

  constructor(public latest: Callback) {
    const closure = (): Callback => currentDispatch()?.earlier.get(this) ?? this.latest;
    this.stable = function (...args) {
      return closure().apply(this, args);
    };
  }
}

/** The closures of one component that wait for its commit. */
export class Handlers {
  private waiting: Map<Handler, Callback> | undefined;
  /** How many renders were thrown away with closures waiting. */
  private discards = 0;
  /** The count of `inPlace` when the render started. */
  misses = 0;

  /** With `isPrompt` nothing waits: before React 18, a render that ends is committed at once. */
  constructor(private readonly isPrompt: boolean) {}

  /** Starts a render. Cached code that holds a handler has `discards` as a key, and so gives its closure again. */
  open(cache: Cache): void {
    if (this.waiting) this.discards++;
    this.waiting = undefined;
    this.misses = inPlace.misses;
    cache.handlers = this;
    cache.discards = this.discards;
    cache.on = on;
    cache.anew = anew;
  }

  take(cache: Cache, slot: number, closure: Callback): Callback {
    const handler = (cache[slot] ??= new Handler(closure)) as Handler;
    if (handler.latest !== closure) (this.waiting ??= new Map()).set(handler, closure);
    if (this.isPrompt) this.commit();
    return handler.stable;
  }

  readonly commit = (): void => {
    if (!this.waiting) return;
    const underWay = dispatchesUnderWay();
    for (const [handler, closure] of this.waiting) {
      for (const { earlier } of underWay) if (!earlier.has(handler)) earlier.set(handler, handler.latest);
      handler.latest = closure;
    }
    this.waiting = undefined;
  };
}

function on(this: Cache, slot: number, closure: unknown, row = this): unknown {
  return typeof closure === 'function' ? this.handlers!.take(row, slot, closure as Callback) : closure;
}

function anew(this: Cache, handler: unknown): unknown {
  const hasChanged = inPlace.misses > this.handlers!.misses;
  return hasChanged && typeof handler === 'function' ? forwarderTo(handler as Callback) : handler;
}

/** Where no commit can be seen, each handler is its closure. */
export function withoutHandlers(cache: Cache): Cache {
  cache.on = (_slot, closure) => closure;
  cache.anew = (handler) => handler;
  return cache;
}
