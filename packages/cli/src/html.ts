import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { basename, relative } from 'node:path';
import type { Diagnostic, FunctionReport } from '@automemo/core-ir';
import type { Analysis, Failure } from './analyse.ts';
import type { DiagnosedFunction } from './page/states.ts';
import { slashed } from './paths.ts';
import { type Group, groupsOf, type Totals } from './summary.ts';
import { diagnosticsIn } from './words.ts';

export interface PageFunction extends DiagnosedFunction {
  /** The whole lines that the function is on, which start at `offset` in its file. */
  source: string;
  offset: number;
  compiled: string;
}

export interface PageFile {
  path: string;
  functions: PageFunction[];
  diagnostics: Diagnostic[];
}

export interface PageData {
  title: string;
  totals: Totals;
  files: Omit<PageFile, 'diagnostics'>[];
  groups: (Omit<Group, 'places'> & { count: number })[];
  failures: Failure[];
}

/** In minified code, the line of every function is the whole file. */
const LONGEST_MARGIN = 200;

/** Gives a function's lines of the compiled code: those that the source map leads back into it. */
function compiledLines({ code, map }: Analysis): (report: FunctionReport) => string {
  if (!map) return () => '';
  const sourceMap = new SourceMap({ ...map, file: '', sourceRoot: '' });
  const lines = code.split('\n');
  const origins = lines.map((line, index) => {
    const entry = sourceMap.findEntry(index, line.length);
    return 'originalLine' in entry && entry.generatedLine === index ? entry.originalLine + 1 : 0;
  });
  return ({ loc, cached }) => {
    if (cached.length === 0) return '';
    const isOwn = (origin: number): boolean => loc.start.line <= origin && origin <= loc.end.line;
    return lines.slice(origins.findIndex(isOwn), origins.findLastIndex(isOwn) + 1).join('\n');
  };
}

export function pageFileOf(analysis: Analysis, root: string): PageFile {
  const { file, source, functions, diagnostics } = analysis;
  const compiledOf = compiledLines(analysis);
  const withCode = functions.map((report): PageFunction => {
    const { start, end } = report.loc;
    const offset = start.offset - Math.min(start.column, LONGEST_MARGIN);
    const [rest] = source.text.slice(end.offset, end.offset + LONGEST_MARGIN).split(/[\r\n]/, 1);
    return {
      ...report,
      diagnostics: diagnosticsIn(report, functions, diagnostics),
      source: source.text.slice(offset, end.offset) + rest,
      offset,
      compiled: compiledOf(report),
    };
  });
  return { path: slashed(relative(root, file)), functions: withCode, diagnostics };
}

/** The user's text reaches the page only as JSON without a `<`, and the policy lets nothing else run or load. */
export function pageOf(root: string, files: PageFile[], totals: Totals, failures: Failure[]): string {
  const data: PageData = {
    title: basename(root),
    totals,
    files: files.map(({ path, functions }) => ({ path, functions })),
    groups: groupsOf(files).map(({ places, ...group }) => ({ ...group, count: places.length })),
    failures,
  };
  const [script, style] = ['js', 'css'].map((kind) =>
    readFileSync(new URL(`report-page.${kind}`, import.meta.url), 'utf8'),
  );
  const hash = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hash(script)}; style-src ${hash(style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>automemo report</title>
<style>${style}</style>
<body>
<noscript>This report needs JavaScript.</noscript>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</html>
`;
}
