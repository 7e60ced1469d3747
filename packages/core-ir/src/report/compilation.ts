import type { ModuleFacts } from '../infer/module/index.ts';
import type { Host } from '../link/host.ts';
import type { Plan } from '../plan/edits.ts';
import { diagnosticsOf, type Outcome, reportOf } from './index.ts';
import type { Diagnostic, FunctionReport } from './types.ts';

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
    private readonly module: ModuleFacts,
  ) {}

  /** The other files on which the output rests. */
  get dependencies(): string[] {
    return (this.#dependencies ??= this.module.imports.dependencies());
  }

  get diagnostics(): Diagnostic[] {
    return (this.#diagnostics ??= this.outcomes.flatMap((outcome) => diagnosticsOf(outcome, this.host)));
  }

  get functions(): FunctionReport[] {
    return (this.#functions ??= this.outcomes.map((outcome) => reportOf(outcome, this.module, this.host)));
  }
}
