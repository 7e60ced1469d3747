// oxc-parser, by the fastest way that this machine allows.
import { createRequire } from 'node:module';
import type * as oxc from 'oxc-parser';

type Parser = (filename: string, source: string, options: oxc.ParserOptions) => oxc.ParseResult;

const withJson = (): Parser => (createRequire(import.meta.url)('oxc-parser') as typeof oxc).parseSync;

function withRawTransfer(): Parser {
  const parseSync = withJson();
  const parse: Parser = (filename, source, options) => parseSync(filename, source, { rawTransfer: true, ...options });
  // This reserves gigabytes of address space, which a limit on the process may refuse.
  parse('empty.js', '', {});
  return parse;
}

function load(): Parser | null {
  for (const way of [withRawTransfer, withJson]) {
    try {
      return way();
    } catch {
      // @babel/parser is the last resort.
    }
  }
  return null;
}

let parser: Parser | null | undefined;

/** The tree has no type annotations. There is none for a file with an error, or on a machine without the parser. */
export function parseNatively(source: string, filename: string, lang: 'jsx' | 'ts' | 'tsx'): oxc.Program | undefined {
  if (parser === undefined) parser = load();
  const result = parser?.(filename, source, { lang, sourceType: 'unambiguous', astType: 'js', preserveParens: true });
  return result?.errors.some(({ severity }) => severity === 'Error') ? undefined : result?.program;
}
