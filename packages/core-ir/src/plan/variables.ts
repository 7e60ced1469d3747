// A module tells the runtime of its changing variables that a render may read, and of those that its components read.
import type { Program } from '../ast.ts';
import type { Candidate } from '../discover/candidate.ts';
import type { Discovery } from '../discover/index.ts';
import type { Binding } from '../discover/scopes.ts';
import { mayShare } from '../infer/module/changes.ts';
import type { ModuleFacts } from '../infer/module/index.ts';
import type { Host } from '../link/host.ts';
import { nameOfVariable } from '../link/index.ts';
import type { Settings } from '../options.ts';
import { summariseModule } from '../summarise/index.ts';
import { call, literal, run, variable } from './build.ts';
import type { Statement } from './edits.ts';
import type { Names } from './names.ts';

export function planVariables(
  program: Program,
  discovery: Discovery,
  compiled: readonly Candidate[],
  module: ModuleFacts,
  names: Names,
  settings: Settings,
  { filename, modules }: Host,
): Statement[] {
  const shared = new Set<Binding>();
  const watched = new Set<string>();
  // Other files go by the summary, so it decides.
  if (modules && mayShare(module))
    for (const name of summariseModule(program, settings, filename, discovery).shared)
      shared.add(discovery.file.module.bindings!.get(name)!);
  for (const { info, tracked } of compiled) {
    // Its tracker renders it when what it has read changes.
    if (tracked) continue;
    const { variables, imports } = module.surroundings.of(info);
    for (const binding of variables) {
      shared.add(binding);
      watched.add(nameOfVariable(filename, binding.name));
    }
    for (const use of imports) for (const name of module.imports.variablesOf(use)) watched.add(name);
  }
  const statements = [...shared].map((binding) => {
    const name = literal(nameOfVariable(filename, binding.name));
    return run(call(names.runtime('share'), name, { kind: 'thunk', value: variable(binding) }));
  });
  if (watched.size > 0) statements.push(run(call(names.runtime('watch'), ...[...watched].sort().map(literal))));
  return statements;
}
