import { DIAGNOSTICS } from '@automemo/core-ir';
import typescript from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import reactHooks from 'eslint-plugin-react-hooks';
import { describe, expect, test } from 'vitest';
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

describe('beside eslint-plugin-react-hooks', () => {
  const rulesIn = async (source) =>
    (await lint(source, 'a.jsx', reactHooks.configs.flat.recommended)).map(({ ruleId }) => ruleId).toSorted();
  const RULE = 'react-hooks/exhaustive-deps';
  const effectWith = (above, beside = '', top = '') => `${top}
    function Title({ text }) {
      useEffect(() => {
        document.title = text;
        ${above}
      }, []); ${beside}
      return <h1 />;
    }`;

  test.each([
    [`// eslint-disable-next-line ${RULE}`],
    [`/* eslint-disable-next-line ${RULE} -- only on mount */`],
    ['', `// eslint-disable-line ${RULE}`],
    ['', '', `/* eslint-disable ${RULE} */`],
    ['', '', `/* eslint ${RULE}: "off" */`],
  ])('a list that is suppressed is not reported again: %#', async (...comments) => {
    expect(await rulesIn(effectWith(...comments))).toEqual([]);
  });

  test.each([
    [`// eslint-disable-next-line no-undef -- ${RULE}`],
    [`// eslint-disable-line ${RULE}`],
    ['', `\n/* eslint-disable ${RULE} */`],
    ['/* eslint-enable */', '', `/* eslint-disable ${RULE} */`],
  ])('one that the comment does not cover is: %#', async (...comments) => {
    expect(await rulesIn(effectWith(...comments))).toEqual(
      expect.arrayContaining(['automemo/missing-dependency', RULE]),
    );
  });

  test.each([
    ['state-mutated', 'immutability', 'state.name = "";'],
    ['set-state-in-render', 'set-state-in-render', 'setState({});'],
    ['random-key', 'purity', 'return <p key={Math.random()} />;'],
  ])('%s is silenced with %s', async (code, twin, line) => {
    const sourceWith = (comment) => `function Name(props) {
      const [state, setState] = useState({});
      ${line} ${comment}
      return <p>{state.name}</p>;
    }`;
    expect(await rulesIn(sourceWith(''))).toEqual([`automemo/${code}`, `react-hooks/${twin}`]);
    expect(await rulesIn(sourceWith(`// eslint-disable-line react-hooks/${twin}`))).toEqual([]);
  });
});
