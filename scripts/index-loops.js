// A build step that rewrites `for...of` and destructuring to use indexes, wherever the types prove an array.
// The iterator protocol is only free in optimised code, which a short run never reaches and QuickJS does not have.
import { fileURLToPath } from 'node:url';
import MagicString from 'magic-string';
import ts from 'typescript';

let program;

function createProgram() {
  const path = fileURLToPath(new URL('../tsconfig.json', import.meta.url));
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(path, undefined, ts.sys);
  return ts.createProgram(fileNames.filter(isCompilerSource), options);
}

const isCompilerSource = (path) => /packages[\\/](core-ir|transform|babel-plugin|swc-plugin-wasm)[\\/]src/.test(path);

export function indexLoops(path) {
  const file = (program ??= createProgram()).getSourceFile(path);
  const checker = program.getTypeChecker();
  const edited = new MagicString(file.text);
  const isList = (type) =>
    type.isUnion() ? type.types.every(isList) : checker.isArrayType(type) || checker.isTupleType(type);
  const isArray = (node) => isList(checker.getTypeAtLocation(node));
  let count = 0;

  // for (const item of list) body  ->  for (let i = 0, a = list; i < a.length; i++) { const item = a[i]; body }
  function rewriteLoop(node) {
    const [{ name }] = node.initializer.declarations;
    const { expression, statement } = node;
    const isEntries =
      ts.isCallExpression(expression) && expression.expression.name?.text === 'entries' && name.elements?.length === 2;
    const list = isEntries ? expression.expression.expression : expression;
    if (!isArray(list)) return;
    const [index, array] = [`index$${++count}`, `array$${count}`];
    const keyword = node.initializer.getFirstToken().getText();
    const targets = isEntries
      ? `${name.elements[0].getText()} = ${index}, ${name.elements[1].getText()}`
      : name.getText();
    edited.overwrite(node.initializer.getStart(), list.getStart(), `let ${index} = 0, ${array} = `);
    edited.overwrite(
      list.end,
      statement.pos,
      `; ${index} < ${array}.length; ${index}++) { ${keyword} ${targets} = ${array}[${index}];`,
    );
    edited.appendLeft(statement.end, '}');
    return [list, statement];
  }

  // const [first, second] = list  ->  const { 0: first, 1: second } = list
  function rewritePattern(node) {
    if (!isArray(node) || node.elements.some(({ dotDotDotToken }) => dotDotDotToken)) return;
    const parts = node.elements.flatMap((part, at) => (ts.isBindingElement(part) ? `${at}: ${part.getText()}` : []));
    edited.overwrite(node.getStart(), node.end, `{ ${parts.join(', ')} }`);
    return [];
  }

  function visit(node) {
    const rest = ts.isForOfStatement(node) ? rewriteLoop(node) : ts.isArrayBindingPattern(node) && rewritePattern(node);
    if (rest) rest.forEach(visit);
    else ts.forEachChild(node, visit);
  }
  visit(file);
  return edited.toString();
}

export const indexLoopsPlugin = {
  name: 'index-loops',
  load: (path) => (isCompilerSource(path) && !path.endsWith('.d.ts') ? indexLoops(path) : undefined),
};
