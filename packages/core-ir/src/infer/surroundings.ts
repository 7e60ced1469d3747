// Joins what the functions of a file read beside their inputs, as they call and render one another.
import { unwrap } from '../ast.ts';
import type { Candidate } from '../discover/index.ts';
import type { Binding, FunctionInfo } from '../discover/scopes.ts';
import type { Value } from '../lower/ir.ts';
import type { Ambient, Imported, ImportUse } from '../summaries/types.ts';
import { type Direct, directOfFunction, directOfInitialiser, type Mention, newDirect } from './ambient.ts';
import type { ModuleFacts } from './module.ts';

/** Like `Ambient`, with the variables themselves. */
export interface Joined extends Omit<Ambient, 'variables'> {
  variables: Binding[];
}

export function importedOf({ imported }: Binding, path: readonly string[] = []): Imported {
  const { source, name } = imported!;
  return { source, path: name === '*' ? [...path] : [name, ...path] };
}

export class Surroundings {
  private readonly directs = new Map<Binding | FunctionInfo, Direct>();
  private readonly needy = new Map<Binding, boolean>();

  constructor(private readonly module: ModuleFacts) {}

  private directOf(subject: Binding | FunctionInfo): Direct {
    const { module } = this;
    let direct = this.directs.get(subject);
    if (direct) return direct;
    if ('calls' in subject) direct = subject.dynamic ? newDirect() : directOfFunction(module.inferenceOf(subject));
    else direct = subject.init ? directOfInitialiser(module.file, subject) : newDirect();
    this.directs.set(subject, direct);
    return direct;
  }

  of(start: Binding | FunctionInfo): Joined {
    const joined: Joined = { needsParent: false, isVolatile: false, variables: [], imports: [] };
    const [read, written, uses] = [new Set<Binding>(), new Set<Binding>(), new Map<string, ImportUse>()];
    const use = (each: ImportUse): void => void uses.set(`${each.source} ${each.path.join()} ${each.how}`, each);
    const reached = new Set([start]);
    const methods = new Set<Binding | FunctionInfo>();
    for (const subject of reached) {
      const { needsParent, isVolatile, mentions, writes, functions, imports } = this.directOf(subject);
      joined.needsParent ||= needsParent;
      joined.isVolatile ||= isVolatile;
      // Of an object's functions, the one that writes a variable need not run with the one that reads it.
      if (!methods.has(subject)) for (const binding of writes) written.add(binding);
      for (const info of functions) {
        const isMethod = !('calls' in subject) && !this.module.isCompiled(subject) && !this.module.isFunction(subject);
        if (isMethod) methods.add(info);
        if (!isMethod || (!info.dynamic && this.module.inferenceOf(info).observable)) reached.add(info);
      }
      imports.forEach(use);
      for (const mention of mentions) {
        const { binding, path, how } = mention;
        const change = 'calls' in subject || how !== 'render' ? this.module.changeOf(binding) : undefined;
        if (change && !writes.includes(binding)) read.add(binding);
        joined.isVolatile ||= !!change && (change !== 'assigned' || !!binding.scope.owner);
        // The runtime cannot look into a function, such as i18next's `t`.
        joined.needsParent ||=
          !!change && !!binding.imported && typeof how === 'number' && this.isLiveFunction(mention);
        if (binding.imported) use({ ...importedOf(binding, path), how });
        else if (how !== 'read') reached.add(binding);
      }
    }
    // A counter or a cache changes by being used, and tells nobody else of a change.
    joined.variables = [...read].filter((binding) => !written.has(binding) && !binding.scope.owner);
    joined.imports = [...uses.values()];
    return joined;
  }

  private isLiveFunction({ binding, path, how }: Mention): boolean {
    return path.length === 0 && how !== Infinity && binding.imported!.source === 'i18next';
  }

  /** The tags in a function whose components are only right if their parent renders them. */
  needyTagsOf({ info }: Candidate): Set<Value> {
    const tags = new Set<Value>();
    for (const { binding, path, how, tag } of this.directOf(info).mentions) {
      if (!tag || how === 'read') continue;
      const { imports } = this.module;
      if (binding.imported ? imports.needsParent({ ...importedOf(binding, path), how }) : this.needsParent(binding))
        tags.add(tag);
    }
    return tags;
  }

  private needsParent(binding: Binding): boolean {
    if (!this.needy.has(binding)) {
      const info = binding.init && this.module.file.functions.get(unwrap(binding.init));
      const { needsParent, imports } = this.of(info ?? binding);
      this.needy.set(binding, needsParent || imports.some((use) => this.module.imports.needsParent(use)));
    }
    return this.needy.get(binding)!;
  }
}
