import { createRequire } from 'node:module';
import type { Program } from '@automemo/core-ir';
import type * as babel from '@babel/parser';
import { SourceError } from './errors.ts';
import { parseNatively } from './native.ts';
import { babelOptionsOf, hasJsx, isFlow, isTypeScript } from './syntax.ts';

// Each parser takes longer to load than a file takes to compile, so only the one in use is loaded.
const require = createRequire(import.meta.url);

export function parse(source: string, filename: string, isDeep: boolean): Program {
  const prefersBabel = isDeep || process.env.AUTOMEMO_PARSER === 'babel' || (!isTypeScript(filename) && isFlow(source));
  const lang = isTypeScript(filename) ? (hasJsx(filename) ? 'tsx' : 'ts') : 'jsx';
  const program = prefersBabel ? undefined : (parseNatively(source, filename, lang) as Program | undefined);
  // Flow needs no pragma, and Babel knows some syntax that oxc does not. Its errors also come with a position.
  return program ?? parseWithBabel(source, filename);
}

function parseWithBabel(source: string, filename: string): Program {
  try {
    return (require('@babel/parser') as typeof babel).parse(source, babelOptionsOf(source, filename)).program;
  } catch (error) {
    if (!(error instanceof SyntaxError && 'pos' in error && typeof error.pos === 'number')) throw error;
    throw new SourceError(error.message.replace(/ \(\d+:\d+\)$/, ''), filename, source, error.pos);
  }
}
