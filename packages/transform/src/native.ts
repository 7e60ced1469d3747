// oxc-parser, by the fastest way that this machine allows.
import { createRequire } from 'node:module';
import type * as oxc from 'oxc-parser';
// The build bundles this reader of the parser's memory, in a form that starts faster (scripts/oxc-reader.js).
import { deserialize } from 'oxc-parser/src-js/generated/deserialize/js';
import type * as transfer from 'oxc-parser/src-js/raw-transfer/common';

const require = createRequire(import.meta.url);

type Parser = (filename: string, source: string, options: oxc.ParserOptions) => oxc.ParseResult;

function withRawTransfer(): Parser {
  const { parseSyncRawImpl, returnBufferToCache } = require('oxc-parser/src-js/raw-transfer/common') as typeof transfer;
  const read: typeof deserialize = (buffer, source, start, length) => {
    try {
      return deserialize(buffer, source, start, length);
    } finally {
      returnBufferToCache(buffer);
    }
  };
  const parse: Parser = (filename, source, options) => parseSyncRawImpl(filename, source, options, read);
  // This reserves gigabytes of address space, which a limit on the process may refuse.
  parse('empty.js', '', {});
  return parse;
}

const withJson = (): Parser => (require('oxc-parser') as typeof oxc).parseSync;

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
