// Makes docs/diagnostics.md from the compiler's catalogues: `node scripts/diagnostics-page.js`.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const PAGE = new URL('../docs/diagnostics.md', import.meta.url);

const worded = (message) => message.replace('{}', 'CODE');

const diagnostic = ([code, { severity, title, message, cost, fix, example }]) => `### ${code}

${title} (${severity}).

> ${worded(message)}
${example ? `\n<!-- prettier-ignore -->\n\`\`\`jsx\n${example}\n\`\`\`\n` : ''}
**Cost.** ${cost}

**Fix.** ${fix}
`;

const reason = ([code, { title, message, fix }]) => `### ${code}

${title}.

> ${worded(message)}

**Fix.** ${fix}
`;

export const pageOf = ({
  DIAGNOSTICS,
  REASONS,
}) => `<!-- Made by scripts/diagnostics-page.js from packages/core-ir/src/report. -->

# Diagnostics and reasons

A diagnostic points at code to change. A [reason](#reasons) says why one value of a compiled function is not cached.
In a message, \`CODE\` stands for a piece of your source. The codes are stable, and are the same in \`transform\`, the [CLI](cli.md) and the [ESLint plugin](eslint.md).

## Diagnostics

An **error** leaves its function uncompiled, a **warning** is a broken rule of React, and **advice** is a chance to
save work. Errors and warnings fail \`automemo check\`.

${Object.entries(DIAGNOSTICS)
  .map(([code, { severity, title }]) => `- [\`${code}\`](#${code}) (${severity}): ${title}`)
  .join('\n')}

${Object.entries(DIAGNOSTICS).map(diagnostic).join('\n')}
## Reasons

An uncached value is made on every render, as it is without the compiler. The rest of its function is still cached.

${Object.entries(REASONS).map(reason).join('\n')}`;

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  // The catalogues are TypeScript, and no part of the package's public interface.
  const { buildSync } = await import('esbuild');
  const core = fileURLToPath(new URL('../packages/core-ir/src/index.ts', import.meta.url));
  const [{ text }] = buildSync({ entryPoints: [core], bundle: true, format: 'esm', write: false }).outputFiles;
  writeFileSync(PAGE, pageOf(await import(`data:text/javascript,${encodeURIComponent(text)}`)));
}
