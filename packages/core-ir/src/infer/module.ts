// What do the module's imports, helpers and variables do? Each is worked out when it is first mentioned.
import type { Class } from '@babel/types';
import { calleeName, isCall, type Node, stringValue, unwrap } from '../ast.ts';
import { rootOf } from '../discover/changes.ts';
import type { Candidate, Discovery } from '../discover/index.ts';
import { isComponentName, isHookName } from '../discover/names.ts';
import { type Binding, type FunctionInfo, lookUp, type Scope } from '../discover/scopes.ts';
import { lower, lowerInitialiser } from '../lower/index.ts';
import type { Unit } from '../lower/ir.ts';
import type { LiveModule, Settings } from '../options.ts';
import { GLOBALS } from '../tables/globals.ts';
import * as K from '../tables/knowledge.ts';
import { LIVE_MODULES, MODULES } from '../tables/libraries.ts';
import { REACT, REACT_SOURCES } from '../tables/react.ts';
import { traitsOfFunction } from './closures.ts';
import { type Fact, fact, factOfKnown, type Inference, PRIMITIVE, UNKNOWN } from './facts.ts';
import { infer, inferUnit } from './index.ts';
import type { State } from './state.ts';

/** A longer chain of helpers is taken to be volatile, which is always safe. */
const DEEPEST_HELPER = 32;
const LIVE = fact('unknown', K.LIVE);
const LIVE_EXPORT: K.Known = { traits: K.LIVE | K.MARKED };

export class ModuleFacts {
  private readonly facts = new Map<Binding, Fact>();
  private readonly analyses = new Map<Candidate, Inference>();
  /** The variables that are being worked out, outermost first, and those whose facts rest on one of them. */
  private readonly pending: Binding[] = [];
  private cyclic: Binding[] = [];
  private earliestCycle = Infinity;
  private assignedGlobals: Set<string> | undefined;

  constructor(
    private readonly discovery: Discovery,
    private readonly live: Settings['live'],
  ) {}

  analyse(candidate: Candidate): Inference {
    let inference = this.analyses.get(candidate);
    if (!inference) {
      const { info, takesProps, tracked } = candidate;
      const unit = lower(this.discovery.file, info);
      inference = infer(unit, { module: this, takesProps, tracked, captured: this.capturedBy(unit) });
      this.analyses.set(candidate, inference);
    }
    return inference;
  }

  /** The function that gets the props of an element with this tag, if it is a component of this file. */
  componentOf(binding: Binding | undefined): Unit | undefined {
    const init = binding?.init && !binding.assigned ? unwrap(binding.init) : undefined;
    if (!init || binding!.kind === 'var') return undefined;
    const isMemo = isCall(init) && init.arguments.length === 1 && this.isReactMemo(init.callee, binding!.scope);
    const candidate = this.discovery.candidates.get(isMemo ? unwrap(init.arguments[0]) : init);
    const isPlain = candidate?.takesProps && !candidate.skipped && !candidate.optedOut && !candidate.tracked;
    return isPlain ? this.analyse(candidate).unit : undefined;
  }

  isFunction(binding: Binding | undefined): boolean {
    return !!binding?.init && !binding.assigned && this.discovery.file.functions.has(unwrap(binding.init));
  }

  /** Whether an object literal has a method that changes it. */
  isStateful(node: Node): boolean {
    return this.discovery.file.stateful.has(node);
  }

  private isReactMemo(callee: Node, scope: Scope): boolean {
    const root = rootOf(callee);
    const imported = root.type === 'Identifier' ? lookUp(scope, root.name)?.imported : undefined;
    return imported?.source === 'react' && (root === callee ? imported.name : calleeName(callee)) === 'memo';
  }

  /** The fact of a mention of a variable that is not the function's own. */
  read(state: State, name: string, binding: Binding | undefined): Fact {
    const isTag = state.value.node.type === 'JSXIdentifier';
    if (isTag && !binding?.imported && !binding?.assigned) return UNKNOWN;
    let value = binding ? this.factOf(binding) : this.factOfGlobal(name);
    // Under a tracking wrapper, anything that the module holds may be observable.
    if (state.situation.tracked && binding && !isTag && !value.known && value.type === 'unknown' && !isHookName(name))
      value = LIVE;
    if (value.traits & K.LIVE || binding?.assigned)
      state.act(binding || !value.known ? K.VOLATILE | K.READS_LIVE : K.VOLATILE);
    return value;
  }

  private factOfGlobal(name: string): Fact {
    const { references } = this.discovery.file;
    this.assignedGlobals ??= new Set(
      references.filter((each) => each.writes && !lookUp(each.scope, each.name)).map((each) => each.name),
    );
    if (this.assignedGlobals.has(name)) return LIVE;
    const known = name === 'React' ? REACT : Object.hasOwn(GLOBALS, name) ? GLOBALS[name] : K.memberOf(REACT, name);
    return known ? factOfKnown(known) : UNKNOWN;
  }

  private capturedBy(unit: Unit): Fact[] {
    return unit.captures.map(({ data }) => this.factOf(data));
  }

  private factOf(binding: Binding): Fact {
    const found = this.facts.get(binding);
    if (found) return found;
    const position = this.pending.indexOf(binding);
    if (position >= 0) {
      // A recursive call is a call of unknown code. What the cycle does is added to all its members below.
      this.earliestCycle = Math.min(this.earliestCycle, position);
      return UNKNOWN;
    }
    if (this.pending.length >= DEEPEST_HELPER) return LIVE;

    this.pending.push(binding);
    let value: Fact;
    try {
      value = this.workOut(binding);
    } finally {
      this.pending.pop();
    }
    this.facts.set(binding, value);
    if (this.earliestCycle < this.pending.length) this.cyclic.push(binding);
    else if (this.earliestCycle === this.pending.length) this.closeCycle(value);
    return value;
  }

  private closeCycle({ traits, known }: Fact): void {
    for (const member of this.cyclic) {
      const own = this.facts.get(member)!;
      const call =
        own.known?.call && K.signature({ acts: own.known.call.acts | (known?.call?.acts ?? 0) }, own.known.call);
      this.facts.set(member, fact(own.type, own.traits | traits, own.objects, own.origin, call ? { call } : own.known));
    }
    this.cyclic = [];
    this.earliestCycle = Infinity;
  }

  private workOut(binding: Binding): Fact {
    const { file } = this.discovery;
    const { imported, assigned, mutated, name } = binding;
    const init = binding.init && unwrap(binding.init);
    const info = init && file.functions.get(init);
    if (assigned) return binding.mayBeObject || !init || info || binding.kind === 'param' ? LIVE : PRIMITIVE;
    if (imported) return this.factOfImport(imported.source, imported.name, mutated);
    if (info) return mutated && !isComponentName(name) ? LIVE : this.factOfFunction(info);
    // `Button.displayName = ...` in a factory does not make a component live.
    if (mutated && !(binding.scope.owner && isComponentName(name) && init && isCall(init))) return LIVE;
    if (!init) return UNKNOWN;
    if (init.type === 'ClassDeclaration' || init.type === 'ClassExpression') return this.factOfClass(init, binding);
    if (file.stateful.has(init)) return LIVE;
    if (init.type === 'Identifier') {
      const other = lookUp(binding.scope, init.name);
      return other ? this.factOf(other) : this.factOfGlobal(init.name);
    }
    if (binding.scope.owner) return UNKNOWN;
    if (stringValue(init) !== undefined) return PRIMITIVE;

    const { signature } = this.summarise(lowerInitialiser(file, init, binding.scope));
    const isLive = signature.traits & (K.LIVE | K.HOLDS_LIVE);
    return fact(signature.type, (signature.traits & ~(K.HOLDS_LIVE | K.RANDOM)) | (isLive ? K.LIVE : 0));
  }

  private factOfClass(node: Class, { scope }: Binding): Fact {
    const { file } = this.discovery;
    const base = node.superClass?.type === 'Identifier' ? lookUp(scope, node.superClass.name) : undefined;
    if (!file.stateful.has(node) && !(base && this.factOf(base).known?.construct)) {
      // The initialiser of a field runs for each instance.
      const { traits, acts } = this.summarise(lowerInitialiser(file, node, scope)).signature;
      return fact('unknown', acts & K.VOLATILE ? K.CALL_VOLATILE : traits & K.CALL_VOLATILE);
    }
    // Within one render an instance is like any object. One that a hook or the module keeps is live.
    const construct = K.signature({
      rest: K.ANYTHING,
      acts: K.OPAQUE,
      type: 'object',
      traits: K.MARKED | K.HOLDS_LIVE,
      makes: 'foreign',
    });
    return factOfKnown({ construct });
  }

  private summarise(unit: Unit): Inference {
    return inferUnit(unit, {
      module: this,
      isRoot: false,
      takesProps: false,
      tracked: false,
      tainted: new Set(),
      params: [],
      captured: this.capturedBy(unit),
    });
  }

  private factOfFunction(info: FunctionInfo): Fact {
    const candidate = this.discovery.candidates.get(info.node);
    if (info.dynamic) return LIVE;
    if (candidate?.kind === 'hook' && candidate.optedOut) return fact('function', K.CALL_HOOK | K.LIVE | K.MARKED);
    if (candidate && !candidate.skipped && candidate.kind === 'component' && !candidate.optedOut) {
      // It is about to gain a hook, if it has none. As a callback or a prop, it is like any function.
      return fact('function', candidate.callsHooks ? K.CALL_HOOK : 0);
    }
    if (candidate?.kind === 'hook' && candidate.skipped?.code !== 'called-directly') {
      const { signature } = this.analyse(candidate);
      return fact('function', K.CALL_HOOK, [], undefined, {
        call: K.signature({ acts: signature.acts | K.HOOK }, signature),
      });
    }
    const inference = this.summarise(lower(this.discovery.file, info));
    return fact('function', traitsOfFunction(inference), [], undefined, {
      call: K.signature({ captures: [] }, inference.signature),
    });
  }

  private factOfImport(source: string, name: string, mutated: boolean): Fact {
    const module = REACT_SOURCES.has(source) ? REACT : this.knowledgeOf(source);
    const known = name === '*' ? module : K.memberOf(module, name);
    if (known) return factOfKnown(known);
    // Many apps import these hooks through a module of their own.
    const namesake = isHookName(name) && Object.values(LIVE_MODULES).find((exports) => Object.hasOwn(exports, name));
    if (namesake) return factOfKnown(knownOfLive(namesake[name]));
    // Utility libraries have a `set` and a `fill` that leave the library alone.
    if (mutated && !/^(lodash|ramda|underscore)/.test(source)) return LIVE;
    return isHookName(name) ? fact('unknown', K.CALL_HOOK) : UNKNOWN;
  }

  private knowledgeOf(source: string): K.Known | undefined {
    const builtIn = entryOf(LIVE_MODULES, source);
    const users = entryOf(this.live, source);
    const other = entryOf(MODULES, source);
    if (!builtIn && !users) return other;
    const entries = Object.entries<LiveModule[string]>({ ...builtIn, ...users }).map(([name, entry]) => [
      name,
      knownOfLive(entry),
    ]);
    return { members: { ...other?.members, ...Object.fromEntries(entries) } };
  }
}

const entryOf = <T>(table: Readonly<Record<string, T>>, name: string): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

function knownOfLive(entry: LiveModule[string]): K.Known {
  if (entry === true) return LIVE_EXPORT;
  const members = Object.fromEntries(entry.map((name) => [name, LIVE_EXPORT]));
  return { members, returns: { ...LIVE_EXPORT, members, otherMembers: {} } };
}
