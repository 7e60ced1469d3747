// Two rules of the core's source that the type checker does not keep.
import { readdirSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../src', import.meta.url));
const paths = readdirSync(root, { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => join(root, name));
const { options } = ts.getParsedCommandLineOfConfigFile(join(root, '../../../tsconfig.json'), undefined, ts.sys);
const program = ts.createProgram(paths, options);
const files = paths.map((path) => program.getSourceFile(path));

const ROOMS = 'floor tables guesses discover lower link infer summarise regions plan report entry'.split(' ');
const ENTRY = ['compile.ts', 'index.ts', 'phases.ts'];

function rankOf(path) {
  const [first, ...rest] = relative(root, path).split(sep);
  return ROOMS.indexOf(rest.length > 0 ? first : ENTRY.includes(first) ? 'entry' : 'floor');
}

test('every file is in a room, and imports from no later one', () => {
  expect(paths.filter((path) => rankOf(path) < 0)).toEqual([]);
  const backwards = files.flatMap(({ fileName, text }) =>
    ts
      .preProcessFile(text)
      .importedFiles.map((imported) => imported.fileName)
      .filter((source) => source.startsWith('.') && rankOf(join(dirname(fileName), source)) > rankOf(fileName))
      .map((source) => `${relative(root, fileName)} imports ${source}`),
  );
  expect(backwards).toEqual([]);
});

const { AmpersandToken, BarToken, BarEqualsToken, AmpersandEqualsToken } = ts.SyntaxKind;
const isBitwise = (node) =>
  ts.isBinaryExpression(node) &&
  [AmpersandToken, BarToken, BarEqualsToken, AmpersandEqualsToken].includes(node.operatorToken.kind);

// TypeScript keeps one enum from being assigned to another, but gives `a & b` the type `number` whatever they are.
test('no expression mixes two families of flags', () => {
  const checker = program.getTypeChecker();
  function familiesIn(node) {
    if (isBitwise(node)) return [node.left, node.right].flatMap(familiesIn);
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(familiesIn);
    if (ts.isParenthesizedExpression(node)) return familiesIn(node.expression);
    if (ts.isPrefixUnaryExpression(node)) return familiesIn(node.operand);
    const type = checker.getBaseTypeOfLiteralType(checker.getTypeAtLocation(node));
    return type.flags & ts.TypeFlags.EnumLike ? [type.symbol.name] : [];
  }
  const found = [];
  function visit(node) {
    if (!isBitwise(node)) return ts.forEachChild(node, visit);
    const wanted = checker.getContextualType(node);
    const families = new Set(familiesIn(node));
    if (wanted?.flags & ts.TypeFlags.EnumLike) families.add(checker.getBaseTypeOfLiteralType(wanted).symbol.name);
    found.push({ text: node.getText(), families: [...families] });
  }
  files.forEach(visit);
  const families = new Set(found.flatMap((each) => each.families));
  expect([...families].sort()).toEqual(['Act', 'Effect', 'Need', 'Trait', 'Use', 'Way']);
  expect(found.filter((each) => each.families.length > 1)).toEqual([]);
});
