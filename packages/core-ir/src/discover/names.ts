import { calleeName, isMember, memberName, type Node, unwrap } from '../ast.ts';

export const isHookName = (name: string): boolean =>
  name.includes('use') && /^(use($|[A-Z\d$_])|(unstable|experimental|UNSAFE)_use[A-Z])/.test(name);

export const isComponentName = (name: string): boolean => name[0] !== name[0]?.toLowerCase();

/** `onClick`, and `ref`: what is given under such a name is called after the render, not in it. */
export const isHandlerName = (name: string): boolean =>
  name === 'ref' || (name.startsWith('on') && /^on[A-Z]/.test(name));

export const isRenderPropName = (name: string): boolean =>
  name === 'children' || (name.startsWith('render') && /^render($|[A-Z])/.test(name));

/** `useTheme`, `React.use`, `api.useUser` and `store.use.name`, but not `app.use`. */
export function looksLikeHook(callee: Node): boolean {
  const node = unwrap(callee);
  if (node.type === 'Identifier') return isHookName(node.name);
  if (!isMember(node)) return false;
  const name = memberName(node) ?? '';
  if (name === 'use') return calleeName(node.object) === 'React';
  return isHookName(name) || (isMember(node.object) && memberName(node.object) === 'use');
}
