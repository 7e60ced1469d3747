// The phases, in order: discover, then for each function lower and infer, regions and plan. Reports are made on demand.
import type { Program } from './ast.ts';
import type { Candidate } from './discover/candidate.ts';
import { formatOf, isCompiled } from './discover/file.ts';
import { discover, type Discovery } from './discover/index.ts';
import { ModuleFacts } from './infer/module/index.ts';
import type { Host } from './link/host.ts';
import type { Settings } from './options.ts';
import { planFile, planFunction } from './plan/index.ts';
import { Names } from './plan/names.ts';
import { planVariables } from './plan/variables.ts';
import { findRegions } from './regions/index.ts';
import type { Subject } from './regions/study.ts';
import { Compilation } from './report/compilation.ts';
import type { Outcome } from './report/index.ts';
import { announce } from './report/logger.ts';
import { failureOf, reasonToSkip } from './report/skips.ts';

/** What the functions of one file share. */
export interface FileContext {
  discovery: Discovery;
  module: ModuleFacts;
  names: Names;
  settings: Settings;
  host: Host;
}

export function contextOfFile(program: Program, settings: Settings, host: Host): FileContext {
  const discovery = discover(program, settings, host.leavesOut);
  return {
    discovery,
    module: new ModuleFacts(discovery, settings, host),
    names: new Names(discovery.file),
    settings,
    host,
  };
}

export function compileFunction(candidate: Candidate, { module, names, settings, host }: FileContext): Outcome {
  if (candidate.optedOut) return { candidate, edits: [] };
  if (candidate.skipped) return { candidate, skipped: candidate.skipped, edits: [] };
  try {
    const inference = module.inferenceFor(candidate);
    const skipped = reasonToSkip(candidate, inference);
    if (skipped) return { candidate, skipped, inference, edits: [] };
    const subject: Subject = { candidate, inference, module, settings, host };
    const regions = findRegions(subject);
    const edits = planFunction(subject, regions, names);
    return { candidate, inference, regions, rework: (substitutes) => findRegions(subject, substitutes), edits };
  } catch (error) {
    return { candidate, skipped: failureOf(candidate, error), edits: [] };
  }
}

export function compile(program: Program, settings: Settings, host: Host): Compilation {
  const context = contextOfFile(program, settings, host);
  const { discovery, module, names } = context;
  if (isCompiled(program, discovery.file)) return new Compilation(undefined, [], host, module);
  const outcomes = [...discovery.candidates.values()].map((candidate) => compileFunction(candidate, context));
  announce(outcomes, settings, host);

  const functions = outcomes.flatMap(({ candidate, edits }) =>
    edits.length > 0 ? { node: candidate.info.node, edits } : [],
  );
  const compiled = outcomes.flatMap(({ candidate, regions }) => (regions ? candidate : []));
  const variables = planVariables(program, discovery, compiled, module, names, settings, host);
  if (functions.length + variables.length === 0 || settings.noEmit)
    return new Compilation(undefined, outcomes, host, module);
  const format = formatOf(program, discovery.file, host.filename);
  return new Compilation(planFile(functions, variables, names, format, settings, host), outcomes, host, module);
}
