// The fact of one variable of the module, from its declaration.
import type * as t from '@babel/types';
import { isCall, type Node, stringValue, unwrap } from '../../ast.ts';
import { type Binding, type FunctionInfo, lookUp } from '../../discover/scopes.ts';
import { isAsset, isUtility } from '../../guesses/libraries.ts';
import { isComponentName, isHookName } from '../../guesses/names.ts';
import { lowerInitialiser } from '../../lower/index.ts';
import { Act } from '../../tables/acts.ts';
import { Effect } from '../../tables/effects.ts';
import type { Known } from '../../tables/known.ts';
import { newSignature } from '../../tables/signatures.ts';
import { Trait } from '../../tables/traits.ts';
import { traitsOfFunction } from '../closures.ts';
import { type Fact, fact, factOfKnown, LIVE, PRIMITIVE, UNKNOWN } from '../facts.ts';
import { importedOf } from '../trust/surroundings.ts';
import { makerOf } from './changes.ts';
import type { ModuleFacts } from './index.ts';

const LITERAL = /^(Object|Array)Expression$/;
const READS_WHEN_CALLED = Trait.CALL_VOLATILE | Trait.PASS_VOLATILE | Trait.CALL_REREAD | Trait.CALL_SHARED;

export function workOut(module: ModuleFacts, binding: Binding): Fact {
  const { file } = module;
  const { imported, assigned, mutated, name } = binding;
  const init = binding.init && unwrap(binding.init);
  const info = init && file.functions.get(init);
  if (assigned) return binding.mayBeObject || !init || info || binding.kind === 'param' ? LIVE : PRIMITIVE;
  if (imported) return factOfImport(module, binding);
  if (info) return mutated && !isComponentName(name) ? LIVE : factOfFunction(module, info);
  // `Button.displayName = ...` in a factory does not make a component live.
  const isMadeInFactory = binding.scope.owner && init && isCall(init);
  if (mutated && !(isMadeInFactory && isComponentName(name))) return LIVE;
  if (!init) return UNKNOWN;
  if (init.type === 'ClassDeclaration' || init.type === 'ClassExpression') return factOfClass(module, init, binding);
  if (file.stateful.has(init)) return LIVE;
  if (init.type === 'Identifier') {
    const other = lookUp(binding.scope, init.name);
    return other ? module.factOf(other) : module.factOfGlobal(init.name);
  }
  if (binding.scope.owner) return UNKNOWN;
  return stringValue(init) === undefined ? factOfInitialiser(module, binding, init) : PRIMITIVE;
}

function factOfInitialiser(module: ModuleFacts, binding: Binding, init: Node): Fact {
  const { signature } = module.summarise(lowerInitialiser(module.file, init, binding.scope));
  const isLive = signature.traits & (Trait.LIVE | Trait.HOLDS_LIVE);
  const isForeign = signature.makes === 'foreign' && signature.type !== 'function' && !LITERAL.test(init.type);
  const maker = makerOf(binding);
  const mayChange = isForeign && !isComponentName(binding.name) ? Trait.MAY_BE_INSTANCE : 0;
  const traits = isLive
    ? Trait.LIVE
    : maker && module.imports.makesState(maker)
      ? Trait.MAY_BE_INSTANCE | Trait.CALL_REREAD
      : mayChange;
  return fact(signature.type, (signature.traits & ~(Trait.HOLDS_LIVE | Trait.RANDOM)) | traits);
}

function factOfClass(module: ModuleFacts, node: t.Class, { scope }: Binding): Fact {
  const { file } = module;
  const base = node.superClass?.type === 'Identifier' ? lookUp(scope, node.superClass.name) : undefined;
  if (!file.stateful.has(node) && !(base && module.factOf(base).known?.construct)) {
    // The initialiser of a field runs for each instance.
    const { traits, acts } = module.summarise(lowerInitialiser(file, node, scope)).signature;
    return fact('unknown', acts & Act.VOLATILE ? Trait.CALL_VOLATILE : traits & Trait.CALL_VOLATILE);
  }
  // Within one render an instance is like any object. One that a hook or the module keeps is live.
  const construct = newSignature({
    rest: Effect.ANYTHING,
    acts: Act.OPAQUE,
    type: 'object',
    traits: Trait.MARKED | Trait.HOLDS_LIVE,
    makes: 'foreign',
  });
  return factOfKnown({ construct });
}

function factOfFunction(module: ModuleFacts, info: FunctionInfo): Fact {
  const candidate = module.discovery.candidates.get(info.node);
  if (info.dynamic) return LIVE;
  if (candidate?.kind === 'hook' && candidate.optedOut)
    return fact('function', Trait.CALL_HOOK | Trait.LIVE | Trait.MARKED);
  if (candidate?.kind === 'component' && !candidate.skipped && !candidate.optedOut) {
    // It is about to gain a hook, if it has none. As a callback or a prop, it is like any function.
    return fact('function', candidate.callsHooks ? Trait.CALL_HOOK : 0);
  }
  if (candidate?.kind === 'hook' && candidate.skipped?.code !== 'called-directly') {
    const { signature } = module.analyse(candidate);
    const call = newSignature({ acts: signature.acts | Act.HOOK }, signature);
    return fact('function', Trait.CALL_HOOK, [], { known: { call } });
  }
  const inference = module.helperOf(info);
  const call = newSignature({ captures: [] }, inference.signature);
  return fact('function', traitsOfFunction(inference), [], { known: { call } });
}

function factOfImport(module: ModuleFacts, binding: Binding): Fact {
  const { name, mutated } = binding;
  const imported = importedOf(binding);
  const known = module.imports.knownOf(imported, name);
  const isChanged = mutated && !isUtility(imported.source) && !isHookName(name);
  if (isChanged && !module.rowOf(binding)) return LIVE;
  if (known) return factOfKnown(known);
  const isConstant = isComponentName(name) || imported.path.length === 0 || isAsset(imported.source);
  return isConstant ? UNKNOWN : fact('unknown', Trait.MAY_BE_INSTANCE);
}

/** After `utils.left = () => end - Date.now()`, a call of `utils.left` reads the clock. */
export function withAttached(module: ModuleFacts, binding: Binding, value: Fact): Fact {
  const members: Record<string, Known> = {};
  for (const [name, node] of module.members.attachedTo(binding)) {
    const traits =
      module.summarise(lowerInitialiser(module.file, node, binding.scope)).signature.traits & READS_WHEN_CALLED;
    if (traits) members[name] = { type: 'function', traits };
  }
  if (Object.keys(members).length === 0 || value.traits & Trait.LIVE) return value;
  const traitsAsWhole = Object.values(members).reduce((all, { traits }) => all | traits!, Trait.NONE);
  return fact(value.type, value.traits, value.objects, { known: { ...value.known, members, traitsAsWhole } });
}
