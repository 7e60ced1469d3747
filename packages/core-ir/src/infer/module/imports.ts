// What is known of an import: from a table, or from the summary of the app's module that it leads to.
import { libraryOfHook } from '../../guesses/libraries.ts';
import { isComponentName, isHookName } from '../../guesses/names.ts';
import type { Linker } from '../../link/index.ts';
import {
  type Ambient,
  type Excerpt,
  type Habit,
  type Handoff,
  type Imported,
  type ImportUse,
  type OwnExport,
  type PartPath,
  useOfImport,
} from '../../link/summary.ts';
import type { Settings } from '../../options.ts';
import { Act } from '../../tables/acts.ts';
import { Effect } from '../../tables/effects.ts';
import type { Known } from '../../tables/known.ts';
import { knownOfImport } from '../../tables/modules.ts';
import { REACT_SOURCES } from '../../tables/react.ts';
import { isPrimitive, newSignature, type Signature } from '../../tables/signatures.ts';
import { Trait } from '../../tables/traits.ts';

/** What the runtime finds out better from the result itself, which then keeps its identity while its content does. */
const LEFT_TO_RUNTIME =
  Trait.LIVE | Trait.HOLDS_LIVE | Trait.MARKED | Trait.CALL_VOLATILE | Trait.PASS_VOLATILE | Trait.CALL_IMPURE;
const CHANGES = Effect.MUTATE | Effect.MUTATE_ITEMS;

export class Imports {
  /** All that has been asked, from which the files that were read are worked out. */
  private readonly asked: ImportUse[] = [];
  /** The same for what other files import. */
  private readonly askedIn: [ImportUse[], string][] = [];

  constructor(
    private readonly linker: Linker,
    private readonly filename: string,
    private readonly live: Settings['live'],
  ) {}

  needsParent(use: ImportUse): boolean {
    this.asked.push(use);
    return this.linker.needsParent(use, this.filename);
  }

  /** For reports, on which no output rests. */
  causeOf(use: ImportUse, field: keyof Ambient['causes']): Excerpt | undefined {
    return this.linker.causeOf(use, this.filename, field);
  }

  may(habit: Habit, use: ImportUse): boolean {
    this.asked.push(use);
    return this.linker.may(habit, use, this.filename);
  }

  /** Whether it is a compiled component of the app, or one of React's own. */
  isOwnComponent(use: ImportUse): boolean {
    this.asked.push(use);
    const target = this.linker.targetOf(use, this.filename);
    return target.kind === 'own'
      ? target.own.isCompiled
      : target.kind === 'library' && REACT_SOURCES.has(target.source);
  }

  /** The export, if its summary may serve to cache more. */
  trusted(imported: Imported): OwnExport | undefined {
    this.asked.push(useOfImport(imported, 'read'));
    const target = this.linker.canInvalidate ? this.linker.targetOf(imported, this.filename) : undefined;
    return target?.kind === 'own' ? target.own : undefined;
  }

  needsOf(use: ImportUse): readonly PartPath[] {
    this.asked.push(use);
    return this.linker.needsOf(use, this.filename);
  }

  ends(handoff: Handoff): boolean {
    return this.linker.ends(handoff, this.filename, (imported, file) =>
      this.askedIn.push([[useOfImport(imported, 'read')], file]),
    );
  }

  makesState(maker: Imported): boolean {
    this.asked.push(useOfImport(maker, 'made'));
    return this.linker.makesState(maker, this.filename);
  }

  variablesOf(use: ImportUse): ReadonlySet<string> {
    this.asked.push(use);
    return this.linker.reachOf(use, this.filename).variables;
  }

  dependencies(): string[] {
    const { linker, filename } = this;
    const files = linker.filesOf([[this.asked, filename], ...this.askedIn]);
    return [...files].filter((file) => file !== filename).sort();
  }

  /** Nothing is known of an import for which this gives nothing. */
  knownOf(imported: Imported, name: string): Known | undefined {
    const direct = knownOfImport(imported.source, imported.path, this.live);
    if (direct) return direct;
    this.asked.push(useOfImport(imported, 'read'));
    const target = this.linker.targetOf(imported, this.filename);
    if (target.kind === 'namespace')
      return {
        findMember: (member) => this.knownOf({ source: imported.source, path: [...imported.path, member] }, member),
      };
    const library = target.kind === 'library' ? knownOfImport(target.source, target.path, this.live) : undefined;
    if (library) return library;
    const own = target.kind === 'own' ? target.own : undefined;
    const exported = imported.path.at(-1) ?? '';
    if (!isHookName(exported) && !isHookName(name)) {
      const known =
        own && this.knownOfOwn(own, own.change ?? (target.variable ? 'instance' : undefined), imported, name);
      return own && { isContext: own.isContext, isUncompiled: own.isUncompiled, ...known };
    }
    // A compiled hook marks what it returns itself, and one that has opted out cannot.
    const isBlind = own?.type === 'function' && own.traits & Trait.LIVE;
    if (isBlind) return { traits: Trait.CALL_HOOK | Trait.LIVE | Trait.MARKED };
    const source = !own && libraryOfHook(exported);
    return source ? knownOfImport(source, [exported], {}) : { traits: Trait.CALL_HOOK | Trait.MAY_BE_INSTANCE };
  }

  private knownOfOwn(own: OwnExport, change: OwnExport['change'], imported: Imported, name: string): Known | undefined {
    const { type, traits } = own;
    if (change === 'in-place') return { type: isPrimitive(type) ? 'unknown' : type, traits: Trait.LIVE | Trait.MARKED };
    const held =
      change === 'assigned' ? Trait.REASSIGNED : change === 'instance' ? Trait.MAY_BE_INSTANCE | Trait.CALL_REREAD : 0;
    const isFixed = (isPrimitive(type) || type === 'element') && !held;
    if (isFixed && this.linker.canInvalidate) return { type: type === 'void' ? 'primitive' : type };

    const use = useOfImport(imported, Infinity);
    this.asked.push(use);
    const { isVolatile, callsHooks, variables } = this.linker.reachOf(use, this.filename);
    if (callsHooks) return { traits: Trait.CALL_HOOK };
    const reads = isVolatile ? Trait.CALL_REREAD : variables.size > 0 ? Trait.CALL_SHARED : 0;
    if (type !== 'function' || held) {
      const mayBeInstance = isComponentName(name) ? 0 : Trait.MAY_BE_INSTANCE;
      return { traits: held | reads | mayBeInstance | (traits & Trait.ACCESSORS ? Trait.CALL_REREAD : 0) };
    }
    // An element that is like the earlier one would give way to it.
    if (own.call?.type === 'element' && this.needsParent(use)) return { type, traits: Trait.CALL_VOLATILE };
    const call = own.call && this.signatureOf(own.call);
    return { type, traits: reads, call, summary: own.call, isPure: !!call };
  }

  /** Where the host may keep output that rests on an old summary, only the changes that it shows are taken from it. */
  private signatureOf(call: Signature): Signature | undefined {
    const acts = call.acts & (Act.COSTLY | Act.OPAQUE);
    if (this.linker.canInvalidate) {
      const makes = call.makes === 'nothing' && !isPrimitive(call.type) ? 'foreign' : call.makes;
      return newSignature({ acts, makes, traits: call.traits & ~LEFT_TO_RUNTIME }, call);
    }
    if (![...call.params, call.rest].some((effects) => effects & CHANGES && effects & Effect.SURELY)) return undefined;
    const params = call.params.map((effects) => effects | Effect.ANYTHING);
    const rest = call.rest | Effect.ANYTHING;
    return newSignature({ params, rest, acts: Act.OPAQUE, type: 'unknown', makes: 'foreign', stores: 'foreign' });
  }
}
