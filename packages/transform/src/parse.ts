import { createRequire } from 'node:module';
import type { Program } from '@automemo/core-ir';
import type * as babel from '@babel/parser';
import { SourceError } from './errors.ts';
import { parseNatively } from './native.ts';

// Each parser takes longer to load than a file takes to compile, so only the one in use is loaded.
const require = createRequire(import.meta.url);

const isFlow = (source: string): boolean => /^\s*(?:\/\/|\/?\*).*@(no)?flow\b/m.test(source.slice(0, 2000));
const isTypeScript = (filename: string): boolean => /\.[cm]?tsx?$/i.test(filename);
const hasJsx = (filename: string): boolean => !/\.[cm]?ts$/i.test(filename);

export function parse(source: string, filename: string, isDeep: boolean): Program {
  const prefersBabel = isDeep || process.env.AUTOMEMO_PARSER === 'babel' || (!isTypeScript(filename) && isFlow(source));
  const lang = isTypeScript(filename) ? (hasJsx(filename) ? 'tsx' : 'ts') : 'jsx';
  const program = prefersBabel ? undefined : (parseNatively(source, filename, lang) as Program | undefined);
  // Flow needs no pragma, and Babel knows some syntax that oxc does not. Its errors also come with a position.
  return program ?? parseWithBabel(source, filename);
}

function parseWithBabel(source: string, filename: string): Program {
  const types: babel.ParserPlugin = isTypeScript(filename) ? 'typescript' : ['flow', { all: isFlow(source) }];
  const plugins: babel.ParserPlugin[] = [
    types,
    'decorators',
    'decoratorAutoAccessors',
    'explicitResourceManagement',
    'deprecatedImportAssert',
  ];
  try {
    return (require('@babel/parser') as typeof babel).parse(source, {
      sourceType: 'unambiguous',
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
      attachComment: false,
      createParenthesizedExpressions: true,
      plugins: hasJsx(filename) ? [...plugins, 'jsx'] : plugins,
    }).program;
  } catch (error) {
    if (!(error instanceof SyntaxError && 'pos' in error && typeof error.pos === 'number')) throw error;
    throw new SourceError(error.message.replace(/ \(\d+:\d+\)$/, ''), filename, source, error.pos);
  }
}
