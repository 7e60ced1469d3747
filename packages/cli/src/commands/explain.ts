import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { DIAGNOSTICS, type FunctionReport, type Location, type Phase } from '@automemo/core-ir';
import { explainPhase } from '@automemo/transform';
import { highlight } from '@babel/code-frame';
import { analyse, type Analysis } from '../analyse.ts';
import { EXIT, type ExitCode, UsageError } from '../errors.ts';
import { findFiles } from '../files.ts';
import { oneLine, PAINTS, placeOf } from '../format.ts';
import { type CompilerFlags, settingsOf } from '../options.ts';
import { printFailure } from '../run.ts';
import { colors, print, printable, printableLines } from '../terminal.ts';
import { cachingOf, diagnosticsIn, labelOf, redundancyOf, rendersOf, type Value, valuesOf } from '../words.ts';

interface Flags extends CompilerFlags {
  phase?: Phase;
}

interface Note {
  loc: Location;
  kind: keyof typeof PAINTS;
  head: string;
  details: string[];
}

/** Past this column a note would wrap, or be padded with thousands of spaces in minified code. */
const FARTHEST_NOTE = 100;

/** A callback or an object that is simply cached with the value around it needs no note of its own. */
function noteworthy(values: Value[]): Value[] {
  const around: Value[] = [];
  return values.filter((value) => {
    while (around.length > 0 && around[0].loc.end.offset <= value.loc.start.offset) around.shift();
    const isImplied =
      around.length > 0 && 'keys' in value && value.kind !== 'element' && cachingOf(around[0]) === cachingOf(value);
    around.unshift(value);
    return !isImplied;
  });
}

function notesOf(report: FunctionReport, { functions, diagnostics }: Analysis): Note[] {
  const said = new Set<string>();
  const values = noteworthy(valuesOf(report)).map((value): Note => {
    const head = `${labelOf(value)}: ${cachingOf(value)}`;
    if (!('reason' in value)) return { loc: value.loc, kind: 'cached', head, details: [] };
    const details = said.has(value.fix) ? [value.message] : [value.message, `Fix: ${value.fix}`];
    said.add(value.fix);
    return { loc: value.loc, kind: 'uncached', head, details };
  });
  const findings = diagnosticsIn(report, functions, diagnostics).map(({ loc, severity, code, message, fix }): Note => ({
    loc,
    kind: severity,
    head: `${severity} ${code}: ${message}`,
    details: [DIAGNOSTICS[code].cost, `Fix: ${fix}`],
  }));
  const hooks = report.redundant.map(({ hook, loc }): Note => ({
    loc,
    kind: 'redundant',
    head: redundancyOf(hook),
    details: [],
  }));
  return [...findings, ...values, ...hooks].sort((a, b) => a.loc.start.offset - b.loc.start.offset);
}

function printSource({ loc }: FunctionReport, notes: Note[], fileLines: string[]): void {
  const lines = fileLines.slice(loc.start.line - 1, loc.end.line).map(printable);
  const painted = colors.isColorSupported ? highlight(lines.join('\n')).split('\n') : lines;
  const width = String(loc.end.line).length;
  const gutter = (number = ''): string => colors.dim(`  ${number.padStart(width)} │`);
  let next = 0;
  lines.forEach((line, index) => {
    const number = loc.start.line + index;
    print(`${gutter(String(number))} ${painted[index]}`.trimEnd());
    for (; next < notes.length && notes[next].loc.start.line <= number; next++) {
      const { loc: at, kind, head, details } = notes[next];
      // Tabs stay tabs, so that the note stands under its code at any tab width.
      const indent = line.slice(0, Math.min(at.start.column, FARTHEST_NOTE)).replaceAll(/[^\t]/g, ' ');
      print(
        `${gutter()} ${indent}${PAINTS[kind](`╰ ${oneLine(head)}`)}`,
        ...details.map((detail) => `${gutter()} ${indent}  ${oneLine(detail)}`),
      );
    }
  });
}

function printChildren(report: FunctionReport): void {
  const elements = valuesOf(report).filter(({ kind }) => kind === 'element');
  if (elements.length === 0) return;
  const width = elements.reduce((most, element) => Math.max(most, labelOf(element).length), 0);
  const digits = String(report.loc.end.line).length;
  print('', colors.bold(`  ${oneLine(report.name)} makes each child render again:`));
  for (const element of elements) {
    const when = oneLine(rendersOf(element, report.name));
    const line = colors.dim(String(element.loc.start.line).padStart(digits));
    print(
      `  ${line}  ${oneLine(labelOf(element)).padEnd(width)}  ${'reason' in element ? PAINTS.uncached(when) : when}`,
    );
  }
}

function statusOf({ status, reason, cached, uncached }: FunctionReport): string {
  switch (status) {
    case 'compiled':
      return `${PAINTS.cached('compiled')}: ${cached.length} cached, ${uncached.length} not cached`;
    case 'skipped':
      return `${PAINTS.error('skipped')} (${reason}): nothing is cached, and every child renders with it`;
    case 'opted-out':
      return 'opted out by a directive: nothing is cached, and every child renders with it';
  }
}

/** `FILE`, `FILE:NAME`, or `FILE:LINE` with or without a column, as the other commands print it. */
function parseTarget(target: string): { path: string; selector?: string } {
  const match = existsSync(target) ? null : /^(.+?\.[cm]?[jt]sx?):([^/]+?)(?::\d+)?$/.exec(target);
  return { path: match?.[1] ?? target, selector: match?.[2] };
}

function select({ path, functions }: Analysis, selector: string): FunctionReport[] {
  const line = Number(selector);
  const chosen = functions.filter(
    ({ name, loc }) => name === selector || (loc.start.line <= line && line <= loc.end.line),
  );
  if (chosen.length > 0) return chosen;
  const others =
    functions.length > 0 ? `It has ${functions.map(({ name }) => name).join(', ')}.` : 'It has none at all.';
  throw new UsageError(
    `${path} has no component or hook ${Number.isNaN(line) ? 'named' : 'at line'} ${selector}. ${others}`,
  );
}

export async function explain(target: string, flags: Flags): Promise<ExitCode> {
  const settings = await settingsOf(flags);
  const { path, selector } = parseTarget(target);
  if (!existsSync(path)) throw new UsageError(`${path} does not exist.`);
  if (statSync(path).isDirectory())
    throw new UsageError(`explain takes one file, and ${path} is a folder. Try automemo report.`);
  await findFiles([path], settings);

  const analysis = analyse(resolve(path), settings, { reports: true });
  if ('error' in analysis) {
    printFailure(analysis);
    return EXIT.failed;
  }
  const chosen = selector === undefined ? analysis.functions : select(analysis, selector);
  if (chosen.length === 0) {
    print(
      `${printable(analysis.path)} has no component or hook to compile.`,
      'A component has a capitalised name, a hook one that starts with "use", and each holds JSX or calls a hook.',
      'A "use memo" directive opts any other function in. A file that is compiled already is left alone.',
    );
  } else if (flags.phase) {
    const name = selector === undefined ? undefined : chosen.at(-1)?.name;
    print(
      printableLines(explainPhase(analysis.source.text, { ...settings, filename: analysis.file }, flags.phase, name)),
    );
  } else {
    const lines = analysis.source.text.split(/\r\n|[\n\r\u2028\u2029]/);
    for (const report of chosen) {
      if (report !== chosen[0]) print('');
      const title = `${colors.bold(oneLine(report.name))}  ${colors.dim(placeOf(analysis.path, report.loc))}`;
      print(title, `${report.kind}, ${statusOf(report)}`, '');
      printSource(report, notesOf(report, analysis), lines);
      printChildren(report);
    }
  }
  return EXIT.fine;
}
