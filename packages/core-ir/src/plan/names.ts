import type { FileScopes } from '../discover/scopes.ts';
import type { Expression, Import } from './edits.ts';

type RuntimeFunction =
  | 'useCache'
  | 'useCacheWithHandlers'
  | 'useGatedCache'
  | 'inside'
  | 'copy'
  | 'dated'
  | 'fields'
  | 'guard'
  | 'live'
  | 'data'
  | 'part'
  | 'row'
  | 'rows'
  | 'endRows'
  | 'over'
  | 'pool'
  | 'local'
  | 'lent'
  | 'called'
  | 'pure'
  | 'relied'
  | 'peek'
  | 'provide'
  | 'share'
  | 'watch'
  | 'typed'
  | 'expected'
  | 'later'
  | 'note'
  | 'unless'
  | 'tuple'
  | 'nothing'
  | 'named'
  | 'fallback'
  | 'isFallback'
  | 'audit'
  | 'auditFields'
  | 'auditReading';

/** Gives out names that the file does not use, and keeps the list of what it needs of the runtime. */
export class Names {
  readonly imported: Import['names'] = [];

  /** The variables of the module that stand for functions without a name. */
  readonly owners: Expression[] = [];

  constructor(private readonly file: FileScopes) {}

  free(wanted: string): string {
    let name = wanted;
    while (this.file.names.has(name)) name += '$';
    return name;
  }

  newOwner(): Expression {
    this.owners.push({ kind: 'name', name: this.free(`owner${this.owners.length + 1}`) });
    return this.owners.at(-1)!;
  }

  runtime(imported: RuntimeFunction): Expression {
    let entry = this.imported.find((other) => other.imported === imported);
    if (!entry) this.imported.push((entry = { imported, local: this.free(imported) }));
    return { kind: 'name', name: entry.local };
  }
}
