import { createRequire } from 'node:module';
import { OptionError, PHASES } from '@automemo/core-ir';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { EXIT, type ExitCode, UsageError } from './errors.ts';
import { addCompilerFlags } from './options.ts';
import { printError, surviveClosedPipe } from './terminal.ts';

const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  automemo ${line}`).join('\n')}`;

function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 1.');
  return Number(text);
}

/** Each command loads its module, and with it its libraries, only when it runs. */
function createProgram(finish: (code: ExitCode) => void): Command {
  const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
  const program = new Command('automemo')
    .description('See what the automemo compiler does to React code, and why.')
    .version(version)
    .exitOverride()
    .showHelpAfterError('Add --help for the usage.')
    .addHelpText(
      'after',
      `${examples(
        'report src                   where does the codebase stand?',
        'explain src/Cart.tsx:Cart    why does this child render again?',
        'preview src/Cart.tsx         what will the code look like?',
        'check src                    does anything break a rule?',
        'bisect -- npm test           which cache makes this fail?',
        'help report                  the flags of one command',
      )}

Exit codes: 0 fine, 1 a file that cannot be read or parsed (or a finding of check, or none of bisect), 2 wrong usage.`,
    );
  const overFiles = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .argument('[paths...]', 'files, folders or globs (default: the current folder)')
      .option('-j, --jobs <count>', 'threads to compile on (default: by the number of files)', positiveInteger);

  overFiles('report', 'count what is compiled and cached, and rank the reasons for the rest')
    .option('--all', 'list every place, not the first few of each kind')
    .option('--json', 'print the whole report as JSON')
    .option('--html <file>', 'write a page to browse, which works offline')
    .addHelpText('after', examples('report src', 'report src --html report.html', "report 'app/**/*.tsx' --json"))
    .action(async (paths, flags) => finish(await (await import('./commands/report.ts')).report(paths, flags)));

  program
    .command('explain')
    .description('annotate a file: what is cached on which keys, what is not, and what makes each child render')
    .argument('<file[:name]>', 'a file, and the name of one component or hook in it, or a line of one')
    .addOption(new Option('--phase <name>', 'print a phase of the compiler instead').choices(PHASES))
    .addHelpText('after', examples('explain Cart.tsx', 'explain Cart.tsx:Total', 'explain Cart.tsx:42 --phase infer'))
    .action(async (target, flags) => finish(await (await import('./commands/explain.ts')).explain(target, flags)));

  overFiles('preview', 'show the compiled code as a diff, and write nothing')
    .option('--full', 'print whole files')
    .option('--stdin-filename <name>', 'the name of the file that the path - reads from standard input', 'stdin.tsx')
    .addHelpText('after', examples('preview src', 'preview src | git apply', 'preview --full - < Cart.tsx'))
    .action(async (paths, flags) => finish(await (await import('./commands/preview.ts')).preview(paths, flags)));

  overFiles('check', 'fail where a function is skipped or a rule of React is broken')
    .option('--baseline <file>', 'fail only on findings that this file does not list')
    .option('--update', 'write the findings to the baseline')
    .addOption(new Option('--format <name>', 'github prints annotations').choices(['text', 'github']).default('text'))
    .addHelpText(
      'after',
      examples(
        'check src',
        'check src --baseline known.json --update',
        'check src --baseline known.json --format github',
      ),
    )
    .action(async (paths, flags) => finish(await (await import('./commands/check.ts')).check(paths, flags)));

  overFiles('build', 'write compiled copies with source maps')
    .requiredOption('-o, --out-dir <folder>', 'where the copies go')
    .addHelpText('after', examples('build src --out-dir compiled'))
    .action(async (paths, flags) => finish(await (await import('./commands/build.ts')).build(paths, flags)));

  program.commands.forEach(addCompilerFlags);

  // The plugins of the command have their own options.
  program
    .command('bisect')
    .description('find the functions whose caches make a command fail')
    .usage('[options] -- <command...>')
    .argument('<command...>', 'a command that fails when the code is compiled; no shell reads its words')
    .option('--write', 'add "use no memo" to the functions that it finds')
    .option('--timeout <seconds>', 'end a run that takes longer, and count it as a failure', positiveInteger)
    .addHelpText('after', examples('bisect -- npm test', 'bisect --write -- npx vitest run cart'))
    .action(async (words, flags) => finish(await (await import('./commands/bisect.ts')).bisect(words, flags)));
  return program;
}

/** Runs the command line, and gives its exit code. */
export async function main(args: string[]): Promise<ExitCode> {
  surviveClosedPipe();
  let exitCode: ExitCode = EXIT.fine;
  try {
    await createProgram((code) => (exitCode = code)).parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.usage;
    if (!(error instanceof UsageError || error instanceof OptionError)) throw error;
    printError(error.message.replace(/^automemo: /, ''));
    return EXIT.usage;
  }
}
