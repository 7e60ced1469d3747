import { DIAGNOSTICS } from '@automemo/core-ir';
import typescript from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import automemo from '../../../dist/eslint.js';

async function lint(source, filePath = 'a.jsx', ...configs) {
  const overrideConfig = [
    { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
    { files: ['**/*.tsx'], languageOptions: { parser: typescript } },
    automemo.configs.recommended,
    ...configs,
  ];
  const [{ messages }] = await new ESLint({ overrideConfigFile: true, overrideConfig }).lintText(source, { filePath });
  return messages;
}

const MUTATES = DIAGNOSTICS['props-mutated'].example;

test.each(Object.entries(DIAGNOSTICS).filter(([, { example }]) => example))(
  'reports %s',
  async (code, { example, severity, fix }) => {
    expect(await lint(example)).toMatchObject([
      { ruleId: `automemo/${code}`, severity: severity === 'advice' ? 1 : 2, message: expect.stringContaining(fix) },
    ]);
  },
);

test('points at the code in TypeScript, after a BOM, CRLF and an emoji', async () => {
  const source = `\uFEFFfunction Names<T,>({ names }: { names: T[] }) {\r\n  return <p>🎉{names.sort().join()}</p>;\r\n}`;
  expect(await lint(source, 'a.tsx')).toMatchObject([{ line: 2, column: 16, endLine: 2, endColumn: 28 }]);
});

test('a comment turns one rule off', async () => {
  expect(await lint(`/* eslint-disable automemo/props-mutated */\n${MUTATES}`)).toEqual([]);
});

test('takes options from the settings, and refuses an unknown one', async () => {
  expect(await lint(MUTATES, 'a.jsx', { settings: { automemo: { compilationMode: 'annotation' } } })).toEqual([]);
  await expect(lint(MUTATES, 'a.jsx', { settings: { automemo: { row: false } } })).rejects.toThrow(
    'unknown option "row"',
  );
});

test('all rules share one analysis', async () => {
  const events = [];
  await lint(MUTATES, 'a.jsx', {
    settings: { automemo: { logger: { logEvent: (_, { kind }) => events.push(kind) } } },
  });
  expect(events).toEqual(['CompileSuccess']);
});
