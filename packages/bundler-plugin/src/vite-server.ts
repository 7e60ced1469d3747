// Compiles a file again in Vite's dev server when one on which it rests has changed. `addWatchFile` would do that for
// every edit, and as if by an import, so that an update which a component accepts could reload the page.
import { sweep } from '@automemo/imports';
import { type Compiled, compileFile, type Job } from './compile.ts';

export interface ModuleGraph {
  getModuleById(id: string): object | undefined;
  invalidateModule(module: object): void;
}

interface Served {
  job: Job;
  code: string | undefined;
  isOutdated: Compiled['isOutdated'];
}

/** The modules of one environment. */
export class ServedModules {
  private readonly served = new Map<string, Served>();
  private readonly invalidated = new Set<object>();

  constructor(private readonly graph: ModuleGraph) {}

  add(id: string, job: Job, { output, isOutdated }: Compiled): void {
    // A trial is none of the user's business.
    const settings = { ...job.settings, logger: null, panicThreshold: 'none' } as const;
    this.served.set(id, { job: { ...job, settings, warn() {} }, code: output?.code, isOutdated });
  }

  /** Invalidates those whose output is now another. */
  invalidate(changedFile: string): void {
    sweep();
    for (const [id, served] of this.served) {
      if (served.job.filename === changedFile || !served.isOutdated()) continue;
      const { output, isOutdated } = compileFile(served.job);
      served.isOutdated = isOutdated;
      const module = this.graph.getModuleById(id);
      if (!module || output?.code === served.code) continue;
      this.served.delete(id);
      this.graph.invalidateModule(module);
      this.invalidated.add(module);
    }
  }

  takeInvalidated(): object[] {
    const modules = [...this.invalidated];
    this.invalidated.clear();
    return modules;
  }
}
