import { Act } from './acts.ts';
import { Effect } from './effects.ts';
import { each, type Known, type ReactHook } from './known.ts';
import { newSignature } from './signatures.ts';
import { Trait } from './traits.ts';

const HOOKS: Record<string, Omit<ReactHook, 'name'>> = {
  useState: { result: 'pair', initial: 0 },
  useReducer: { result: 'pair', initial: 1 },
  useActionState: { result: 'pair', initial: 1 },
  ...each('useTransition useOptimistic', { result: 'pair' }),
  useRef: { result: 'ref', initial: 0 },
  useMemo: { result: 'memo', callback: 0 },
  useCallback: { result: 'callback', callback: 0 },
  useEffectEvent: { result: 'callback', callback: 0 },
  ...each('useEffect useLayoutEffect useInsertionEffect', { result: 'void', callback: 0 }),
  useImperativeHandle: { result: 'void', callback: 1 },
  ...each('use useContext useId useDeferredValue useSyncExternalStore useDebugValue', { result: 'frozen' }),
};

/** A component's props, which are no list, whatever a prop is called. */
export const PROPS: Known = {};

const ELEMENT: Known = {
  call: newSignature({
    params: [Effect.FREEZE, Effect.SPREAD],
    rest: Effect.FREEZE,
    type: 'element',
    acts: Act.COSTLY,
  }),
};

const EXPORTS: Record<string, Known> = {
  ...Object.fromEntries(Object.entries(HOOKS).map(([name, hook]) => [name, { hook: { name, ...hook } }])),
  ...each('createElement cloneElement', ELEMENT),
  Children: {
    members: {
      map: {
        call: newSignature({ type: 'array', makes: 'shallow', acts: Act.COSTLY, callback: { at: 1, results: 'held' } }),
      },
    },
  },
  isValidElement: { call: newSignature({}) },
  createRef: { call: newSignature({ type: 'ref', traits: Trait.REF, makes: 'shallow' }) },
};

export const REACT: Known = { members: { ...EXPORTS, default: { members: EXPORTS } } };

/** Modules that export React's own hooks. */
export const REACT_SOURCES: ReadonlySet<string> = new Set([
  'react',
  'React',
  'preact/compat',
  'preact/hooks',
  '@wordpress/element',
]);

/** React's own components that only show their children. `Suspense` may keep old ones, hidden, and a blur still reaches those. */
export const PASSING_COMPONENTS: ReadonlySet<string> = new Set(['Fragment', 'StrictMode', 'Profiler']);

/** These hooks take no place in React's list, so a hook that only calls such may be called under a condition. */
export const STATELESS_HOOKS = new Set(['use', 'useContext', 'useDebugValue']);
