// Which syntax a file has. This uses no Node API, so that the playground parses as `transform` does.
import type * as babel from '@babel/parser';

export const isFlow = (source: string): boolean => /^\s*(?:\/\/|\/?\*).*@(no)?flow\b/m.test(source.slice(0, 2000));
export const isTypeScript = (filename: string): boolean => /\.[cm]?tsx?$/i.test(filename);
export const hasJsx = (filename: string): boolean => !/\.[cm]?ts$/i.test(filename);

export function babelOptionsOf(source: string, filename: string): babel.ParserOptions {
  const types: babel.ParserPlugin = isTypeScript(filename) ? 'typescript' : ['flow', { all: isFlow(source) }];
  const plugins: babel.ParserPlugin[] = [
    types,
    'decorators',
    'decoratorAutoAccessors',
    'explicitResourceManagement',
    'deprecatedImportAssert',
  ];
  return {
    sourceType: 'unambiguous',
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
    attachComment: false,
    createParenthesizedExpressions: true,
    plugins: hasJsx(filename) ? [...plugins, 'jsx'] : plugins,
  };
}
