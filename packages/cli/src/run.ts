import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import type { Settings } from '@automemo/core-ir';
import { analyse, type Analysis, type Failure, type Wanted } from './analyse.ts';
import type { CompilerFlags } from './options.ts';
import { clearProgress, printError, showProgress } from './terminal.ts';

export interface RunFlags extends CompilerFlags {
  jobs?: number;
}

export interface Job {
  files: string[];
  settings: Settings;
  wanted: Wanted;
  /** The index of the first file that no thread has taken. */
  next: Int32Array;
}

/** Each thread loads and warms up the compiler anew, which only pays with about this many files. */
const FILES_PER_THREAD = 350;
/** Each also has a heap of its own. */
const MOST_THREADS = 4;

const threadsFor = (files: number): number =>
  Math.min(availableParallelism(), Math.floor(files / FILES_PER_THREAD), MOST_THREADS);

/** A run lasts seconds. By default V8 spends more of them on optimising the compiler than that wins back. */
function optimiseLess(): void {
  // Later versions of V8 do not know this flag, and would say so.
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=500000');
}

export function printFailure({ path, error: { message, line, column, frame } }: Failure): void {
  printError(`${path}${line === undefined ? '' : `:${line}:${column}`}: ${message}`, frame);
}

/** Hands each file's analysis to `use`, in the order of `files`. Prints the failures, and gives them. */
export async function run(
  { files, settings, wanted, jobs = threadsFor(files.length) }: Omit<Job, 'next'> & { jobs?: number },
  use: (analysis: Analysis) => void,
): Promise<Failure[]> {
  optimiseLess();
  const next = new Int32Array(new SharedArrayBuffer(4));
  const ready = new Map<number, Analysis | Failure>();
  const failures: Failure[] = [];
  let done = 0;

  function deliver(): void {
    for (let result; (result = ready.get(done)); ready.delete(done++)) {
      if ('error' in result) {
        failures.push(result);
        printFailure(result);
      } else use(result);
    }
    showProgress(done, files.length);
  }

  // A function cannot be sent to a thread.
  const staysHere = settings.logger !== null || typeof settings.sources === 'function';
  const workerData: Job = { files, settings, wanted, next };
  const workers = Array.from({ length: staysHere ? 0 : Math.min(jobs, files.length) - 1 }, () =>
    new Worker(new URL('cli-worker.js', import.meta.url), { workerData }).on('message', ([index, result]) =>
      ready.set(index, result),
    ),
  );
  const exits = Promise.allSettled(workers.map((worker) => once(worker, 'exit')));
  try {
    for (let index; (index = Atomics.add(next, 0, 1)) < files.length;) {
      ready.set(index, analyse(files[index], settings, wanted));
      if (workers.length > 0) await setImmediate();
      deliver();
    }
    await exits;
    // What is missing now was taken by a thread that died.
    for (deliver(); done < files.length; deliver()) ready.set(done, analyse(files[done], settings, wanted));
    return failures;
  } finally {
    Atomics.store(next, 0, files.length);
    clearProgress();
  }
}
