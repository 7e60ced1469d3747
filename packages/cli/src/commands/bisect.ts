import { stripVTControlCharacters } from 'node:util';
import { type Choice, keyOf, type MetFunction } from '@automemo/transform';
import { writeDirective } from '../bisect/directives.ts';
import { type Outcome, Runner } from '../bisect/runner.ts';
import { search } from '../bisect/search.ts';
import { printVerdict, titleOf } from '../bisect/verdict.ts';
import { causeOf, EXIT, type ExitCode } from '../errors.ts';
import { print, printableLines, printError, printNote } from '../terminal.ts';
import { count } from '../words.ts';

interface Flags {
  write?: true;
  timeout?: number;
}

const LAST_LINES = 20;

/** The runs have shown that there is no function to find. */
class DeadEnd extends Error {
  constructor(
    message: string,
    /** What the command has printed. */
    readonly output = '',
  ) {
    super(message);
  }
}

const UNSEEN =
  'no automemo plugin met a component or hook in this run. The command has to compile the code itself, with a plugin ' +
  'that runs in Node (the SWC plugin does not), and to hand its environment on.';

/** The runs of one search. A function is the same object in all of them. */
class Session {
  readonly functions = new Map<string, MetFunction>();
  /** That of the last run. */
  output = '';

  constructor(private readonly runner: Runner) {}

  async #run(kind: Choice['kind'], listed: readonly MetFunction[], what: string): Promise<Outcome> {
    process.stderr.write(`Run ${this.runner.runs + 1}, ${what}: `);
    const outcome = await this.runner.run({ kind, keys: listed.map(keyOf) }).catch((error: unknown) => {
      printNote('does not start');
      throw error;
    });
    printNote(outcome.failure ? `fails (${outcome.failure})` : 'passes');
    this.output = outcome.output;
    if (!outcome.met) throw new DeadEnd(UNSEEN, outcome.output);
    return outcome;
  }

  async failsWith(compiled: readonly MetFunction[]): Promise<boolean> {
    const what = compiled.length > 0 ? `${compiled.length} of ${this.functions.size} compiled` : 'nothing compiled';
    return !!(await this.#run('only', compiled, what)).failure;
  }

  /** A run that gets further than the earlier ones may meet new functions. */
  async suspectsWithout(leftOut: readonly MetFunction[]): Promise<MetFunction[] | undefined> {
    const what = leftOut.length > 0 ? `all but ${leftOut.length} compiled` : 'all compiled';
    const { failure, met = [] } = await this.#run('except', leftOut, what);
    for (const each of met) if (!this.functions.has(keyOf(each))) this.functions.set(keyOf(each), each);
    return failure ? [...new Set(met.map(keyOf))].sort().map((key) => this.functions.get(key)!) : undefined;
  }
}

async function findCulprits(runner: Runner): Promise<MetFunction[]> {
  const session = new Session(runner);
  const suspects = await session.suspectsWithout([]);
  if (!suspects) throw new DeadEnd('the command passes with everything compiled, so there is nothing to find.');
  if (await session.failsWith([]))
    throw new DeadEnd('the command also fails with nothing compiled, so no cache is the cause.', session.output);
  const verdict = await search(suspects, session);
  if (!verdict)
    throw new DeadEnd('the command both passes and fails with nothing compiled, so it is flaky.', session.output);
  printVerdict(verdict, session.functions.size, runner.runs);
  return verdict.culprits;
}

function writeAll(culprits: readonly MetFunction[]): ExitCode {
  let written = 0;
  for (const culprit of culprits) {
    try {
      writeDirective(culprit);
      written++;
    } catch (error) {
      printError(`cannot opt out ${titleOf(culprit)}: ${causeOf(error)}`);
    }
  }
  print('', `Wrote "use no memo" into ${count(written, 'function')}.`);
  return written === culprits.length ? EXIT.fine : EXIT.failed;
}

export async function bisect(words: string[], { write, timeout }: Flags): Promise<ExitCode> {
  const runner = new Runner(words, timeout);
  try {
    const culprits = await findCulprits(runner);
    if (write) return writeAll(culprits);
    print('', 'Mend the cause, or start each of these functions with "use no memo", as --write does.');
    return EXIT.fine;
  } catch (error) {
    if (!(error instanceof DeadEnd)) throw error;
    const tail = stripVTControlCharacters(error.output).trim().split('\n').slice(-LAST_LINES).join('\n');
    printError(error.message);
    if (tail) printNote(`\nIts output ends:\n${printableLines(tail)}`);
    return EXIT.failed;
  } finally {
    runner.close();
  }
}
