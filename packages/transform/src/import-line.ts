import type { Import, Plan } from '@automemo/core-ir';

export function importLine({ source, names }: Import, format: Plan['format']): string {
  const list = names
    .map(({ imported, local }) =>
      imported === local ? local : `${imported}${format === 'module' ? ' as' : ':'} ${local}`,
    )
    .join(', ');
  return format === 'module'
    ? `import { ${list} } from ${JSON.stringify(source)};`
    : `const { ${list} } = require(${JSON.stringify(source)});`;
}
