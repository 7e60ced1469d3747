// Runs the user's command, each time with a folder of its own, and leaves neither a file nor a process behind.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BISECT_VARIABLE, type Choice, type MetFunction, readMet, writeChoice } from '@automemo/transform';
import { causeOf, UsageError } from '../errors.ts';

export interface Outcome {
  /** How it has failed, if it has. */
  failure: string | undefined;
  met: MetFunction[] | undefined;
  output: string;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** How long the command has to tidy up after a signal. */
const GRACE = 2000;
const HAS_GROUPS = process.platform !== 'win32';
/** The bundle that this file becomes lies beside it. */
const PRELOAD = fileURLToPath(new URL('bisect-preload.cjs', import.meta.url));

/** Jest and Metro keep their caches in the temporary folder, so each run gets a new one. */
const environmentFor = (run: string, temporary: string): NodeJS.ProcessEnv => ({
  ...process.env,
  [BISECT_VARIABLE]: run,
  TMPDIR: temporary,
  ...(!HAS_GROUPS && { TEMP: temporary, TMP: temporary }),
  BABEL_DISABLE_CACHE: '1',
  NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --require ${JSON.stringify(PRELOAD)}`.trim(),
});

/** To the command, and all that it has started. */
function send(child: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (HAS_GROUPS && child.pid) process.kill(-child.pid, signal);
    else child.kill(signal);
  } catch {
    // They have all ended.
  }
}

const remove = (folder: string): void => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });

function newFolder(): string {
  try {
    // The name is short, since a socket in it may only have a path of about 100 characters.
    return realpathSync(mkdtempSync(join(tmpdir(), 'automemo-')));
  } catch (error) {
    throw new UsageError(`cannot make a folder in ${tmpdir()}: ${causeOf(error)}.`);
  }
}

export class Runner {
  runs = 0;
  readonly #folder = newFolder();
  #child: ChildProcess | undefined;
  #signal: NodeJS.Signals | undefined;

  constructor(
    private readonly words: readonly string[],
    private readonly seconds: number | undefined,
  ) {
    for (const signal of SIGNALS) process.on(signal, this.#interrupt);
  }

  readonly #interrupt = (signal: NodeJS.Signals): void => {
    const child = this.#child;
    this.#signal = signal;
    if (!child) return this.close();
    send(child, signal);
    setTimeout(() => send(child, 'SIGKILL'), GRACE).unref();
  };

  /** After a signal, this process then ends by it. */
  close(): void {
    remove(this.#folder);
    for (const signal of SIGNALS) process.off(signal, this.#interrupt);
    if (this.#signal) process.kill(process.pid, this.#signal);
  }

  async run(choice: Choice): Promise<Outcome> {
    const run = join(this.#folder, String(++this.runs));
    const [temporary, log] = [join(run, 't'), join(run, 'output')];
    mkdirSync(temporary, { recursive: true });
    writeChoice(run, choice);
    const failure = await this.#execute(environmentFor(run, temporary), log);
    if (this.#signal) this.close();
    const outcome = { failure, met: readMet(run), output: readFileSync(log, 'utf8') };
    remove(run);
    return outcome;
  }

  /** Without a terminal as its input, a test runner does not start to watch. */
  async #execute(env: NodeJS.ProcessEnv, log: string): Promise<string | undefined> {
    const [command, ...args] = this.words;
    const output = openSync(log, 'a');
    let timer: NodeJS.Timeout | undefined;
    let isLate = false;
    try {
      const child = (this.#child = spawn(command, args, {
        env,
        stdio: ['ignore', output, output],
        detached: HAS_GROUPS,
      }));
      const giveUp = (): void => {
        isLate = true;
        send(child, 'SIGKILL');
      };
      if (this.seconds) timer = setTimeout(giveUp, Math.min(this.seconds * 1000, 2 ** 31 - 1));
      const [code, signal] = (await once(child, 'exit')) as [number | null, string | null];
      send(child, 'SIGKILL');
      if (isLate) return `no end after ${this.seconds} s`;
      return code === 0 ? undefined : (signal ?? `exit code ${code}`);
    } catch (error) {
      throw new UsageError(`cannot run "${command}": ${whyNotStarted(error, command)}`);
    } finally {
      clearTimeout(timer);
      closeSync(output);
      this.#child = undefined;
    }
  }
}

function whyNotStarted(error: unknown, command: string): string {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'EACCES') return 'it is not executable.';
  if (code !== 'ENOENT') return causeOf(error);
  return /[\s=]/.test(command)
    ? 'there is no such program. No shell reads the command, so give each word by itself.'
    : 'there is no such program. For one in node_modules, start with npx.';
}
