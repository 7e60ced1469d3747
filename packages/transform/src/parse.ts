import { createRequire } from 'node:module';
import type { Program } from '@automemo/core-ir';
import type * as babel from '@babel/parser';
import type * as oxc from 'oxc-parser';
import { SourceError } from './errors.ts';

// Each parser takes longer to load than a file takes to compile, so only the one in use is loaded.
const require = createRequire(import.meta.url);

let native: typeof oxc | null | undefined;
let rawTransfer = true;

function loadNative(): typeof oxc | null {
  try {
    const parser = require('oxc-parser') as typeof oxc;
    rawTransfer = parser.rawTransferSupported();
    return parser;
  } catch {
    return null;
  }
}

const isFlow = (source: string): boolean => /^\s*(?:\/\/|\/?\*).*@(no)?flow\b/m.test(source.slice(0, 2000));
const isTypeScript = (filename: string): boolean => /\.[cm]?tsx?$/i.test(filename);
const hasJsx = (filename: string): boolean => !/\.[cm]?ts$/i.test(filename);

export function parse(source: string, filename: string, isDeep: boolean): Program {
  const prefersBabel = isDeep || process.env.AUTOMEMO_PARSER === 'babel' || (!isTypeScript(filename) && isFlow(source));
  if (!prefersBabel && native === undefined) native = loadNative();
  if (prefersBabel || !native) return parseWithBabel(source, filename);

  const { program, errors } = parseWithOxc(native, source, filename);
  const error = errors.find(({ severity }) => severity === 'Error');
  if (!error) return program as unknown as Program;
  // Flow needs no pragma, and Babel knows some syntax that oxc does not. Its errors also come with a position.
  return parseWithBabel(source, filename);
}

function parseWithOxc(parser: typeof oxc, source: string, filename: string): oxc.ParseResult {
  const lang = isTypeScript(filename) ? (hasJsx(filename) ? 'tsx' : 'ts') : 'jsx';
  const options = { lang, sourceType: 'unambiguous', preserveParens: true, rawTransfer } as const;
  try {
    return parser.parseSync(filename, source, options);
  } catch (error) {
    if (!rawTransfer) throw error;
    // Raw transfer reserves gigabytes of address space, which a limit on the process may refuse.
    rawTransfer = false;
    return parseWithOxc(parser, source, filename);
  }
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
