import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { analyse, type Analysis } from '../analyse.ts';
import { colorDiff, unifiedDiff } from '../diff.ts';
import { EXIT, type ExitCode, UsageError } from '../errors.ts';
import { findFiles } from '../files.ts';
import { settingsOf } from '../options.ts';
import { withMark } from '../read.ts';
import { printFailure, run, type RunFlags } from '../run.ts';
import { colors, print, printable, printableLines, printNote, write } from '../terminal.ts';
import { count } from '../words.ts';

interface Flags extends RunFlags {
  full?: true;
  stdinFilename: string;
}

/** A pipe gets the exact text, line ends and all. */
const isForPeople = process.stdout.isTTY || colors.isColorSupported;

function printDiff({ path, source, code }: Analysis): void {
  if (code === source.text) return;
  if (source.encoding === 'utf-16') {
    printNote(
      `${printable(path)} is UTF-16. Its diff is UTF-8, which git applies only with a working-tree-encoding attribute.`,
    );
  }
  const diff = unifiedDiff(path, withMark(source.text, source), withMark(code, source));
  write(isForPeople ? colorDiff(diff) : diff);
}

function printWhole({ path, source, code }: Analysis, isOneOfMany: boolean): void {
  const text = isForPeople ? printableLines(code) : withMark(code, source);
  if (isOneOfMany) print(colors.bold(`// ${printable(path)}`), text);
  else write(text);
}

export async function preview(paths: string[], flags: Flags): Promise<ExitCode> {
  const settings = await settingsOf(flags);
  const wanted = { code: true };
  const show = (analysis: Analysis, total: number): void =>
    flags.full ? printWhole(analysis, total > 1) : printDiff(analysis);

  if (paths.includes('-')) {
    if (paths.length > 1) throw new UsageError('- reads standard input, and goes with no other path.');
    const result = analyse(resolve(flags.stdinFilename), settings, wanted, await buffer(process.stdin));
    if ('error' in result) printFailure(result);
    else show(result, 1);
    return 'error' in result ? EXIT.failed : EXIT.fine;
  }

  const { files } = await findFiles(paths, settings);
  let changed = 0;
  const failures = await run({ files, settings, wanted, jobs: flags.jobs }, (analysis) => {
    if (analysis.code !== analysis.source.text) changed++;
    show(analysis, files.length);
  });
  if (!flags.full) printNote(`${changed} of ${count(files.length, 'file')} would change. Nothing was written.`);
  return failures.length > 0 ? EXIT.failed : EXIT.fine;
}
