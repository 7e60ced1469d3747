// What does the file do with each of its functions?
import { attributeName, isCall, type Node, unwrap } from '../ast.ts';
import { isHandlerName, isHookName, isRenderPropName, looksLikeHook } from '../guesses/names.ts';
import { type Binding, type FileScopes, type FunctionInfo, lookUp, type Scope } from './scopes.ts';
import { importedName, isListMethod, isPlain, isTracking } from './wrappers.ts';

export interface Handling {
  /** A place that calls the function, or passes it to something that will. */
  called: Node | undefined;
  forwarded: boolean;
  tracked: boolean;
}

export function usesOf(file: FileScopes): Map<Binding, Handling> {
  const uses = new Map<Binding, Handling>();
  const useOf = (name: string, scope: Scope): Handling | undefined => {
    const binding = lookUp(scope, name);
    if (!binding?.init || !file.functions.has(unwrap(binding.init))) return undefined;
    if (!uses.has(binding)) uses.set(binding, { called: undefined, forwarded: false, tracked: false });
    return uses.get(binding);
  };
  for (const { name, scope, call } of file.references) {
    const use = call && useOf(name, scope);
    if (use) use.called ??= call;
  }
  for (const { name, scope, to } of file.handed) {
    const use = useOf(name, scope);
    if (use) noteHanding(use, name, scope, to);
  }
  return uses;
}

function noteHanding(use: Handling, name: string, scope: Scope, to: Node): void {
  if (to.type === 'JSXAttribute') {
    const attribute = attributeName(to);
    if (isRenderPropName(attribute) || isHandlerName(attribute)) use.called ??= to;
  } else if (isCall(to)) {
    // Beside its declaration, a call that takes a component is a wrapper. Elsewhere it may run it.
    use.forwarded ||= importedName(to, scope) === 'forwardRef';
    const elsewhere = lookUp(scope, name)!.scope.owner !== scope.owner && !isPlain(to, scope);
    if (isTracking(to, scope)) use.tracked = true;
    else if (isListMethod(to) || elsewhere) use.called ??= to;
  }
}

/** The functions that call a hook, themselves or through other functions of the file. */
export function findHookCallers(file: FileScopes): Set<FunctionInfo> {
  const found = new Set<FunctionInfo>();
  const callers = new Map<FunctionInfo, FunctionInfo[]>();
  for (const info of file.functions.values()) {
    for (const { name, scope, call } of info.calls) {
      const binding = name ? lookUp(scope, name) : undefined;
      const callee = binding?.init && !binding.assigned ? file.functions.get(unwrap(binding.init)) : undefined;
      if (callee) {
        if (!callers.has(callee)) callers.set(callee, []);
        callers.get(callee)!.push(info);
      } else if (looksLikeHook(call!.callee) || isHookName(binding?.imported?.name ?? '')) found.add(info);
    }
  }
  for (const info of found) for (const caller of callers.get(info) ?? []) found.add(caller);
  return found;
}
