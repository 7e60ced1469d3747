// Which variables of the module may change, and can the runtime see it?
import { calleeName, isCall, type Node, unwrap } from '../../ast.ts';
import { rootOf } from '../../discover/changes.ts';
import { type Binding, lookUp } from '../../discover/scopes.ts';
import { isUtility } from '../../guesses/libraries.ts';
import { isComponentName, isHookName } from '../../guesses/names.ts';
import type { Imported, OwnExport } from '../../link/summary.ts';
import { OPEN_STORES } from '../../tables/libraries.ts';
import { Trait } from '../../tables/traits.ts';
import { importedOf } from '../trust/surroundings.ts';
import type { ModuleFacts } from './index.ts';

const MAKES_OBJECT = /^(New|Call|Object)Expression$/;

/** A quick test for whether any variable of the module may change. */
export function mayShare(module: ModuleFacts): boolean {
  if (module.file.stateful.size > 0) return true;
  for (const binding of module.file.module.bindings?.values() ?? [])
    if ((binding.assigned || binding.mutated || binding.imported) && changeOf(module, binding)) return true;
  return false;
}

/** How a variable changes, by what this file does and by the tables. */
export function changeOf(module: ModuleFacts, binding: Binding): OwnExport['change'] {
  const { imported, assigned, mutated, name } = binding;
  const init = binding.init && unwrap(binding.init);
  if (isHookName(name) || (init && module.file.functions.has(init) && !assigned)) return undefined;
  if (imported) {
    const isLive = (module.rowOf(binding)?.traits ?? 0) & Trait.LIVE;
    return isLive || (mutated && !isUtility(imported.source) && !isComponentName(name)) ? 'instance' : undefined;
  }
  if (assigned) return mutated ? 'in-place' : binding.assignedInClosure || binding.scope.owner ? 'assigned' : undefined;
  if (!init || !(mutated || MAKES_OBJECT.test(init.type))) return undefined;
  const { type, traits } = module.factOf(binding);
  if (!(traits & Trait.LIVE) || type === 'function') return undefined;
  const isBuiltIn = init.type === 'NewExpression' && /^(Weak)?(Map|Set)$|^Array$/.test(calleeName(init.callee) ?? '');
  return (init.type === 'NewExpression' && !isBuiltIn) || isCall(init) ? 'instance' : 'in-place';
}

/** Whether what a variable holds was made by code out of sight, and may have state of its own. */
export function mayHideState(module: ModuleFacts, binding: Binding | undefined): boolean {
  if (!binding) return false;
  return binding.imported ? !module.isSummary : !!(module.factOf(binding).traits & Trait.MAY_BE_INSTANCE);
}

/** Whether the runtime can see a variable change, by looking at what it holds. Closures and private fields hide state. */
export function isVisible({ init, scope, assigned }: Binding): boolean {
  const made = init && !assigned ? unwrap(init) : undefined;
  if (!made || !(isCall(made) || made.type === 'NewExpression')) return true;
  const root = rootOf(made.callee);
  const maker = root.type === 'Identifier' ? lookUp(scope, root.name) : undefined;
  if (!maker || maker.imported) return !maker || OPEN_STORES.has(maker.imported!.source);
  const type = maker.init && unwrap(maker.init);
  const isPrivate = (member: Node): boolean => 'key' in member && member.key.type.startsWith('Private');
  return (type?.type === 'ClassDeclaration' || type?.type === 'ClassExpression') && !type.body.body.some(isPrivate);
}

/** The import that has made what a variable of the module holds: `Store` in `const store = new Store()`. */
export function makerOf({ init, scope, name }: Binding): Imported | undefined {
  const made = init && !scope.owner && !isHookName(name) ? unwrap(init) : undefined;
  const callee = made && (isCall(made) || made.type === 'NewExpression') ? unwrap(made.callee) : undefined;
  const maker = callee?.type === 'Identifier' ? lookUp(scope, callee.name) : undefined;
  return maker?.imported && importedOf(maker);
}
