// What do the module's imports, helpers and variables do? Each is worked out when it is first mentioned.
import type { Class } from '@babel/types';
import { calleeName, isCall, type Node, stringValue, unwrap } from '../ast.ts';
import { rootOf } from '../discover/changes.ts';
import type { Candidate, Discovery } from '../discover/index.ts';
import type { Members } from '../discover/members.ts';
import { isComponentName, isHookName } from '../discover/names.ts';
import { type Binding, type FileScopes, type FunctionInfo, lookUp, type Rewrites } from '../discover/scopes.ts';
import { lower, lowerInitialiser } from '../lower/index.ts';
import type { Unit } from '../lower/ir.ts';
import type { Settings } from '../options.ts';
import type { Host } from '../report/types.ts';
import { Linker } from '../summaries/link.ts';
import type { Imported, OwnExport } from '../summaries/types.ts';
import { GLOBALS } from '../tables/globals.ts';
import * as K from '../tables/knowledge.ts';
import { knownOfImport } from '../tables/modules.ts';
import { REACT } from '../tables/react.ts';
import { traitsOfFunction } from './closures.ts';
import { Components } from './components.ts';
import { type Fact, fact, factOfKnown, type Inference, PRIMITIVE, UNKNOWN } from './facts.ts';
import { Imports } from './imports.ts';
import { infer, inferUnit } from './index.ts';
import type { State } from './state.ts';
import { importedOf, Surroundings } from './surroundings.ts';

/** A longer chain of helpers is taken to be volatile, which is always safe. */
const DEEPEST_HELPER = 32;
const LIVE = fact('unknown', K.LIVE);
const NONE: ReadonlySet<never> = new Set();
/** Style sheets, images and data files. */
const ASSET = /\.(s?[ac]ss|less|styl|json|svg|png|jpe?g|gif|webp|avif|ya?ml)(\?|$)/;

export class ModuleFacts {
  private readonly facts = new Map<Binding, Fact>();
  private readonly analyses = new Map<FunctionInfo, Inference>();
  private readonly helpers = new Map<FunctionInfo, Inference>();
  /** The variables that are being worked out, outermost first, and those whose facts rest on one of them. */
  private readonly pending: Binding[] = [];
  private cyclic: Binding[] = [];
  private earliestCycle = Infinity;
  private assignedGlobals: Set<string> | undefined;

  readonly file: FileScopes;
  readonly members: Members;
  readonly imports: Imports;
  readonly components: Components;
  readonly surroundings = new Surroundings(this);

  constructor(
    private readonly discovery: Discovery,
    private readonly settings: Settings,
    { filename, modules }: Pick<Host, 'filename' | 'modules'>,
    /** The facts are for a summary, which leaves it to the linker what a call of an import reads. */
    private readonly isSummary = false,
  ) {
    this.file = discovery.file;
    this.members = discovery.members;
    this.components = new Components(this, discovery.candidates);
    this.imports = new Imports(new Linker(modules, settings.live), filename, settings.live);
  }

  /** Of a component or hook, in which every element can be reused. */
  private analyse(candidate: Candidate): Inference {
    const { info } = candidate;
    if (!this.analyses.has(info)) this.analyses.set(info, this.infer(candidate, lower(this.file, info), NONE));
    return this.analyses.get(info)!;
  }

  /** Which components need their parent's render is only known once all of them have been inferred. */
  inferenceFor(candidate: Candidate): Inference {
    const first = this.analyse(candidate);
    const needy = this.surroundings.needyTagsOf(candidate);
    return needy.size > 0 ? this.infer(candidate, first.unit, needy) : first;
  }

  /** As it would be with these changes to its source. */
  inferenceWith(candidate: Candidate, rewrites: Rewrites): Inference {
    const unit = lower({ ...this.file, ...rewrites }, candidate.info);
    return this.infer(candidate, unit, this.surroundings.needyTagsOf(candidate));
  }

  private infer({ takesProps, tracked }: Candidate, unit: Unit, needy: ReadonlySet<Node>): Inference {
    return infer(unit, { module: this, takesProps, tracked, needy, captured: this.capturedBy(unit) });
  }

  /** Of any function of the file. */
  inferenceOf(info: FunctionInfo): Inference {
    const candidate = this.discovery.candidates.get(info.node);
    return candidate && !candidate.skipped ? this.analyse(candidate) : this.helperOf(info);
  }

  private helperOf(info: FunctionInfo): Inference {
    if (!this.helpers.has(info)) this.helpers.set(info, this.summarise(lower(this.file, info)));
    return this.helpers.get(info)!;
  }

  /** Whether a variable holds a compiled function, or a wrapper that is written around one. */
  isCompiled({ init, scope }: Binding, depth = 0): boolean {
    let node = init && unwrap(init);
    while (node && isCall(node) && node.arguments[0]) node = unwrap(node.arguments[0]);
    const inner = node?.type === 'Identifier' && depth < 4 ? lookUp(scope, node.name) : undefined;
    if (inner) return !inner.assigned && this.isCompiled(inner, depth + 1);
    const candidate = node && this.discovery.candidates.get(node);
    return !!candidate && !candidate.skipped && !candidate.optedOut;
  }

  /** Whether a variable holds a class, or a component that has opted out or is skipped. */
  isUncompiled({ init }: Binding): boolean {
    let node = init && unwrap(init);
    while (node && isCall(node) && node.arguments[0]) node = unwrap(node.arguments[0]);
    const candidate = node && this.discovery.candidates.get(node);
    return node?.type === 'ClassDeclaration' || !!candidate?.optedOut || !!candidate?.skipped;
  }

  /** A quick test for whether any variable of the module may change. */
  mayShare(): boolean {
    if (this.file.stateful.size > 0) return true;
    for (const binding of this.file.module.bindings?.values() ?? [])
      if ((binding.assigned || binding.mutated || binding.imported) && this.changeOf(binding)) return true;
    return false;
  }

  /** How a variable changes, by what this file does and by the tables. */
  changeOf(binding: Binding): OwnExport['change'] {
    const { imported, assigned, mutated, name } = binding;
    const init = binding.init && unwrap(binding.init);
    if (isHookName(name) || (init && this.file.functions.has(init) && !assigned)) return undefined;
    if (imported) {
      const isLive = (this.rowOf(binding)?.traits ?? 0) & K.LIVE;
      return isLive || (mutated && !isUtility(imported.source) && !isComponentName(name)) ? 'instance' : undefined;
    }
    if (assigned)
      return mutated ? 'in-place' : binding.assignedInClosure || binding.scope.owner ? 'assigned' : undefined;
    if (!init || !(mutated || MAKES_OBJECT.test(init.type))) return undefined;
    const { type, traits } = this.factOf(binding);
    if (!(traits & K.LIVE) || type === 'function') return undefined;
    const isBuiltIn = init.type === 'NewExpression' && /^(Weak)?(Map|Set)$|^Array$/.test(calleeName(init.callee) ?? '');
    return (init.type === 'NewExpression' && !isBuiltIn) || isCall(init) ? 'instance' : 'in-place';
  }

  /** Whether the runtime can see a variable change, by looking at what it holds. Closures and private fields hide state. */
  isInSight({ init, scope, assigned }: Binding): boolean {
    const made = init && !assigned ? unwrap(init) : undefined;
    if (!made || !(isCall(made) || made.type === 'NewExpression')) return true;
    const root = rootOf(made.callee);
    const maker = root.type === 'Identifier' ? lookUp(scope, root.name) : undefined;
    if (!maker || maker.imported) return !maker || /^(i18next|valtio)$/.test(maker.imported!.source);
    const type = maker.init && unwrap(maker.init);
    const isPrivate = (member: Node): boolean => 'key' in member && member.key.type.startsWith('Private');
    return (type?.type === 'ClassDeclaration' || type?.type === 'ClassExpression') && !type.body.body.some(isPrivate);
  }

  /** The import that has made what a variable of the module holds: `Store` in `const store = new Store()`. */
  makerOf({ init, scope, name }: Binding): Imported | undefined {
    const made = init && !scope.owner && !isHookName(name) ? unwrap(init) : undefined;
    const callee = made && (isCall(made) || made.type === 'NewExpression') ? unwrap(made.callee) : undefined;
    const maker = callee?.type === 'Identifier' ? lookUp(scope, callee.name) : undefined;
    return maker?.imported && importedOf(maker);
  }

  /** Whether what a variable holds was made by code out of sight, and may have state of its own. */
  mayHideState(binding: Binding | undefined): boolean {
    if (!binding) return false;
    return binding.imported ? !this.isSummary : !!(this.factOf(binding).traits & K.MAY_BE_INSTANCE);
  }

  functionOf(binding: Binding | undefined): FunctionInfo | undefined {
    return binding?.init && !binding.assigned ? this.file.functions.get(unwrap(binding.init)) : undefined;
  }

  isFunction(binding: Binding | undefined): boolean {
    return !!this.functionOf(binding);
  }

  /** Whether an object literal has a method that changes it. */
  isStateful(node: Node): boolean {
    return this.discovery.file.stateful.has(node);
  }

  /** The fact of a mention of a variable that is not the function's own. */
  read(state: State, name: string, binding: Binding | undefined): Fact {
    const isTag = state.value.node.type === 'JSXIdentifier';
    if (isTag && !binding?.imported && !binding?.assigned) return UNKNOWN;
    let value = binding ? this.factOf(binding) : this.factOfGlobal(name);
    // Under a tracking wrapper, anything that the module holds may be observable.
    if (state.situation.tracked && binding && !isTag && !isHookName(name) && this.mayBeObservable(binding, value))
      value = LIVE;
    if (value.traits & K.LIVE || binding?.assigned)
      state.act(binding || !value.known ? K.VOLATILE | K.READS_LIVE : K.VOLATILE);
    return value;
  }

  private mayBeObservable(binding: Binding, { known, type }: Fact): boolean {
    return binding.imported ? !this.rowOf(binding) : !known && type === 'unknown';
  }

  private rowOf(binding: Binding): K.Known | undefined {
    const { source, path } = importedOf(binding);
    return knownOfImport(source, path, this.settings.live);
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

  factOf(binding: Binding): Fact {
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
      value = this.withAttached(binding, this.workOut(binding));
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

  /** After `utils.left = () => end - Date.now()`, a call of `utils.left` reads the clock. */
  private withAttached(binding: Binding, value: Fact): Fact {
    const members: Record<string, K.Known> = {};
    for (const [name, node] of this.members.attachedTo(binding)) {
      const traits =
        this.summarise(lowerInitialiser(this.file, node, binding.scope)).signature.traits & READS_WHEN_CALLED;
      if (traits) members[name] = { type: 'function', traits };
    }
    if (Object.keys(members).length === 0 || value.traits & K.LIVE) return value;
    return fact(value.type, value.traits, value.objects, undefined, { ...value.known, members });
  }

  private workOut(binding: Binding): Fact {
    const { file } = this.discovery;
    const { imported, assigned, mutated, name } = binding;
    const init = binding.init && unwrap(binding.init);
    const info = init && file.functions.get(init);
    if (assigned) return binding.mayBeObject || !init || info || binding.kind === 'param' ? LIVE : PRIMITIVE;
    if (imported) return this.factOfImport(binding);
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
    const isForeign = signature.makes === 'foreign' && signature.type !== 'function' && !LITERAL.test(init.type);
    const maker = this.makerOf(binding);
    const mayChange = isForeign && !isComponentName(name) ? K.MAY_BE_INSTANCE : 0;
    const traits = isLive
      ? K.LIVE
      : maker && this.imports.makesState(maker)
        ? K.MAY_BE_INSTANCE | K.CALL_REREAD
        : mayChange;
    return fact(signature.type, (signature.traits & ~(K.HOLDS_LIVE | K.RANDOM)) | traits);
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
      tainted: NONE,
      needy: NONE,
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
    const inference = this.helperOf(info);
    return fact('function', traitsOfFunction(inference), [], undefined, {
      call: K.signature({ captures: [] }, inference.signature),
    });
  }

  private factOfImport(binding: Binding): Fact {
    const { name, mutated } = binding;
    const imported = importedOf(binding);
    const known = this.imports.knownOf(imported, name);
    if (mutated && !this.rowOf(binding) && !isUtility(imported.source) && !isHookName(name)) return LIVE;
    if (known) return factOfKnown(known);
    const isConstant = isComponentName(name) || imported.path.length === 0 || ASSET.test(imported.source);
    return isConstant ? UNKNOWN : fact('unknown', K.MAY_BE_INSTANCE);
  }
}

const READS_WHEN_CALLED = K.CALL_VOLATILE | K.PASS_VOLATILE | K.CALL_REREAD | K.CALL_SHARED;
const MAKES_OBJECT = /^(New|Call|Object)Expression$/;
const LITERAL = /^(Object|Array)Expression$/;

/** These libraries have a `set` and a `fill` that leave the library alone. */
const isUtility = (source: string): boolean => /^(lodash|ramda|underscore)/.test(source);
