import type { Failure } from '../analyse.ts';
import { EXIT, type ExitCode, UsageError } from '../errors.ts';
import { findFiles } from '../files.ts';
import { oneLine, PAINTS, placeOf, quoted } from '../format.ts';
import { type PageFile, pageFileOf, pageOf } from '../html.ts';
import { settingsOf } from '../options.ts';
import { isScript } from '../paths.ts';
import { run, type RunFlags } from '../run.ts';
import { type FileReport, type Group, groupsOf, totalsOf } from '../summary.ts';
import { colors, print, printable, printNote } from '../terminal.ts';
import { count } from '../words.ts';
import { writeWhole } from '../write.ts';

interface Flags extends RunFlags {
  all?: true;
  json?: true;
  html?: string;
}

const JSON_VERSION = 1;
const FIRST_FEW = 3;
const SECTIONS: [Group['kind'], string][] = [
  ['error', 'Skipped functions'],
  ['warning', 'Broken rules'],
  ['advice', 'Advice'],
  ['uncached', 'Values that are not cached'],
  ['redundant', 'Hand-written memoization that can go'],
];

function printGroup({ kind, code, title, fix, places }: Group, most: number): void {
  const indent = ' '.repeat(8);
  print(`${colors.bold(String(places.length).padStart(6))}  ${PAINTS[kind](code)}  ${title}`, `${indent}Fix: ${fix}`);
  for (const { path, loc, function: name, message } of places.slice(0, most)) {
    print(`${indent}${colors.dim(placeOf(path, loc))}  ${oneLine(name)}${message && `: ${oneLine(message)}`}`);
  }
  if (places.length > most) print(colors.dim(`${indent}and ${places.length - most} more (--all lists them)`));
}

function printSummary(files: FileReport[], failures: Failure[], most: number): void {
  const { components, hooks, compiled, skipped, optedOut, cached, perRow, uncached } = totalsOf(files);
  const found = components + hooks;
  const share = found > 0 ? ` (${Math.floor((100 * compiled) / found)}%)` : '';
  print(
    colors.bold(`${count(components, 'component')} and ${count(hooks, 'hook')} in ${count(files.length, 'file')}`),
    `  Functions  ${PAINTS.cached(`${compiled} compiled`)}${share}, ${skipped} skipped, ${optedOut} opted out`,
    `  Values     ${PAINTS.cached(`${cached} cached`)} (${perRow} for each row of a list), ${uncached} not cached`,
  );
  if (failures.length > 0) print(PAINTS.error(`  ${count(failures.length, 'more file')} could not be compiled`));

  const groups = groupsOf(files);
  const sections = SECTIONS.map(([kind, title]) => ({
    title,
    own: groups.filter((group) => group.kind === kind),
  })).filter(({ own }) => own.length > 0);
  for (const { title, own } of sections) {
    print('', colors.bold(title));
    for (const group of own) printGroup(group, most);
  }
  const first = sections[0]?.own[0].places[0];
  if (first) print('', `Look closer: automemo explain ${quoted(`${first.path}:${first.function}`)}`);
}

export async function report(paths: string[], flags: Flags): Promise<ExitCode> {
  const { html, jobs } = flags;
  if (html !== undefined && isScript(html))
    throw new UsageError(`--html takes the page to write, and ${html} is source code.`);
  const settings = await settingsOf(flags);
  const { files, root } = await findFiles(paths, settings);
  const makesPage = html !== undefined;
  const reports: FileReport[] = [];
  const pageFiles: PageFile[] = [];

  const wanted = { reports: true, code: makesPage, map: makesPage };
  const failures = await run({ files, settings, wanted, jobs }, (analysis) => {
    const { path, functions, diagnostics } = analysis;
    reports.push({ path, functions, diagnostics });
    if (makesPage && functions.length > 0) pageFiles.push(pageFileOf(analysis, root));
  });

  if (flags.json) {
    const failed = failures.map(({ path, error: { message, line, column } }) => ({ path, message, line, column }));
    print(JSON.stringify({ version: JSON_VERSION, totals: totalsOf(reports), files: reports, failures: failed }));
  } else printSummary(reports, failures, flags.all ? Infinity : FIRST_FEW);

  if (makesPage) {
    writeWhole(html, pageOf(root, pageFiles, totalsOf(reports), failures));
    printNote(`Wrote ${printable(html)}.`);
  }
  return failures.length > 0 ? EXIT.failed : EXIT.fine;
}
