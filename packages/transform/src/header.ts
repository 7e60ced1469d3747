import type { Import, Plan } from '@automemo/core-ir';
import { inlineRuntime } from '@automemo/inline-runtime';

function importLine({ source, names }: Import, format: Plan['format']): string {
  const list = names
    .map(({ imported, local }) =>
      imported === local ? local : `${imported}${format === 'module' ? ' as' : ':'} ${local}`,
    )
    .join(', ');
  return format === 'module'
    ? `import { ${list} } from ${JSON.stringify(source)};`
    : `const { ${list} } = require(${JSON.stringify(source)});`;
}

/** The lines that go at the top of the file. */
export function headerOf(plan: Plan, runtimeSource: string): string[] {
  const [runtime, ...others] = plan.imports;
  const first = plan.react ? inlineRuntime(plan) : [importLine({ ...runtime, source: runtimeSource }, plan.format)];
  return first.concat(others.map((each) => importLine(each, plan.format)));
}
