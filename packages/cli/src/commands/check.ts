import { relative } from 'node:path';
import { type Diagnostic, DIAGNOSTICS } from '@automemo/core-ir';
import { codeFrameColumns } from '@babel/code-frame';
import type { Analysis } from '../analyse.ts';
import { Baseline } from '../baseline.ts';
import { EXIT, type ExitCode, UsageError } from '../errors.ts';
import { findFiles } from '../files.ts';
import { oneLine, PAINTS, placeOf } from '../format.ts';
import { settingsOf } from '../options.ts';
import { slashed } from '../paths.ts';
import { run, type RunFlags } from '../run.ts';
import { colors, print, printable, printableLines } from '../terminal.ts';
import { count } from '../words.ts';

interface Flags extends RunFlags {
  baseline?: string;
  update?: true;
  format: 'text' | 'github';
}

/** A frame around a minified line would bury the message. */
const LONGEST_FRAME = 2000;

function printText(
  { path, source }: Analysis,
  { code, severity, function: name, loc, message, fix }: Diagnostic,
): void {
  const start = { line: loc.start.line, column: loc.start.column + 1 };
  const end = loc.end.line === start.line ? { line: start.line, column: loc.end.column + 1 } : undefined;
  const frame = codeFrameColumns(source.text, { start, end }, { linesAbove: 1, linesBelow: 1 });
  print(
    `${colors.bold(placeOf(path, loc))}  ${PAINTS[severity](`${severity} ${code}`)} in ${oneLine(name)}`,
    `  ${oneLine(message)} ${DIAGNOSTICS[code].cost}`,
    ...(frame.length > LONGEST_FRAME ? [] : [printableLines(frame).replaceAll(/^/gm, '  ')]),
    `  Fix: ${fix}`,
    '',
  );
}

/** A workflow command. The runner decodes these escapes, so no name or source text can start another command. */
function printAnnotation(
  level: string,
  path: string,
  properties: Record<string, string | number | undefined>,
  message: string,
): void {
  const escape = (text: string, special: RegExp): string => printable(text.replaceAll(special, encodeURIComponent));
  // GitHub finds files from the top of the checkout, wherever the step runs.
  const file = slashed(relative(process.env.GITHUB_WORKSPACE ?? '.', path));
  const list = Object.entries({ file, ...properties })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`);
  print(`::${level} ${list.join(',')}::${escape(message, /[%\r\n]/g)}`);
}

function printGithub(
  { path }: Analysis,
  { code, severity, function: name, loc: { start, end }, message, fix }: Diagnostic,
): void {
  // GitHub takes columns only for an annotation on one line.
  const columns = start.line === end.line ? { col: start.column + 1, endColumn: end.column + 1 } : {};
  const properties = { line: start.line, endLine: end.line, ...columns, title: `automemo ${code} in ${name}` };
  printAnnotation(severity, path, properties, `${message} ${DIAGNOSTICS[code].cost}\nFix: ${fix}`);
}

export async function check(paths: string[], flags: Flags): Promise<ExitCode> {
  const { update = false, format, jobs } = flags;
  if (update && flags.baseline === undefined)
    throw new UsageError('--update needs --baseline FILE, the file to write.');
  const settings = await settingsOf(flags);
  const baseline = flags.baseline === undefined ? undefined : new Baseline(flags.baseline, update);
  const { files } = await findFiles(paths, settings);
  let functions = 0;
  let found = 0;
  let fresh = 0;

  const failures = await run({ files, settings, wanted: { reports: true }, jobs }, (analysis) => {
    const findings = analysis.diagnostics.filter(({ severity }) => severity !== 'advice');
    const news = baseline?.sift(analysis.file, findings) ?? findings;
    functions += analysis.functions.length;
    found += findings.length;
    fresh += news.length;
    if (!update) for (const finding of news) (format === 'github' ? printGithub : printText)(analysis, finding);
  });
  if (format === 'github') {
    for (const { path, error } of failures) {
      printAnnotation('error', path, { line: error.line, col: error.column, title: 'automemo' }, error.message);
    }
  }

  const failed = failures.length > 0 || (fresh > 0 && !update);
  const scope = `${count(functions, 'function')} of ${count(files.length - failures.length, 'file')}`;
  const sentences = [`${count(fresh, baseline ? 'new finding' : 'finding')} in ${scope}.`];
  if (failures.length > 0) sentences.push(`${count(failures.length, 'more file')} could not be checked.`);
  if (baseline && update) {
    baseline.write();
    sentences.push(`The baseline now accepts the ${count(found, 'finding')} of these files.`);
  } else if (baseline) {
    sentences.push(`The baseline accepts ${found - fresh}.`);
    if (baseline.fixed > 0) sentences.push(`It lists ${baseline.fixed} that no longer occur: --update drops them.`);
  }
  print((failed ? PAINTS.error : PAINTS.cached)(sentences.join(' ')));
  return failed ? EXIT.failed : EXIT.fine;
}
