// What a function that is out of sight does, by its name.
import { isTextMethod, METHODS } from '../tables/methods.ts';

/**
 * `observer(View)` renders `View` again when something that it has read changes in place.
 * @fixture guesses/tracking-wrapper-beside-the-declaration
 */
export const isTrackingWrapper = (name: string): boolean => /^(observer|view|reactive|track)$/.test(name);

/**
 * `withRouter(View)` only renders `View`. Any other wrapper may watch what it reads.
 * @fixture discovery/inline-component-in-wrapper
 */
export const isPlainWrapper = (name: string): boolean =>
  /^(memo|forwardRef|createElement|connect|styled|inject|with[A-Z]\w*)$/.test(name);

/**
 * `withTheme(Button)` gives a new component each time, which is worth a warning during a render.
 * @fixture guesses/wrapper-called-during-a-render
 */
export const makesComponent = (name: string): boolean => /^(lazy|memo|forwardRef|with[A-Z]\w*)$/.test(name);

/**
 * `getToken()` has nothing to work on, so it can only tell what its module holds.
 * @fixture guesses/call-without-arguments
 */
export const mayTellState = (method: string, argumentCount: number): boolean =>
  argumentCount === 0 && !METHODS.has(method) && !isTextMethod(method);

/**
 * `createClient()` tells nothing: it makes something, which an effect may depend on.
 * @fixture guesses/factory-without-arguments
 */
export const isFactory = (name: string): boolean => /^create\w*(Client|Store|Editor|Instance)$/.test(name);

/**
 * `const ok = isUser(value)` may narrow the type of `value`, which it only does with nothing around it.
 * @fixture guesses/type-guard-in-a-variable
 */
export const mayBeTypeGuard = (name: string): boolean => /^(is|has)[A-Z]/.test(name);

/**
 * `createPortal(children, node)` only shows its children, whoever exports it.
 * @fixture guesses/handler-through-a-portal
 */
export const makesPortal = (name: string): boolean => name === 'createPortal';

/**
 * In `const [, force] = useState()` nobody reads the state, so it is there to show a change in place.
 * @fixture volatile/forced-update-shows-a-ref
 */
export const forcesUpdate = (hook: string, firstItemTaken: number): boolean =>
  firstItemTaken === 1 && (hook === 'useState' || hook === 'useReducer');

/**
 * In `useLoad(load, [id])` the array is a list of dependencies.
 * @fixture hooks/incomplete-list-of-a-wrapped-callback
 */
export const mayBeDependencyList = (argumentIndex: number): boolean => argumentIndex > 0;
