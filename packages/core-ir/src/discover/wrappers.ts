// The calls that take a function: `memo(View)`, `connect(mapState)(View)`, `items.map(View)`.
import { type Call, calleeName, isCall, isMember, type Node, unwrap } from '../ast.ts';
import { isPlainWrapper, isTrackingWrapper } from '../guesses/functions.ts';
import { METHODS } from '../tables/methods.ts';
import { lookUp, type Scope } from './scopes.ts';

/** `connect` for `connect(mapState)(View)`. */
export function wrapperName(call: Call): string {
  let callee = unwrap(call.callee);
  while (isCall(callee)) callee = unwrap(callee.callee);
  return calleeName(callee) ?? '';
}

export function importedName(call: Call, scope: Scope): string {
  const name = wrapperName(call);
  const imported = lookUp(scope, name)?.imported?.name;
  return imported === undefined || imported === 'default' || imported === '*' ? name : imported;
}

export const isListMethod = ({ callee }: Call): boolean =>
  isMember(callee) && (!!METHODS.get(calleeName(callee) ?? '')?.callback || calleeName(callee) === 'from');

/** It gives the very function back. */
export const isObjectAssign = ({ callee }: Call): boolean =>
  isMember(callee) && calleeName(callee) === 'assign' && calleeName(callee.object) === 'Object';

export const isReactWrapper = (call: Call, scope: Scope): boolean =>
  /^(memo|forwardRef)$/.test(importedName(call, scope));

export const isTracking = (call: Call, scope: Scope): boolean => isTrackingWrapper(importedName(call, scope));

export const isPlain = (call: Call, scope: Scope): boolean => isPlainWrapper(importedName(call, scope));

/** `View` for `memo(forwardRef(View))`. */
export function insideWrappers(expression: Node): Node {
  let node = unwrap(expression);
  while (isCall(node) && node.arguments[0]) node = unwrap(node.arguments[0]);
  return node;
}
