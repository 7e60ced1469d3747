import { calleeName, type Node, type Program, propertyName, stringValue, unwrap } from '../ast.ts';
import { type FileScopes, lookUp } from './scopes.ts';

/** automemo's runtime, and React Compiler's. */
const RUNTIMES = new Set(['automemo/runtime', 'react/compiler-runtime', 'react-compiler-runtime']);

const isInlineRuntime = (node: Node): boolean =>
  node.type === 'FunctionExpression' && node.id?.name === 'automemoRuntime';

export const isCompiled = ({ body }: Program, { references }: FileScopes): boolean =>
  body.some((statement) => {
    if (statement.type === 'ImportDeclaration') {
      const isCache = (specifier: Node): boolean =>
        specifier.type === 'ImportSpecifier' &&
        /^(c|use(Gated)?Cache(WithHandlers)?|live|share|watch|called|pure|provide)$/.test(
          propertyName(specifier.imported, false) ?? '',
        ) &&
        references.some(({ name, call }) => call && name === specifier.local.name);
      return RUNTIMES.has(statement.source.value) && statement.specifiers.some(isCache);
    }
    return (
      statement.type === 'VariableDeclaration' &&
      statement.declarations.some(
        ({ init }) =>
          init?.type === 'CallExpression' &&
          (isInlineRuntime(unwrap(init.callee)) ||
            (calleeName(init.callee) === 'require' && RUNTIMES.has(stringValue(init.arguments[0]) ?? ''))),
      )
    );
  });

/** An `import` would turn a CommonJS file into a module, and break its `exports`. */
export function formatOf({ body }: Program, { references }: FileScopes, filename: string): 'module' | 'commonjs' {
  if (/\.m[jt]sx?$/.test(filename) || body.some(({ type }) => /^(Import|Export).*Declaration$/.test(type)))
    return 'module';
  const usesCommonJs = references.some(
    ({ name, scope }) => (name === 'require' || name === 'module' || name === 'exports') && !lookUp(scope, name),
  );
  return usesCommonJs || /\.c[jt]sx?$/.test(filename) ? 'commonjs' : 'module';
}
