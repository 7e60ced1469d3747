// What React's naming conventions say of a function, a prop or a variable.
import { calleeName, isMember, memberName, type Node, unwrap } from '../ast.ts';

/**
 * `useTheme()` may hold state, so it runs on every render.
 * @fixture hooks/usememo-with-own-key
 */
export const isHookName = (name: string): boolean =>
  name.includes('use') && /^(use($|[A-Z\d$_])|(unstable|experimental|UNSAFE)_use[A-Z])/.test(name);

/**
 * `useTheme`, `React.use`, `api.useUser` and `store.use.name`, but not `app.use`.
 * @fixture hooks/conditional-hook
 */
export function looksLikeHook(callee: Node): boolean {
  const node = unwrap(callee);
  if (node.type === 'Identifier') return isHookName(node.name);
  if (!isMember(node)) return false;
  const name = memberName(node) ?? '';
  if (name === 'use') return calleeName(node.object) === 'React';
  return isHookName(name) || (isMember(node.object) && memberName(node.object) === 'use');
}

/**
 * `function Card()` is for React to call, and an import of `Card` or `LIMITS` does not change.
 * @fixture aliasing/item-of-a-map
 */
export const isComponentName = (name: string): boolean => name[0] !== name[0]?.toLowerCase();

/**
 * In `{ Item, LIMITS }` the first is a component, and the second data.
 * @fixture guesses/component-handed-on-by-name
 */
export const isSurelyComponentName = (name: string): boolean => isComponentName(name) && /[a-z]/.test(name);

/**
 * In `<List format={format} icon={Icon} />` the first is there to be called, and the second to be rendered.
 * @fixture guesses/helper-given-as-a-prop
 */
export const isHelperName = (name: string): boolean => /^[a-z]/.test(name);

/**
 * What is given as `onClick` or `ref` is called after the render, not in it.
 * @fixture instances/live-object-that-only-a-handler-reads
 */
export const isHandlerName = (name: string): boolean =>
  name === 'ref' || (name.startsWith('on') && /^on[A-Z]/.test(name));

/**
 * What is given as `renderRow` or `children` is called while the component that gets it renders.
 * @fixture guesses/render-prop-reads-the-clock
 */
export const isRenderPropName = (name: string): boolean =>
  name === 'children' || (name.startsWith('render') && /^render($|[A-Z])/.test(name));

/**
 * `inputRef.current` changes in place, wherever `inputRef` comes from. `page.current` may be data.
 * @fixture guesses/prop-named-like-a-ref
 */
export const isRefName = (name: string): boolean => /ref$/i.test(name);

/**
 * `function Field(props, forwardedRef)` is a component, and `function Cell(value, row)` a callback.
 * @fixture guesses/second-parameter-is-a-ref
 */
export const isRefParameter = (name: string): boolean => /ref/i.test(name);

/**
 * `<ThemeContext value={theme}>` hands its value to all that is inside.
 * @fixture hooks/memo-of-pure-functions
 */
export const isProviderName = (name: string): boolean => /(Context|Ctx|Provider)$/.test(name);

/**
 * In `<Row className={classesOf(item)} />` the call gives text, so `Row` gets nothing new from it.
 * @fixture guesses/class-name-from-a-call
 */
export const isTextProp = (name: string): boolean => name === 'key' || name === 'className' || name === 'children';

const NODE_PROPERTIES = `style dataset classList className innerHTML innerText textContent tabIndex inert scroll\\w+ on\\w+
  value indeterminate selectionStart selectionEnd width height src srcObject currentTime volume muted playbackRate
  fillStyle strokeStyle lineWidth globalAlpha font current`;
const NODE_PROPERTY = new RegExp(`^(${NODE_PROPERTIES.split(/\s+/).join('|')})$`);

/**
 * A handler's `node.scrollTop = 0` sets a DOM node or a ref, and gets no warning.
 * @fixture guesses/handler-scrolls-a-node
 */
export const isNodeProperty = (name: string): boolean => NODE_PROPERTY.test(name);
