import type { Plan } from '@automemo/core-ir';
import { inlineRuntime } from '@automemo/inline-runtime';
import { importLine } from './import-line.ts';

/** The lines that go at the top of the file. */
export function headerOf(plan: Plan, runtimeSource: string): string[] {
  const [runtime, ...others] = plan.imports;
  const first = plan.react
    ? inlineRuntime(plan)
    : [importLine({ source: runtimeSource, names: runtime.names }, plan.format)];
  return first.concat(others.map((each) => importLine(each, plan.format)));
}
