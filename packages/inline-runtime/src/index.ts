// The text that takes the place of the runtime's import, with only the parts of the runtime that the file needs.
import { readFileSync } from 'node:fs';
import type { Plan } from '@automemo/core-ir';
import { typeOf } from './types.ts';

/** build.js writes this beside the bundle. */
interface Runtime {
  /** The minified declarations, in order, each with the indexes of those that it mentions. */
  parts: { code: string; needs: number[]; globals: string[] }[];
  exports: Record<string, { local: string; part: number }>;
  /** The name that the parts have for React. */
  react: string;
}

let runtime: Runtime | undefined;

export function inlineRuntime({ imports: [{ names }], react, format, isTyped }: Plan): string[] {
  runtime ??= JSON.parse(readFileSync(new URL('runtime.inline.json', import.meta.url), 'utf8')) as Runtime;
  const { parts, exports } = runtime;
  const needed = new Set(names.map(({ imported }) => exports[imported].part));
  for (const index of needed) for (const other of parts[index].needs) needed.add(other);
  const used = parts.filter((_, index) => needed.has(index));
  // The file may have a `Map` or a `Symbol` of its own.
  const globals = new Set(used.flatMap((part) => part.globals));
  const body = `const{${[...globals].join()}}=globalThis;${used.map(({ code }) => code).join('')}`;
  const [locals, values] = [names.map(({ local }) => local), names.map(({ imported }) => exports[imported].local)];
  const made = `(function automemoRuntime(${runtime.react}){${body}return[${values.join()}]})(${react})`;
  const all = `${react}runtime`;
  const typed = names.map(({ imported, local }, index) => `${local}: ${typeOf(imported)} = ${all}[${index}]`);
  return [
    format === 'module' ? `import * as ${react} from "react";` : `const ${react} = require("react");`,
    isTyped
      ? `// @ts-ignore\nconst ${all}: any = ${made};\nconst ${typed.join(', ')};`
      : `const [${locals.join(', ')}] = ${made};`,
  ];
}
