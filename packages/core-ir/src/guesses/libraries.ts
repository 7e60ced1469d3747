// What is taken to come from a library, or from no code at all, without an import that shows it.
import { LIVE_MODULES } from '../tables/libraries.ts';

/**
 * `import styles from './card.module.css'` is data that never changes.
 * @fixture guesses/imported-data
 */
export const isAsset = (source: string): boolean =>
  /\.(s?[ac]ss|less|styl|json|svg|png|jpe?g|gif|webp|avif|ya?ml)(\?|$)/.test(source);

/**
 * lodash's `_.set(copy, path, value)` leaves `_` alone.
 * @fixture guesses/utility-with-a-set
 */
export const isUtility = (source: string): boolean => /^(lodash|ramda|underscore)/.test(source);

/**
 * react-hook-form changes what `form.formState` gives in place, however `form` was handed on.
 * @fixture guesses/form-state-of-a-prop
 */
export const isFormState = (member: string): boolean => member === 'formState';

const WRAPPED_LIBRARIES = [
  'react-hook-form',
  '@tanstack/react-table',
  '@tanstack/react-virtual',
  'react-i18next',
  'mobx-react',
];

/**
 * Many apps have `import { useForm } from '@acme/forms'`, which hands on a library's hook. Gives that library.
 * @fixture guesses/hook-of-a-library-from-elsewhere
 */
export const libraryOfHook = (hook: string): string | undefined =>
  WRAPPED_LIBRARIES.find((source) => Object.hasOwn(LIVE_MODULES[source], hook));
