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
  private readonly waiting = new Map<Handler, Callback>();
  /** How many renders were thrown away with closures waiting. */
  private discards = 0;

  /** With `isPrompt` nothing waits: before React 18, a render that ends is committed at once. */
  constructor(private readonly isPrompt: boolean) {}

  /** Starts a render. Cached code that holds a handler has `discards` as a key, and so gives its closure again. */
  open(cache: Cache): void {
    if (this.waiting.size > 0) this.discards++;
    this.waiting.clear();
    cache.discards = this.discards;
    cache.on = (slot, closure, row = cache) => this.take(row, slot, closure);
    const { misses } = inPlace;
    cache.anew = (handler) =>
      inPlace.misses > misses && typeof handler === 'function' ? forwarderTo(handler as Callback) : handler;
  }

  private take(cache: Cache, slot: number, closure: unknown): unknown {
    if (typeof closure !== 'function') return closure;
    const handler = (cache[slot] ??= new Handler(closure as Callback)) as Handler;
    if (handler.latest !== closure) this.waiting.set(handler, closure as Callback);
    if (this.isPrompt) this.commit();
    return handler.stable;
  }

  readonly commit = (): void => {
    if (this.waiting.size === 0) return;
    const underWay = dispatchesUnderWay();
    for (const [handler, closure] of this.waiting) {
      for (const { earlier } of underWay) if (!earlier.has(handler)) earlier.set(handler, handler.latest);
      handler.latest = closure;
    }
    this.waiting.clear();
  };
}

/** Where no commit can be seen, each handler is its closure. */
export function withoutHandlers(cache: Cache): Cache {
  cache.on = (_, closure) => closure;
  cache.anew = (handler) => handler;
  return cache;
}
