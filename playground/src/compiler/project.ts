// Does for files in memory what `transform` does for one on disk.
import {
  compile,
  type Host,
  mayNeedCompiling,
  type Modules,
  type Phase,
  printPhase,
  resolveOptions,
} from '@automemo/core-ir';
import type { DiagnosedFunction } from '../../../packages/cli/src/page/states.ts';
import { diagnosticsIn } from '../../../packages/cli/src/words.ts';
import { applyPlan } from '../../../packages/transform/src/apply.ts';
import { importLine } from '../../../packages/transform/src/import-line.ts';
import { hostOf, lineTable } from '../../../packages/transform/src/positions.ts';
import type { SourceFile } from '../files.ts';
import { modulesOf } from './modules.ts';
import { parse } from './parse.ts';
import { scriptOf } from './script.ts';

export interface CompiledFile extends SourceFile {
  code: string;
  functions: DiagnosedFunction[];
  scripts: { plain: SourceFile; compiled: SourceFile };
}

export interface Problem {
  file: string;
  message: string;
  offset: number;
  line: number;
}

export type Result = { files: CompiledFile[] } | { problem: Problem };

const settings = resolveOptions();

const hostFor = ({ name, text }: SourceFile, modules: Modules): Host => ({ ...hostOf(text, name), modules });

function outputOf(file: SourceFile, modules: Modules): Pick<CompiledFile, 'code' | 'functions'> {
  const { text } = file;
  if (!mayNeedCompiling(text, settings)) return { code: text, functions: [] };
  const program = parse(file);
  const { plan, functions, diagnostics } = compile(program, settings, hostFor(file, modules));
  const pieces =
    plan &&
    applyPlan(
      text,
      program,
      plan,
      plan.imports.map((each) => importLine(each, plan.format)),
      {},
    );
  return {
    code: pieces?.map(({ intro, start, end }) => intro + text.slice(start, end)).join('') ?? text,
    functions: functions.map((report) => ({ ...report, diagnostics: diagnosticsIn(report, functions, diagnostics) })),
  };
}

function problemOf({ name, text }: SourceFile, error: unknown): Problem {
  const hasPlace = error instanceof SyntaxError && 'pos' in error;
  const offset = Math.min(hasPlace ? Number(error.pos) : 0, text.length);
  const message = hasPlace ? error.message.replace(/ \(\d+:\d+\)$/, '') : String(error);
  return { file: name, message, offset, line: lineTable(text)(offset).line };
}

export function compileProject(files: SourceFile[]): Result {
  const modules = modulesOf(files, settings);
  const done: CompiledFile[] = [];
  for (const file of files) {
    try {
      const plain = scriptOf(file);
      const { code, functions } = outputOf(file, modules);
      done.push({ ...file, code, functions, scripts: { plain, compiled: scriptOf({ name: file.name, text: code }) } });
    } catch (error) {
      return { problem: problemOf(file, error) };
    }
  }
  return { files: done };
}

export const explainPhase = (file: SourceFile, files: SourceFile[], phase: Phase): string =>
  printPhase(parse(file), settings, hostFor(file, modulesOf(files, settings)), phase);
