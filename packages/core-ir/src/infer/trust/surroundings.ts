// Joins what the functions of a file read beside their inputs, as they call and render one another.
import type { Node } from '../../ast.ts';
import type { Candidate } from '../../discover/candidate.ts';
import type { Binding, FunctionInfo } from '../../discover/scopes.ts';
import {
  type Ambient,
  type Causes,
  type Habit,
  type Imported,
  type ImportUse,
  useOfImport,
} from '../../link/summary.ts';
import type { Value } from '../../lower/ir.ts';
import { LIVE_FUNCTIONS } from '../../tables/libraries.ts';
import { changeOf, isVisible, makerOf } from '../module/changes.ts';
import type { ModuleFacts } from '../module/index.ts';
import { type Direct, directOfFunction, directOfInitialiser, type Mention, newDirect } from './ambient.ts';

/** Like `Ambient`, with the variables themselves. */
export interface Joined extends Omit<Ambient, 'variables' | 'causes'> {
  causes: Causes<Node>;
  variables: Binding[];
}

export function importedOf({ imported }: Binding, path: readonly string[] = []): Imported {
  const { source, name } = imported!;
  return { source, path: name === '*' ? [...path] : [name, ...path] };
}

export class Surroundings {
  private readonly directs = new Map<Binding | FunctionInfo, Direct>();
  private readonly joined = new Map<Binding | FunctionInfo, Joined>();

  constructor(private readonly module: ModuleFacts) {}

  private directOf(subject: Binding | FunctionInfo): Direct {
    const { module } = this;
    let direct = this.directs.get(subject);
    if (direct) return direct;
    if ('calls' in subject) direct = subject.dynamic ? newDirect() : directOfFunction(module.inferenceOf(subject));
    else
      direct = subject.init
        ? directOfInitialiser(
            module.file,
            subject,
            module.members.attachedTo(subject).map(([, node]) => node),
          )
        : newDirect();
    this.directs.set(subject, direct);
    return direct;
  }

  of(start: Binding | FunctionInfo): Joined {
    if (!this.joined.has(start)) this.joined.set(start, this.join(start));
    return this.joined.get(start)!;
  }

  private join(start: Binding | FunctionInfo): Joined {
    const joined: Joined = {
      needsParent: false,
      isVolatile: false,
      mayMeasure: false,
      mayAsk: false,
      variables: [],
      imports: [],
      causes: {},
    };
    const [read, written, uses] = [new Set<Binding>(), new Set<Binding>(), new Map<string, ImportUse>()];
    const use = (each: ImportUse): void => void uses.set(`${each.source} ${each.path.join()} ${each.how}`, each);
    const reached = new Set([start]);
    const methods = new Set<Binding | FunctionInfo>();
    for (const subject of reached) {
      const { needsParent, isVolatile, mayMeasure, mayAsk, mentions, writes, functions, imports, causes } =
        this.directOf(subject);
      // A helper is reached after its caller, and has the read itself.
      if (causes.needsParent) joined.causes.needsParent = causes.needsParent;
      if (causes.isVolatile) joined.causes.isVolatile = causes.isVolatile;
      joined.needsParent ||= needsParent;
      joined.isVolatile ||= isVolatile;
      joined.mayMeasure ||= mayMeasure;
      joined.mayAsk ||= mayAsk;
      // Of an object's functions, the one that writes a variable need not run with the one that reads it.
      if (!methods.has(subject)) for (const binding of writes) written.add(binding);
      for (const info of functions) {
        const isMethod = !('calls' in subject) && !this.module.isCompiled(subject) && !this.module.isFunction(subject);
        if (isMethod) methods.add(info);
        if (!isMethod || (!info.dynamic && this.module.inferenceOf(info).observable)) reached.add(info);
      }
      imports.forEach(use);
      for (const each of mentions) {
        const mention = this.narrowed(each);
        const { binding, path, how } = mention;
        const change = how === 'render' ? undefined : changeOf(this.module, binding);
        if (change && !writes.includes(binding)) read.add(binding);
        joined.isVolatile ||= !!change && (change !== 'assigned' || !!binding.scope.owner);
        // The runtime cannot look into a function, such as i18next's `t`.
        const isHidden = change && (!isVisible(binding) || this.isLiveFunction(mention));
        const looksInside = path.length > 0 || how !== 'read';
        joined.needsParent ||= !!isHidden && looksInside && !writes.includes(binding);
        if (isHidden && looksInside) joined.causes.needsParent ??= mention.node;
        const maker = 'calls' in subject ? makerOf(binding) : undefined;
        if (maker && how !== 'render' && looksInside) use(useOfImport(maker, 'made'));
        if (binding.imported) use(useOfImport(importedOf(binding, path), how));
        else if (how === 'handed' ? this.module.isFunction(binding) : how !== 'read') reached.add(binding);
      }
    }
    // A counter or a cache changes by being used, and tells nobody else of a change.
    joined.variables = [...read].filter(
      (binding) => !written.has(binding) && !binding.scope.owner && isVisible(binding),
    );
    joined.imports = [...uses.values()];
    return joined;
  }

  private narrowed(mention: Mention): Mention {
    if (mention.how !== 'render') return mention;
    const [binding, path] = this.module.members.resolve(mention.binding, mention.path);
    return { binding, path, how: mention.how, tag: mention.tag, node: mention.node };
  }

  private isLiveFunction({ binding, path, how }: Mention): boolean {
    return path.length === 0 && typeof how === 'number' && LIVE_FUNCTIONS.has(binding.imported?.source ?? '');
  }

  /** The tags in a function whose components are only right if their parent renders them. */
  needyTagsOf({ info }: Candidate): Set<Node> {
    const tags = new Set<Node>();
    for (const mention of this.directOf(info).mentions) {
      if (!mention.tag || mention.how === 'read') continue;
      const { binding, path, how, tag } = this.narrowed(mention);
      const { imports } = this.module;
      if (
        binding.imported ? imports.needsParent(useOfImport(importedOf(binding, path), how)) : this.needsParent(binding)
      )
        tags.add(tag!.node);
    }
    return tags;
  }

  private needsParent(binding: Binding): boolean {
    const { needsParent, imports } = this.of(binding);
    return needsParent || imports.some((use) => this.module.imports.needsParent(use));
  }

  /** Whether the component of a tag may have this habit. So may any that is not known. */
  may(habit: Habit, tag: Value): boolean {
    const [binding, use] = this.useOf(tag);
    if (!binding?.init && !use) return true;
    const own = use ? undefined : this.of(binding!);
    return !!own?.[habit] || (own?.imports ?? [use!]).some((each) => this.module.imports.may(habit, each));
  }

  /** Whether a tag names a compiled component, which says for itself if it needs its parent's render. */
  isOwnComponent(tag: Value): boolean {
    const [binding, use] = this.useOf(tag);
    return use ? this.module.imports.isOwnComponent(use) : !!binding && this.module.isCompiled(binding);
  }

  /** The variable that a tag names, and the import if that is one. */
  useOf(tag: Value): [Binding | undefined, ImportUse | undefined] {
    const steps: string[] = [];
    for (; tag.op === 'member'; tag = tag.operands[0]) steps.unshift(tag.data.name);
    if (tag.op !== 'global' || !tag.data.binding || tag.data.binding.assigned) return [undefined, undefined];
    const [binding, path] = this.module.members.resolve(tag.data.binding, steps);
    if (binding.imported) return [binding, useOfImport(importedOf(binding, path), 'render')];
    return [path.length === 0 || path[0] === 'Provider' ? binding : undefined, undefined];
  }
}
