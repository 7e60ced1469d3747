// What do the module's imports, helpers and variables do? Each is worked out when it is first mentioned.
import { type Node, unwrap } from '../../ast.ts';
import type { Candidate } from '../../discover/candidate.ts';
import type { Discovery } from '../../discover/index.ts';
import type { Members } from '../../discover/members.ts';
import { type Binding, type FileScopes, type FunctionInfo, lookUp, type Rewrites } from '../../discover/scopes.ts';
import { insideWrappers } from '../../discover/wrappers.ts';
import type { Host } from '../../link/host.ts';
import { Linker } from '../../link/index.ts';
import { lower } from '../../lower/index.ts';
import type { Unit } from '../../lower/ir.ts';
import type { Settings } from '../../options.ts';
import { GLOBALS } from '../../tables/globals.ts';
import { type Known, memberOf } from '../../tables/known.ts';
import { knownOfImport } from '../../tables/modules.ts';
import { REACT } from '../../tables/react.ts';
import { newSignature } from '../../tables/signatures.ts';
import { Components } from '../components/index.ts';
import { Renewals } from '../components/renewals.ts';
import { type Fact, fact, factOfKnown, type Inference, LIVE, UNKNOWN } from '../facts.ts';
import { infer } from '../index.ts';
import { importedOf, Surroundings } from '../trust/surroundings.ts';
import { inferUnit } from '../unit.ts';
import { Imports } from './imports.ts';
import { withAttached, workOut } from './variables.ts';

/** A longer chain of helpers is taken to be volatile, which is always safe. */
const DEEPEST_HELPER = 32;
const NONE: ReadonlySet<never> = new Set();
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
  readonly renewals = new Renewals(this);

  constructor(
    readonly discovery: Discovery,
    private readonly settings: Settings,
    { filename, modules }: Pick<Host, 'filename' | 'modules'>,
    /** The facts are for a summary, which leaves it to the linker what a call of an import reads. */
    readonly isSummary = false,
  ) {
    this.file = discovery.file;
    this.members = discovery.members;
    this.components = new Components(this, discovery.candidates);
    this.imports = new Imports(new Linker(modules, settings.live), filename, settings.live);
  }

  /** Of a component or hook, in which every element can be reused. */
  analyse(candidate: Candidate): Inference {
    const { info } = candidate;
    if (!this.analyses.has(info)) this.analyses.set(info, this.infer(candidate, lower(this.file, info), NONE, NONE));
    return this.analyses.get(info)!;
  }

  /** Which components need their parent's render is only known once all of them have been inferred. */
  inferenceFor(candidate: Candidate): Inference {
    const first = this.analyse(candidate);
    const needy = this.surroundings.needyTagsOf(candidate);
    const { reliedOn } = this.renewals.relianceOf(candidate.info);
    return needy.size + reliedOn.size > 0 ? this.infer(candidate, first.unit, needy, reliedOn) : first;
  }

  /** As it would be with these changes to its source. */
  inferenceWith(candidate: Candidate, rewrites: Rewrites): Inference {
    const unit = lower({ ...this.file, ...rewrites }, candidate.info);
    const { reliedOn } = this.renewals.relianceOf(candidate.info);
    return this.infer(candidate, unit, this.surroundings.needyTagsOf(candidate), reliedOn);
  }

  private infer(
    { takesProps, tracked }: Candidate,
    unit: Unit,
    needy: ReadonlySet<Node>,
    reliedOn: ReadonlySet<Node>,
  ): Inference {
    return infer(unit, { module: this, takesProps, tracked, needy, reliedOn, captured: this.capturedBy(unit) });
  }

  /** Of any function of the file. */
  inferenceOf(info: FunctionInfo): Inference {
    const candidate = this.discovery.candidates.get(info.node);
    return candidate && !candidate.skipped ? this.analyse(candidate) : this.helperOf(info);
  }

  helperOf(info: FunctionInfo): Inference {
    if (!this.helpers.has(info)) this.helpers.set(info, this.summarise(lower(this.file, info)));
    return this.helpers.get(info)!;
  }

  /** The component or hook that a variable holds, also in a wrapper that is written around it. */
  candidateIn({ init, scope }: Binding, depth = 0): Candidate | undefined {
    const node = init && insideWrappers(init);
    const inner = node?.type === 'Identifier' && depth < 4 ? lookUp(scope, node.name) : undefined;
    if (inner) return inner.assigned ? undefined : this.candidateIn(inner, depth + 1);
    return node && this.discovery.candidates.get(node);
  }

  isCompiled(binding: Binding): boolean {
    const candidate = this.candidateIn(binding);
    return !!candidate && !candidate.skipped && !candidate.optedOut;
  }

  /** Whether a variable holds a class, or a component that has opted out or is skipped. */
  isUncompiled({ init }: Binding): boolean {
    const node = init && insideWrappers(init);
    const candidate = node && this.discovery.candidates.get(node);
    return node?.type === 'ClassDeclaration' || !!candidate?.optedOut || !!candidate?.skipped;
  }

  functionOf(binding: Binding | undefined): FunctionInfo | undefined {
    return binding?.init && !binding.assigned ? this.file.functions.get(unwrap(binding.init)) : undefined;
  }

  isFunction(binding: Binding | undefined): boolean {
    return !!this.functionOf(binding);
  }

  rowOf(binding: Binding): Known | undefined {
    const { source, path } = importedOf(binding);
    return knownOfImport(source, path, this.settings.live);
  }

  factOfGlobal(name: string): Fact {
    const { references } = this.discovery.file;
    this.assignedGlobals ??= new Set(
      references.filter((each) => each.writes && !lookUp(each.scope, each.name)).map((each) => each.name),
    );
    if (this.assignedGlobals.has(name)) return LIVE;
    const known = name === 'React' ? REACT : Object.hasOwn(GLOBALS, name) ? GLOBALS[name] : memberOf(REACT, name);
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
      value = withAttached(this, binding, workOut(this, binding));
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
        own.known?.call && newSignature({ acts: own.known.call.acts | (known?.call?.acts ?? 0) }, own.known.call);
      this.facts.set(
        member,
        fact(own.type, own.traits | traits, own.objects, { origin: own.origin, known: call ? { call } : own.known }),
      );
    }
    this.cyclic = [];
    this.earliestCycle = Infinity;
  }

  summarise(unit: Unit): Inference {
    return inferUnit(unit, {
      module: this,
      isRoot: false,
      takesProps: false,
      tracked: false,
      tainted: NONE,
      needy: NONE,
      reliedOn: NONE,
      params: [],
      captured: this.capturedBy(unit),
    });
  }
}
