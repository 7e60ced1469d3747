// What is known of an import: from a table, or from the summary of the app's module that it leads to.
import { isComponentName, isHookName } from '../discover/names.ts';
import type { Settings } from '../options.ts';
import type { Linker } from '../summaries/link.ts';
import type { Ambient, Excerpt, Habit, Handoff, Imported, ImportUse, OwnExport } from '../summaries/types.ts';
import * as K from '../tables/knowledge.ts';
import { REACT_SOURCES } from '../tables/react.ts';
import { knownOfImport, knownOfNamesake } from '../tables/modules.ts';

/** What the runtime finds out better from the result itself, which then keeps its identity while its content does. */
const LEFT_TO_RUNTIME = K.LIVE | K.HOLDS_LIVE | K.MARKED | K.CALL_VOLATILE | K.PASS_VOLATILE | K.CALL_IMPURE;
const CHANGES = K.MUTATE | K.MUTATE_ITEMS;

export class Imports {
  /** All that has been asked, from which the files that were read are worked out. */
  private readonly asked: ImportUse[] = [];
  /** The same for what other files import. */
  private readonly askedIn: [ImportUse, string][] = [];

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
    this.asked.push({ ...imported, how: 'read' });
    const target = this.linker.canInvalidate ? this.linker.targetOf(imported, this.filename) : undefined;
    return target?.kind === 'own' ? target.own : undefined;
  }

  ends(handoff: Handoff): boolean {
    return this.linker.ends(handoff, this.filename, (imported, file) =>
      this.askedIn.push([{ ...imported, how: 'read' }, file]),
    );
  }

  makesState(maker: Imported): boolean {
    this.asked.push({ ...maker, how: 'made' });
    return this.linker.makesState(maker, this.filename);
  }

  variablesOf(use: ImportUse): ReadonlySet<string> {
    this.asked.push(use);
    return this.linker.reachOf(use, this.filename).variables;
  }

  dependencies(): string[] {
    const { linker, filename } = this;
    const files = new Set<string>();
    for (const use of this.asked) for (const file of linker.filesOf(use, filename)) files.add(file);
    for (const [use, from] of this.askedIn) for (const file of linker.filesOf(use, from)) files.add(file);
    return [...files].filter((file) => file !== filename).sort();
  }

  /** Nothing is known of an import for which this gives nothing. */
  knownOf(imported: Imported, name: string): K.Known | undefined {
    const direct = knownOfImport(imported.source, imported.path, this.live);
    if (direct) return direct;
    this.asked.push({ ...imported, how: 'read' });
    const target = this.linker.targetOf(imported, this.filename);
    if (target.kind === 'namespace')
      return { findMember: (member) => this.knownOf({ ...imported, path: [...imported.path, member] }, member) };
    const library = target.kind === 'library' ? knownOfImport(target.source, target.path, this.live) : undefined;
    if (library) return library;
    const own = target.kind === 'own' ? target.own : undefined;
    const exported = imported.path.at(-1) ?? '';
    if (!isHookName(exported) && !isHookName(name)) {
      const known =
        own && this.knownOfOwn(own, own.change ?? (target.variable ? 'instance' : undefined), imported, name);
      return own && { ...known, isContext: own.isContext, isUncompiled: own.isUncompiled };
    }
    // A compiled hook marks what it returns itself, and one that has opted out cannot.
    const isBlind = own?.type === 'function' && own.traits & K.LIVE;
    if (isBlind) return { traits: K.CALL_HOOK | K.LIVE | K.MARKED };
    return (!own && knownOfNamesake(exported)) || { traits: K.CALL_HOOK | K.MAY_BE_INSTANCE };
  }

  private knownOfOwn(
    own: OwnExport,
    change: OwnExport['change'],
    imported: Imported,
    name: string,
  ): K.Known | undefined {
    const { type, traits } = own;
    if (change === 'in-place') return { type: K.isPrimitive(type) ? 'unknown' : type, traits: K.LIVE | K.MARKED };
    const held = change === 'assigned' ? K.REASSIGNED : change === 'instance' ? K.MAY_BE_INSTANCE | K.CALL_REREAD : 0;
    const isFixed = (K.isPrimitive(type) || type === 'element') && !held;
    if (isFixed && this.linker.canInvalidate) return { type: type === 'void' ? 'primitive' : type };

    const use: ImportUse = { ...imported, how: Infinity };
    this.asked.push(use);
    const { isVolatile, callsHooks, variables } = this.linker.reachOf(use, this.filename);
    if (callsHooks) return { traits: K.CALL_HOOK };
    const reads = isVolatile ? K.CALL_REREAD : variables.size > 0 ? K.CALL_SHARED : 0;
    if (type !== 'function' || held) {
      const mayBeInstance = isComponentName(name) ? 0 : K.MAY_BE_INSTANCE;
      return { traits: held | reads | mayBeInstance | (traits & K.ACCESSORS ? K.CALL_REREAD : 0) };
    }
    // An element that is like the earlier one would give way to it.
    if (own.call?.type === 'element' && this.needsParent(use)) return { type, traits: K.CALL_VOLATILE };
    const call = own.call && this.signatureOf(own.call);
    return { type, traits: reads, call, summary: own.call, isPure: !!call };
  }

  /** Where the host may keep output that rests on an old summary, only the changes that it shows are taken from it. */
  private signatureOf(call: K.Signature): K.Signature | undefined {
    const acts = call.acts & (K.COSTLY | K.OPAQUE);
    if (this.linker.canInvalidate) {
      const makes = call.makes === 'nothing' && !K.isPrimitive(call.type) ? 'foreign' : call.makes;
      return K.signature({ acts, makes, traits: call.traits & ~LEFT_TO_RUNTIME }, call);
    }
    if (![...call.params, call.rest].some((effects) => effects & CHANGES && effects & K.SURELY)) return undefined;
    const params = call.params.map((effects) => effects | K.ANYTHING);
    const rest = call.rest | K.ANYTHING;
    return K.signature({ params, rest, acts: K.OPAQUE, type: 'unknown', makes: 'foreign', stores: 'foreign' });
  }
}
