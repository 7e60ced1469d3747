// What is known of libraries. docs/libraries.md says why each entry is here.
import type { LiveModule } from '../options.ts';
import { Effect } from './effects.ts';
import { RANDOM_SOURCE } from './globals.ts';
import { each, type Known } from './known.ts';
import { newSignature } from './signatures.ts';
import { Trait } from './traits.ts';

const FORM = ['watch', 'getValues', 'getFieldState', 'register', 'formState'];

/**
 * By import source, in the form of the `live` option. Where apps get a hook through a package of their own, its source
 * also belongs in `guesses/libraries.ts`.
 */
export const LIVE_MODULES: Readonly<Record<string, LiveModule>> = {
  'react-hook-form': {
    useForm: FORM,
    useFormContext: FORM,
    useFormState: true,
    useController: ['formState', 'fieldState'],
  },
  '@tanstack/react-table': { useReactTable: true },
  '@tanstack/react-virtual': { useVirtualizer: true, useWindowVirtualizer: true },
  // Its result is also an array, whose second item is the instance.
  'react-i18next': { useTranslation: ['i18n', '1'], getI18n: true },
  i18next: { default: true, t: true, createInstance: true },
  '@lingui/core': { i18n: true },
  '@legendapp/state/react': { useSelector: true, use$: true, useValue: true },
  ...each('mobx-react mobx-react-lite', { useLocalObservable: true, useLocalStore: true }),
  mobx: { observable: true },
  valtio: { proxy: true },
};

/** With these props, it measures itself whenever it renders, to animate from where it was. */
const ANIMATED: Known = { needsParent: ['layout', 'layoutId'] };
/** It takes less time than comparing its keys would. */
const JOIN_CLASSES: Known = { call: newSignature({ rest: Effect.READ }) };
const SHARED_VALUE: Known = { returns: { type: 'ref', traits: Trait.STABLE | Trait.PASS_VOLATILE } };

/** Other knowledge, by import source. */
export const MODULES: Readonly<Record<string, Known>> = {
  ...each('mobx-react mobx-react-lite', { members: { Observer: { tracksChildren: true } } }),
  uuid: { members: each('v1 v4 v6 v7', RANDOM_SOURCE) },
  ...each('clsx clsx/lite classnames', { ...JOIN_CLASSES, members: each('default clsx', JOIN_CLASSES) }),
  nanoid: { members: { nanoid: RANDOM_SOURCE } },
  'react-i18next': { members: { Trans: { needsParent: true } } },
  ...each('motion/react framer-motion', { members: each('motion m', { otherMembers: ANIMATED }) }),
  'motion/react-m': { otherMembers: ANIMATED },
  'react-native': {
    members: {
      StyleSheet: { members: { create: { call: newSignature({ params: [Effect.RETURN], type: 'unknown' }) } } },
    },
  },
  'react-native-reanimated': { members: each('useSharedValue useDerivedValue', SHARED_VALUE) },
};

/** Whether a tool reads the source of what this tag or function is given. Reanimated makes worklets of callbacks. */
export function isMacro(name: string, source: string | undefined): boolean {
  if (source === undefined) return name === 'fbt' || name === 'fbs';
  if (source.startsWith('react-native-'))
    return /^react-native-(reanimated|gesture-handler|worklets)$/.test(source) && /^(use|run|with|Gesture$)/.test(name);
  return source.endsWith('macro') || source === 'fbt' || source === 'fbtee' || source === 'styled-jsx/css';
}

/** Libraries whose stores keep their state in plain properties, where the runtime sees a change. */
export const OPEN_STORES: ReadonlySet<string> = new Set(['i18next', 'valtio']);

/** Libraries that export a function which reads changing state, as `t` does. The runtime cannot look into a function. */
export const LIVE_FUNCTIONS: ReadonlySet<string> = new Set(['i18next']);
