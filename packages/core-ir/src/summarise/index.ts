// What may other files know of this one? Its imports stay unknown here, and `link/` follows them.
import type { Program } from '../ast.ts';
import { isOptedOut } from '../discover/directives.ts';
import { discover } from '../discover/index.ts';
import { lookUp } from '../discover/scopes.ts';
import { isVisible, mayShare } from '../infer/module/changes.ts';
import { ModuleFacts } from '../infer/module/index.ts';
import type { ModuleSummary, OwnExport, Reexport } from '../link/summary.ts';
import type { Settings } from '../options.ts';
import { summariseExport } from './export.ts';
import { exportsOf } from './names.ts';

/** The variables that an export is, or reads. */
function sharedBy(exports: ModuleSummary['exports'], module: ModuleFacts): string[] {
  const withMembers = (each: OwnExport | Reexport): (OwnExport | Reexport)[] => [
    each,
    ...('members' in each ? [...(each.members?.values() ?? [])].flatMap(withMembers) : []),
  ];
  const names = [...exports.values()]
    .flatMap(withMembers)
    .flatMap((each) => [each.variable ?? [], 'ambient' in each ? each.ambient.variables : []].flat());
  return [...new Set(names)].filter((name) => name !== 'default' && isVisible(lookUp(module.file.module, name)!));
}

export function summariseModule(
  program: Program,
  settings: Settings,
  filename: string,
  discovery = discover(program, settings),
): ModuleSummary {
  const module = new ModuleFacts(discovery, settings, { filename }, true);
  const exports: ModuleSummary['exports'] = new Map();
  for (const [name, value] of exportsOf(program, module.file.module)) {
    try {
      exports.set(name, 'source' in value ? value : summariseExport(module, value));
    } catch {
      // What the compiler fails on is unknown code.
    }
  }
  const stars = program.body.flatMap((node) =>
    node.type === 'ExportAllDeclaration' && !('exported' in node && node.exported) ? node.source.value : [],
  );
  return { exports, stars, shared: isOptedOut(program) || !mayShare(module) ? [] : sharedBy(exports, module) };
}
