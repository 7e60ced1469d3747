// Coverage of compiled code counts what that of the source does.
import { expect, test } from 'vitest';
import { project } from './project.js';

const files = {
  'src/Panel.jsx': `import { useState } from 'react';
import { format } from 'node:util';

const Badge = ({ tone }) => (
  <b className={tone} />
);

export function Panel({ user, items, style = {}, unused = [], onPick = (item) => item }) {
  const [isOpen, setOpen] = useState(format('%s', user.name));
  const names = [user.name];
  names.push(user.role);
  const label = format('%s', user.role);
  const open = () => setOpen(user.name);
  const header = isOpen ? <h1 title={names.join()}>{label}</h1> : <h2 />;
  return (
    <main style={style} onClick={open} data-unused={unused}>
      {header}
      {user.isAdmin && <Badge tone={user.role} />}
      <Badge tone={items.length > 1 ? 'many' : 'few'} />
      {items.map((item) => (
        <li key={item} onClick={() => setOpen(item)}>{onPick(item)}</li>
      ))}
    </main>
  );
}

export function useNames(user) {
  const [extra] = useState('x');
  const names = [extra];
  if (!user) return null;
  names.push(user.name);
  return { names };
}

export const Unused = ({ user }) => <i>{user.name}</i>;
`,
  'src/show.jsx': `import { renderToString } from 'react-dom/server';
    import { Panel, useNames } from './Panel.jsx';
    const user = { name: 'a', role: 'b' };
    const Names = () => useNames(user).names;
    export const show = () => renderToString(<><Panel user={user} items={['x']} unused={[]} /><Names /></>);`,
};

const PLUGINS = {
  none: '[]',
  'automemo/vite': "[(await import('automemo/vite')).default()]",
  'automemo/babel': "[(await import('@rolldown/plugin-babel')).default({ plugins: ['automemo/babel'] })]",
};

/** How many there are of each kind, how many have run, and which lines have not. */
function summaryOf({ s, f, b, statementMap }) {
  const counts = (hits) => `${hits.filter(Boolean).length} of ${hits.length}`;
  const [statements, functions, branches] = [s, f, b].map((hits) => counts(Object.values(hits).flat()));
  const missed = Object.keys(s).flatMap((id) => (s[id] ? [] : statementMap[id].start.line));
  return { statements, functions, branches, missed: missed.toSorted((one, other) => one - other) };
}

test.each(['v8', 'istanbul'])('in Vitest with %s', (provider) => {
  const app = project(files);
  const [expected, ...compiled] = Object.entries(PLUGINS).map(([route, plugins]) => {
    const coverage = { provider, reporter: ['json'], include: ['src/Panel.jsx'] };
    app.write({
      'vitest.config.js': `export default { plugins: ${plugins}, test: { coverage: ${JSON.stringify(coverage)} } };`,
      'panel.test.js': `import { expect, test } from 'vitest';
        import { Panel } from './src/Panel.jsx';
        import { show } from './src/show.jsx';
        test('renders', () => expect([show().length > 0, String(Panel).includes('useCache')]).toEqual([true, ${route !== 'none'}]));`,
    });
    app.bin('vitest', 'run', '--coverage');
    return summaryOf(Object.values(JSON.parse(app.read('coverage/coverage-final.json')))[0]);
  });
  expect(compiled).toEqual([expected, expected]);
});

test('with babel-plugin-istanbul', () => {
  const app = project({
    ...files,
    'measure.js': `import { writeFileSync } from 'node:fs';
      import { transformFileSync } from '@babel/core';
      const presets = [['@babel/preset-react', { runtime: 'automatic' }]];
      writeFileSync('src/Panel.js', transformFileSync('src/Panel.jsx', { presets, plugins: process.argv.slice(2) }).code);
      writeFileSync('src/show.js', transformFileSync('src/show.jsx', { presets }).code.replace('Panel.jsx', 'Panel.js'));
      (await import('./src/show.js')).show();
      console.log(JSON.stringify(Object.values(__coverage__)[0]));`,
  });
  const measure = (...plugins) => {
    const { statementMap, ...hits } = JSON.parse(app.node('measure.js', ...plugins));
    const places = Object.values(statementMap).map((place) => JSON.stringify(place));
    return { ...summaryOf({ statementMap, ...hits }), places: places.sort() };
  };
  const expected = measure('istanbul');
  expect(measure('automemo/babel', 'istanbul')).toEqual(expected);
  expect(app.read('src/Panel.js')).toContain('.key(');
  expect(measure('istanbul', 'automemo/babel')).toEqual(expected);
});
