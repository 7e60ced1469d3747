import { describe, expect, test } from 'vitest';
import { project, SNIPPETS } from './project.js';
import { CARD, mainOf, REUSED, runInDom } from './small-app.js';

/** Compiles each file to CommonJS beside itself, with the app's own Babel and config. */
function build(app, files, options = {}) {
  const script = `import { writeFileSync } from 'node:fs';
    import * as babel from '@babel/core';
    for (const file of ${JSON.stringify(files)})
      writeFileSync(file.replace(/\\.\\w+$/, '.cjs'), babel.transformFileSync(file, ${JSON.stringify(options)}).code);
    console.log(babel.version);`;
  return app.node('--input-type=module', '-e', script);
}

const FILES = { 'Card.jsx': CARD, 'main.jsx': mainOf('./Card.cjs') };
const AS_COMMONJS = { caller: { name: 'test', supportsStaticESM: false } };

test.each([
  ['7', '.'],
  ['8', 'babel-8'],
])('Babel %s', (version, under) => {
  const app = project({ ...SNIPPETS['Babel and Jest'], ...FILES }, { under });
  expect(build(app, Object.keys(FILES), AS_COMMONJS)).toMatch(new RegExp(`^${version}\\.`));
  expect(runInDom(app, 'main.cjs')).toContain(REUSED);
});

test('Babel 8 with types', () => {
  const typed = CARD.replace('titles })', 'titles }: Props<string>)').replace('[1, 2]', '([1, 2] as const)');
  const app = project({ ...SNIPPETS['Babel and Jest'], ...FILES, 'Card.tsx': typed }, { under: 'babel-8' });
  build(app, ['Card.tsx', 'main.jsx'], { ...AS_COMMONJS, presets: ['@babel/preset-typescript'] });
  expect(runInDom(app, 'main.cjs')).toContain(REUSED);
});

test('Jest runs compiled code, and can require every entry', () => {
  const app = project({
    ...SNIPPETS['Babel and Jest'],
    'package.json': '{}',
    'Card.jsx': CARD,
    'card.test.jsx': `import { renderToStaticMarkup } from 'react-dom/server';
      import { Card } from './Card.jsx';
      test('compiled', () => {
        expect(String(Card)).toContain('useCache');
        expect(renderToStaticMarkup(<Card user={{ name: 'Ada' }} />)).toContain('<b>3</b>');
      });
      test('entries', () => {
        for (const name of ['babel', 'vite', 'rollup', 'webpack', 'rspack', 'esbuild', 'loader']) expect(require('automemo/' + name)).toBeInstanceOf(Function);
        expect(require('automemo/eslint').rules).toBeDefined();
        expect(require('automemo/next').withAutomemo().turbopack).toBeDefined();
        expect(require('automemo').transform('const A = () => <p />', { filename: 'a.jsx' }).code).toContain('useCache');
      });`,
  });
  expect(app.bin('jest', '--no-cache')).toContain('2 passed');
});

test("React Native's preset, with Flow's component syntax and a worklet", () => {
  const app = project({
    ...SNIPPETS['React Native'],
    ...FILES,
    'Box.js': `// @flow
      export component Box(size: number) {
        const grow = () => { 'worklet'; return { width: size * 2 }; };
        return <View style={useStyle(grow)} />;
      }
      export const Plain = () => <View />;`,
  });
  build(app, [...Object.keys(FILES), 'Box.js']);
  expect(runInDom(app, 'main.cjs')).toContain(REUSED);
  // The worklet's source is sent to another thread, where there is no cache.
  expect(app.read('Box.cjs').match(/code: ?"(.*?)",/)[1]).toMatch(/^[^$]*size\*2[^$]*$/);
  expect(app.read('Box.cjs').match(/useCache\)\(/g)).toHaveLength(2);

  app.edit('babel.config.json', '"automemo/babel"', '["automemo/babel", { "compilationMode": "syntax" }]');
  build(app, ['Box.js']);
  expect(app.read('Box.cjs').match(/useCache\)\(/g)).toHaveLength(1);
});

test("Expo's preset", () => {
  const app = project({ ...SNIPPETS.Expo, ...FILES });
  build(app, Object.keys(FILES), { caller: { name: 'metro', platform: 'ios', supportsStaticESM: false } });
  expect(runInDom(app, 'main.cjs')).toContain(REUSED);
});

const NEIGHBOURS = {
  'styled-jsx/babel':
    'export const View = ({ tone }) => <p><b>{tone}</b><style jsx>{`b { color: ${tone} }`}</style></p>;',
  '@emotion/babel-plugin': `/** @jsxImportSource @emotion/react */
    export const View = ({ tone }) => <p css={{ color: tone }}><b css={[{ margin: 1 }]}>{tone}</b></p>;`,
  '@lingui/babel-plugin-lingui-macro': `import { setupI18n } from '@lingui/core';
    import { I18nProvider } from '@lingui/react';
    import { Plural, Trans, useLingui } from '@lingui/react/macro';
    const i18n = setupI18n({ locale: 'en', messages: { en: {} } });
    function Text({ tone }) {
      const { t } = useLingui();
      return <p title={t\`In \${tone}\`}><Trans>A <b>{tone}</b> door</Trans><Plural value={tone.length} one="# letter" other="# letters" /></p>;
    }
    export const View = ({ tone }) => <I18nProvider i18n={i18n}><Text tone={tone} /></I18nProvider>;`,
};
NEIGHBOURS.macros = NEIGHBOURS['@lingui/babel-plugin-lingui-macro'];

const SHOW = `import { flushSync } from 'react-dom';
import * as client from 'react-dom/client';
import { View } from './View.cjs';
const root = client.createRoot(document.body.appendChild(document.createElement('div')));
for (const tone of ['red', 'red', 'blue']) {
  flushSync(() => root.render(<View tone={tone} />));
  console.log(document.documentElement.innerHTML);
}
process.exit();`;

describe.each(Object.entries(NEIGHBOURS))('beside %s', (name, source) => {
  test('the page is the same, whichever comes first', () => {
    const config = JSON.parse(SNIPPETS['Babel and Jest']['babel.config.json']);
    const app = project({
      'View.jsx': `${source}\nexport const Other = () => <hr />;`,
      'show.jsx': SHOW,
      'lingui.config.js': 'export default { locales: ["en"] };',
    });
    // Emotion takes the labels of its development classes from the nearest assignment.
    const neighbour = name.includes('emotion') ? [name, { autoLabel: 'never' }] : name;
    const show = (plugins) => {
      build(app, ['View.jsx', 'show.jsx'], { ...config, plugins });
      return runInDom(app, 'show.cjs');
    };
    const expected = show([neighbour]);
    expect(expected).toContain('>blue</b>');
    for (const plugins of [
      ['automemo/babel', neighbour],
      [neighbour, 'automemo/babel'],
    ]) {
      expect(show(plugins)).toBe(expected);
      expect(app.read('View.cjs')).toContain('useCache');
    }
  });
});

test('what React Compiler has compiled is left alone', () => {
  const app = project({ 'Card.jsx': CARD });
  build(app, ['Card.jsx'], {
    parserOpts: { plugins: ['jsx'] },
    plugins: ['babel-plugin-react-compiler', 'automemo/babel'],
  });
  expect(app.read('Card.cjs')).toContain('react/compiler-runtime');
  expect(app.read('Card.cjs')).not.toContain('automemo');
});
