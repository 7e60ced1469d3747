import type { Node, Program } from './ast.ts';
import { type Candidate, discover, printCandidate } from './discover/index.ts';
import { printInference } from './infer/index.ts';
import { ModuleFacts } from './infer/module.ts';
import { printUnit } from './lower/print.ts';
import type { Settings } from './options.ts';
import type { Edit, Plan } from './plan/edits.ts';
import { planFile, planFunction } from './plan/index.ts';
import { Names } from './plan/names.ts';
import { printEdits } from './plan/print.ts';
import { planVariables } from './plan/variables.ts';
import { findOmissions } from './regions/dependencies.ts';
import { Children } from './regions/children.ts';
import type { Inference } from './infer/facts.ts';
import type { Regions } from './regions/types.ts';
import { copiesFor } from './regions/copies.ts';
import { HandlerFinder, NO_HANDLERS } from './regions/handlers.ts';
import { commitsSeenBy } from './plan/owner.ts';
import { findRegions } from './regions/index.ts';
import { printRegions } from './regions/print.ts';
import { adviceFor, reasonToSkip } from './report/advice.ts';
import { announce, diagnosticsOf, type Outcome, reportOf } from './report/index.ts';
import type { Diagnostic, FunctionReport, Host } from './report/types.ts';
import { formatOf, isCompiled } from './discover/file.ts';

/** A build reads neither `diagnostics` nor `functions`, so they are put into words when something asks. */
export class Compilation {
  #dependencies: string[] | undefined;
  #diagnostics: Diagnostic[] | undefined;
  #functions: FunctionReport[] | undefined;

  constructor(
    /** Missing if the file stays as it is. */
    readonly plan: Plan | undefined,
    private readonly outcomes: readonly Outcome[],
    private readonly host: Host,
    private readonly module?: ModuleFacts,
  ) {}

  /** The other files on which the output rests. */
  get dependencies(): string[] {
    return (this.#dependencies ??= this.module?.imports.dependencies() ?? []);
  }

  get diagnostics(): Diagnostic[] {
    return (this.#diagnostics ??= this.outcomes.flatMap((outcome) => diagnosticsOf(outcome, this.host)));
  }

  get functions(): FunctionReport[] {
    return (this.#functions ??= this.outcomes.map((outcome) => reportOf(outcome, this.module!, this.host)));
  }
}

/** A cheap test of a file's text. Without JSX, a hook or a directive there is nothing to compile. */
export const REACT_HINT = /(\b|_)use[A-Z\d$_(<.]|\buse [(mf]|\/\s*>|<\s*\//;

export const mayHoldReact = (source: string, { compilationMode }: Settings): boolean =>
  compilationMode === 'all' || REACT_HINT.test(source);

/** A file without React may still have a variable that a render reads: one that it assigns, or an object that it keeps. */
export const COMPILE_HINT = new RegExp(
  `${REACT_HINT.source}|(^|\\n)(export )?((let|var) |const [\\w$]+(:[^=\\n]*)? =\\s*\\(?(new |[{\\[]))|i18next|valtio|mobx`,
);

export const mayNeedCompiling = (source: string, { compilationMode }: Settings): boolean =>
  compilationMode === 'all' || COMPILE_HINT.test(source);

function compileFunction(
  candidate: Candidate,
  module: ModuleFacts,
  names: Names,
  settings: Settings,
  host: Host,
): Outcome {
  const { info, takesProps, name } = candidate;
  if (candidate.optedOut || candidate.skipped)
    return { candidate, skipped: candidate.optedOut ? undefined : candidate.skipped, edits: [] };
  try {
    const inference = module.inferenceFor(candidate);
    const omissions = findOmissions(inference);
    const advice = (): ReturnType<typeof adviceFor> => adviceFor(inference, omissions);
    const skipped = reasonToSkip(candidate, inference);
    if (skipped) return { candidate, skipped, advice, edits: [] };
    const regionsOf = (each: Inference): Regions => {
      const { rows, audit } = settings;
      const commits = commitsSeenBy(candidate, each, settings, host);
      const handlers = commits ? new HandlerFinder(each, module, rows, commits === 'if-rendered') : NO_HANDLERS;
      const own = each === inference ? omissions : findOmissions(each);
      return findRegions(each, { rows, audit, takesProps, omissions: own, children: new Children(module), handlers });
    };
    let regions = regionsOf(inference);
    const copies = copiesFor(regions);
    const withCopies = copies && regionsOf(module.inferenceWith(candidate, { copies: copies.before }));
    if (withCopies && [...withCopies.cached.keys()].some(({ node }) => copies.originals.includes(node)))
      regions = withCopies;
    const rework: Outcome['rework'] = (substitutes) => regionsOf(module.inferenceWith(candidate, { substitutes }));
    return { candidate, regions, rework, advice, edits: planFunction(candidate, regions, names, settings, host) };
  } catch (error) {
    const subject = error instanceof RangeError ? name : error instanceof Error ? error.message : String(error);
    return {
      candidate,
      skipped: { code: error instanceof RangeError ? 'too-deep' : 'internal-error', node: info.node, subject },
      edits: [],
    };
  }
}

export function compile(program: Program, settings: Settings, host: Host): Compilation {
  const discovery = discover(program, settings, host.leavesOut);
  if (isCompiled(program, discovery.file)) return new Compilation(undefined, [], host);
  const module = new ModuleFacts(discovery, settings, host);
  const names = new Names(discovery.file);
  const outcomes = [...discovery.candidates.values()].map((candidate) =>
    compileFunction(candidate, module, names, settings, host),
  );
  announce(outcomes, settings, host);

  const changed: { node: Node; edits: Edit[] }[] = outcomes
    .filter(({ edits }) => edits.length > 0)
    .map(({ candidate, edits }) => ({ node: candidate.info.node, edits }));
  const compiled = outcomes.flatMap(({ candidate, regions }) => (regions ? candidate : []));
  const variables = planVariables(program, discovery, compiled, module, names, settings, host);
  const isEmitted = changed.length + variables.length > 0 && !settings.noEmit;
  const plan = isEmitted
    ? planFile(changed, variables, names, formatOf(program, discovery.file, host.filename), settings, host)
    : undefined;
  return new Compilation(plan, outcomes, host, module);
}

export const PHASES = ['discover', 'lower', 'infer', 'regions', 'plan'] as const;
export type Phase = (typeof PHASES)[number];

/** What a phase makes of each function of a file, or of the one with this name. */
export function printPhase(program: Program, settings: Settings, host: Host, phase: Phase, name?: string): string {
  const discovery = discover(program, settings);
  const module = new ModuleFacts(discovery, settings, host);
  const names = new Names(discovery.file);
  const print = (candidate: Candidate): string => {
    const { regions, edits, skipped } = compileFunction(candidate, module, names, settings, host);
    const title = printCandidate({ ...candidate, skipped });
    if (phase === 'discover' || !regions) return title;
    const printers = {
      lower: () => printUnit(regions.inference.unit),
      infer: () => printInference(regions.inference),
      regions: () => printRegions(regions, host),
      plan: () => printEdits(edits, host),
    };
    return `${title}\n${printers[phase]().replaceAll(/^/gm, '  ')}`;
  };
  return [...discovery.candidates.values()]
    .filter((candidate) => name === undefined || candidate.name === name)
    .map(print)
    .join('\n');
}
