// What is a function called, and is it a component?
import { type Call, calleeName, isCall, type Node, paramsOf, propertyName, unwrap } from '../ast.ts';
import { isComponentName, isHookName, isRefParameter } from '../guesses/names.ts';
import { type Binding, type FunctionInfo, lookUp } from './scopes.ts';
import { isListMethod, isPlain, isReactWrapper, isTracking } from './wrappers.ts';

export interface Identity {
  name: string | undefined;
  binding: Binding | undefined;
  /** The calls that it is an argument of, innermost first. */
  wrappers: Call[];
  /** What takes the function, or its outermost wrapper. */
  holder: Node | undefined;
}

export function identify({ node, context, outer }: FunctionInfo): Identity {
  const wrappers: Call[] = [];
  for (; context && (isCall(context.node) || context.node.type === 'NewExpression'); context = context.up)
    wrappers.push(context.node);
  const holder = context?.node;
  const own = 'id' in node ? node.id?.name : undefined;
  let variable = node.type === 'FunctionDeclaration' ? own : undefined;
  let name: string | undefined;
  if (holder?.type === 'VariableDeclarator' && holder.id.type === 'Identifier') variable = holder.id.name;
  else if (holder?.type === 'AssignmentExpression') name = calleeName(holder.left);
  else if (holder && 'key' in holder) name = propertyName(holder.key, 'computed' in holder && holder.computed);
  else if (holder?.type === 'ExportDefaultDeclaration') name = 'default';
  const ownSaysMore = own !== undefined && (isComponentName(own) || isHookName(own) || variable === undefined);
  // In `const useStore = create(() => ...)` the name is the result's, and says nothing of the function.
  const inherited = wrappers.length > 0 && isHookName(variable ?? name ?? '') ? undefined : (variable ?? name);
  const binding = variable !== undefined && wrappers.length === 0 ? lookUp(outer, variable) : undefined;
  return { name: ownSaysMore ? own : inherited, binding, wrappers, holder };
}

export function isComponent(
  { node, hasJsx, outer }: FunctionInfo,
  { name, binding, wrappers, holder }: Identity,
  callsHooks: boolean,
): boolean {
  if (!callsHooks && !hasJsx) return false;
  const named = isComponentName(name ?? '');
  const isResult = holder?.type === 'ReturnStatement' || holder?.type === 'ArrowFunctionExpression';
  const isPlacedAsOne = named || name === 'default' || isResult;
  const [wrapper] = wrappers;
  const isFirst = !!wrapper && unwrap(wrapper.arguments[0]) === node;
  if (wrapper && isReactWrapper(wrapper, outer)) return isFirst;
  if (wrapper && isListMethod(wrapper)) return false;
  // A function that calls a hook can hold one more, wherever it stands.
  if (callsHooks) return isPlacedAsOne;
  const params = paramsOf(node);
  if (params.length > 2 || (params.length === 2 && !isRefParameter(calleeName(params[1]) ?? ''))) return false;
  // In `withBoundary(View, (error) => <p />)` the second is a callback.
  if (wrapper) return isFirst && isPlacedAsOne && (isPlain(wrapper, outer) || isTracking(wrapper, outer));
  // A library may call `{ Cell: () => <td /> }` directly, so a property is not enough.
  return name === 'default' || (named && (!!binding || isResult || holder?.type === 'ExportDefaultDeclaration'));
}
