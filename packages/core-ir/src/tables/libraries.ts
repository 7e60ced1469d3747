// What is known of libraries. docs/libraries.md says why each entry is here.
import type { LiveModule } from '../options.ts';
import { RANDOM_SOURCE } from './globals.ts';
import { each, type Known, PASS_VOLATILE, READ, RETURN, signature, STABLE } from './knowledge.ts';

const FORM = ['watch', 'getValues', 'getFieldState', 'register', 'formState'];

/** By import source, in the form of the `live` option. */
export const LIVE_MODULES: Readonly<Record<string, LiveModule>> = {
  'react-hook-form': {
    useForm: FORM,
    useFormContext: FORM,
    useFormState: true,
    useController: ['formState', 'fieldState'],
  },
  '@tanstack/react-table': { useReactTable: true },
  '@tanstack/react-virtual': { useVirtualizer: true, useWindowVirtualizer: true },
  'react-i18next': { useTranslation: ['i18n', '1'], getI18n: true },
  i18next: { default: true, t: true, createInstance: true },
  '@lingui/core': { i18n: true },
  '@legendapp/state/react': { useSelector: true, use$: true, useValue: true },
  ...each('mobx-react mobx-react-lite', { useLocalObservable: true, useLocalStore: true }),
  mobx: { observable: true },
  valtio: { proxy: true },
};

/** Live wherever it is found: react-hook-form changes what its getters give in place, and no key sees it on the way. */
export const FORM_STATE = 'formState';

/** Members of a live object that hold the user's own data, which does not change in place. */
export const INERT_MEMBERS: ReadonlySet<string> = new Set(['original']);

/** With these props, it measures itself whenever it renders, to animate from where it was. */
const ANIMATED: Known = { needsParent: ['layout', 'layoutId'] };
/** It takes less time than comparing its keys would. */
const JOIN_CLASSES: Known = { call: signature({ rest: READ }) };
const SHARED_VALUE: Known = { returns: { type: 'ref', traits: STABLE | PASS_VOLATILE } };

/** Many apps import these libraries' hooks through a module of their own, so their names count from any source. */
export const NAMESAKES = [
  'react-hook-form',
  '@tanstack/react-table',
  '@tanstack/react-virtual',
  'react-i18next',
  'mobx-react',
];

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
    members: { StyleSheet: { members: { create: { call: signature({ params: [RETURN], type: 'unknown' }) } } } },
  },
  'react-native-reanimated': { members: each('useSharedValue useDerivedValue', SHARED_VALUE) },
};

/** Wrappers that render a component again when something that it read changes in place. */
export const TRACKING_WRAPPERS: ReadonlySet<string> = new Set(['observer', 'view', 'reactive', 'track']);

/** Wrappers that only render the component that they are given. */
export const isPlainWrapper = (name: string): boolean =>
  /^(memo|forwardRef|createElement|connect|styled|inject|with[A-Z]\w*)$/.test(name);

/** Whether a tool reads the source of what this tag or function is given. Reanimated makes worklets of callbacks. */
export function isMacro(name: string, source: string | undefined): boolean {
  if (source === undefined) return name === 'fbt' || name === 'fbs';
  if (source.startsWith('react-native-'))
    return /^react-native-(reanimated|gesture-handler|worklets)$/.test(source) && /^(use|run|with|Gesture$)/.test(name);
  return source.endsWith('macro') || source === 'fbt' || source === 'fbtee' || source === 'styled-jsx/css';
}
