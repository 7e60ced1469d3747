import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { drive, mount } from '../support/app.js';
import { FRONT_ENDS, uncompiled } from '../support/front-ends.js';

const listApp = (rows) => ({
  app: `import { useCount } from 'probe';
  function Row({ item }) { 'use no memo'; useCount('row'); return <li>{JSON.stringify(item.show?.() ?? item)}</li>; }
  export function App({ items = [] }) { return <ul>{${rows}}</ul>; }`,
});
const BY_ID = listApp('items.map((item) => <Row key={item.id} item={item} onPick={() => item.id} />)');

/** Renders the list, changes it in place, and renders a copy of it. Gives the rows that this rendered again. */
async function afterChange(files, make, change, compile = FRONT_ENDS.transform) {
  const stepsOver = (items) => [
    (app) => app.render({ items }),
    (app) => (change(items), app.render({ items: [...items] })),
  ];
  const { html, counts } = await drive(files, stepsOver(make()), compile);
  expect(html).toEqual((await drive(files, stepsOver(make()), uncompiled)).html);
  expect(html[2]).not.toBe(html[1]);
  return counts[1].row ?? 0;
}

const three =
  (more = () => ({})) =>
  () =>
    [1, 2, 3].map((id) => ({ id, tags: [], deep: { er: { n: 0 } }, ...more() }));

class Box {
  n = 0;
}

test.each([
  ['a field', three(), ([item]) => (item.done = true), 1],
  ['an array', three(), ([item]) => item.tags.push('x'), 1],
  ['a nested object', three(), ([item]) => item.deep.er.n++, 1],
  [
    'a Map, behind a method that each row calls',
    three(() => ({
      map: new Map(),
      show() {
        return [...this.map];
      },
    })),
    ([item]) => item.map.set(1, 2),
    3,
  ],
  ['a Date', three(() => ({ at: new Date(0) })), ([item]) => item.at.setTime(5), 1],
  ['a class instance, which no snapshot can see into', three(() => ({ box: new Box() })), ([item]) => item.box.n++, 3],
  [
    'data past the budget',
    three(() => ({ many: Array.from({ length: 500 }, () => 0) })),
    ([item]) => item.many[499]++,
    3,
  ],
])('a change in place to %s shows', async (_, make, change, rows) => {
  expect(await afterChange(BY_ID, make, change)).toBe(rows);
});

test('a change behind a getter shows', async () => {
  let hidden;
  const make = () => (
    (hidden = 0),
    [
      {
        id: 1,
        get n() {
          return hidden;
        },
      },
    ]
  );
  expect(await afterChange(BY_ID, make, () => hidden++)).toBe(1);
});

const withRow = (row, element = '<Row key={item.id} item={item} />') => ({
  app: `import { memo, useEffect, useRef } from 'react';
  import { useCount } from 'probe';
  import { Imported } from 'imported';
  const Peek = ({ children }) => { 'use no memo'; return <b>{children}{children.props.item.deep.er.n}</b>; };
  ${row}
  export function App({ items = [] }) { return <ul>{items.map((item) => ${element})}</ul>; }`,
  imported: `import { memo } from 'react';
  import { useCount } from 'probe';
  export const Imported = memo((props) => { 'use no memo'; useCount('row'); return JSON.stringify(props); });`,
});
const rowOf = (props, body) => `function Row(${props}) { useCount('row'); ${body} }`;
class Task {
  get result() {
    if (!this.done) throw new Error('not done');
    return 'result';
  }
}
const tasks = () => [1, 2].map((id) => Object.assign(new Task(), { id }));
const deepen = ([item]) => item.deep.er.n++;

describe('a row whose component is in the same file', () => {
  test.each([
    ['a path', rowOf('{ item }', 'return <li>{item.deep.er.n}</li>;')],
    ['its props', rowOf('props', 'return <li>{props.item?.deep.er.n}</li>;')],
    ['a pattern', rowOf('{ item: { deep } }', 'return <li>{deep.er.n}</li>;')],
    ['a copy', rowOf('{ item }', 'const copy = item; return <li>{copy.deep.er.n}</li>;')],
    ['a closure', rowOf('{ item }', 'const read = () => item.deep.er.n; return <li>{read()}</li>;')],
    ['a hoisted function', rowOf('{ item }', 'return <li>{read()}</li>; function read() { return item.deep.er.n; }')],
    ['a computed name', rowOf('{ item }', "const name = 'deep'; return <li>{item[name].er.n}</li>;")],
    ['a default', rowOf('{ item = {} }', 'return <li>{item.deep.er.n}</li>;')],
    ['a rest object', rowOf('{ ...rest }', 'return <li>{rest.item.deep.er.n}</li>;')],
    ['`arguments`', rowOf('', 'return <li>{arguments[0].item.deep.er.n}</li>;')],
    [
      'an effect',
      rowOf(
        '{ item }',
        'const li = useRef(); useEffect(() => { li.current.title = item.deep.er.n; }); return <li ref={li} />;',
      ),
    ],
  ])('follows a change in place that is read through %s', async (_, row) => {
    expect(await afterChange(withRow(row), three(), deepen)).toBe(1);
  });

  const BY_DONE = rowOf('{ item }', 'return <li>{String(item.done)}</li>;');

  test('is not made again for what its component does not read', async () => {
    const make = three(() => ({ box: new Box(), many: Array(500).fill(0) }));
    const change = ([first, second]) => ((first.done = true), second.tags.push('x'));
    expect(await afterChange(withRow(BY_DONE), make, change)).toBe(1);
  });

  test("compares a class instance's own field", async () => {
    const make = () => [1, 2, 3].map((id) => Object.assign(new Box(), { id, done: false }));
    expect(await afterChange(withRow(BY_DONE), make, ([item]) => (item.done = true))).toBe(1);
  });

  test('runs no getter that its component would not', async () => {
    const row = rowOf('{ item }', 'return <li>{item.done && item.result}</li>;');
    expect(await afterChange(withRow(row), tasks, ([item]) => (item.done = true))).toBe(2);
  });

  test('compares all of an item whose method it takes', async () => {
    const row = rowOf(
      '{ item: { show } }',
      'const li = useRef(); useEffect(() => { li.current.title = show(); }); return <li ref={li} />;',
    );
    const make = () => three()().map((item) => Object.assign(item, { show: () => item.deep.er.n }));
    expect(await afterChange(withRow(row), make, deepen)).toBe(1);
  });

  test('compares all of an item whose list another component can look at', async () => {
    const { app, imported } = withRow(`${BY_DONE}
      const Tabs = ({ children }) => children.map((child) => <Peek key={child.key}>{child}</Peek>);`);
    expect(await afterChange({ app: app.replaceAll('ul>', 'Tabs>'), imported }, three(), deepen)).toBe(1);
  });

  test('compares all of an item whose element another component can look at', async () => {
    const files = withRow(BY_DONE, '<Peek key={item.id}><Row item={item} /></Peek>');
    expect(await afterChange(files, three(), deepen)).toBe(1);
  });
});

// Uncompiled, the new handler makes the row render, and so it does under React Compiler.
test.each([
  ['a handler', '<Imported key={item.id} item={item} onPick={() => item.id} />'],
  ['a constant object', '<Imported key={item.id} deep={item.deep} style={{ top: 0 }} />'],
  ['children', '<Imported key={item.id} {...item}>{[]}</Imported>'],
  [
    'a named handler',
    '{ const { id } = item; const pick = () => id; return <Imported key={item.id} item={item} onPick={pick} />; }',
  ],
  ['a handler, under a condition', '<Imported key={item.id} item={item} onPick={item.id ? () => 1 : undefined} />'],
  [
    'a handler that precedes the data',
    '{ const pick = () => 1; const { deep } = item; return <Imported key={item.id} deep={deep} onPick={pick} />; }',
  ],
  [
    'an object that statements build',
    '{ const style = {}; style.top = 0; return <Imported key={item.id} item={item} style={style} />; }',
  ],
  [
    'a handler in an object that is spread',
    '{ const props = { onPick: () => 1 }; return <Imported key={item.id} item={item} {...props} />; }',
  ],
  ['what a call makes, spread', '<Imported key={item.id} item={item} {...structuredClone({ style: {} })} />'],
  ['a handler, in the same file', '<Row key={item.id} item={item} onPick={() => item.id} />'],
])('a change in place shows in a `memo` row that is also given %s', async (_, element) => {
  const row = `const Row = memo(${rowOf('{ item }', 'return <li>{item.deep.er.n}</li>;')});`;
  expect(await afterChange(withRow(row, element), three(), deepen)).toBe(1);
});

test('a `memo` row that is given a rest object keeps its handler', async () => {
  const files = withRow(
    '',
    '{ const { id, ...rest } = item; return <Imported key={id} id={id} {...rest} onPick={() => id} />; }',
  );
  expect(await afterChange(files, three(), (items) => items.reverse())).toBe(0);
});

test('the keys for a `memo` row run no getter ahead of its guard', async () => {
  const element = `{
    const style = { top: 0 };
    return item.done ? <Imported key={item.id} result={item.result} style={style} /> : null;
  }`;
  expect(await afterChange(withRow('', element), tasks, ([item]) => (item.done = true))).toBe(1);
});

test.each([
  ['no key', '<Row item={item} />', 1],
  ['index keys', '<Row key={index} item={item} />', 1],
  ['keys from a template', '<Row key={`${item.id}-${item.tags.length}`} item={item} />', 1],
])('rows with %s are right', async (_, row, rows) => {
  expect(
    await afterChange(
      listApp(`items.map((item, index) => ${row})`),
      three(),
      (items) => (items[2] = { id: 9, tags: [] }),
    ),
  ).toBe(rows);
});

test('rows with the same key each have a cache', async () => {
  expect(
    await afterChange(
      listApp('items.map((item) => <Row key={item.tags.length} item={item} />)'),
      three(),
      (items) => items[1].deep.er.n++,
    ),
  ).toBe(1);
});

test('flatMap has row caches', async () => {
  expect(
    await afterChange(listApp('items.flatMap((item) => [<Row key={item.id} item={item} />])'), three(), (items) =>
      items.reverse(),
    ),
  ).toBe(0);
});

test('an inner row follows a change in place to its outer item', async () => {
  const files = listApp(
    'items.map((group) => <ol key={group.id}>{[1, 2].map((n) => <Row key={n} item={group} />)}</ol>)',
  );
  expect(await afterChange(files, three(), ([group]) => group.deep.er.n++)).toBe(2);
});

test('the `rows` option turns row caches off', async () => {
  const compile = (source, filename) => FRONT_ENDS.transform(source, filename, { rows: false });
  expect(await afterChange(BY_ID, three(), ([item]) => (item.done = true), compile)).toBe(3);
});

test('a `map` that calls back later is right', async () => {
  const files = {
    app: `const Later = ({ make }) => { 'use no memo'; return [make(1), make(2)]; };
    export function App({ source = { map: (make) => make }, tone }) { return <Later make={source.map((n) => <i key={n}>{tone}{n}</i>)} />; }`,
  };
  const { html } = await drive(
    files,
    [(app) => app.render({ tone: 'a' }), (app) => app.render({ tone: 'b' })],
    FRONT_ENDS.transform,
  );
  expect(html.slice(1)).toEqual(['<i>a1</i><i>a2</i>', '<i>b1</i><i>b2</i>']);
});

/** Passes rows through a window of 100, in steps of 50. Gives how many steps have left an item in memory. */
async function stepsKept(body, steps) {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const app = await mount(
    { app: `const Row = () => null;\nexport function App({ items = [] }) { ${body} }` },
    FRONT_ENDS.transform,
  );
  const watched = [];
  let items = [];
  for (let id = 0; id < 50 * steps; id += 50) {
    items = [...items.slice(-50), ...Array.from({ length: 50 }, (_, offset) => ({ id: id + offset }))];
    watched.push(new WeakRef(items.at(-1)));
    await app.render({ items });
  }
  await new Promise((resolve) => setTimeout(resolve));
  collect();
  const kept = watched.filter((item) => item.deref()).length;
  await app.unmount();
  return kept;
}

const ROW = '<Row key={item.id} item={item} onPick={() => item.id} />';

test('after 100,000 rows have passed through a window of 100, only the latest are kept', async () => {
  // React keeps the render before the last, too.
  expect(await stepsKept(`return <>{items.map((item) => ${ROW})}</>;`, 2000)).toBeLessThan(10);
});

test.each([
  ['a callback fills', `const all = []; items.forEach((item) => all.push(${ROW})); return <>{all}</>;`],
  ['a handler reads', `const all = items.map((item) => ${ROW}); return <p onClick={() => all}>{all}</p>;`],
  [
    'a loop fills and a handler reads',
    `const all = []; for (const item of items) all.push(${ROW}); return <p onClick={() => all}>{all}</p>;`,
  ],
])('rows in a variable that %s keep the rows of at most 100 passes', async (_, body) => {
  expect(await stepsKept(body, 290)).toBeLessThan(100);
});

test('a render prop that is called for 100,000 rows while its owner rests keeps at most 2,400', async () => {
  setFlagsFromString('--expose-gc');
  const app = await mount(
    {
      list: `import { useState } from 'react'; export const scroller = {};
        export function List({ render }) { 'use no memo'; const [items, show] = useState([]); scroller.show = show; return items.map(render); }`,
      app: `import { List } from 'list'; import { useCount } from 'probe';
        const Row = () => void useCount('row');
        export const App = () => <List render={(item) => ${ROW}} />;`,
    },
    FRONT_ENDS.transform,
  );
  const watched = [];
  let items = [];
  let counts;
  for (let id = 0; id < 100_000; id += 50) {
    items = [...items.slice(-50), ...Array.from({ length: 50 }, (_, offset) => ({ id: id + offset }))];
    watched.push(new WeakRef(items.at(-1)));
    counts = await app.step(() => app.load('list').scroller.show(items));
  }
  expect(counts).toEqual({ row: 50 });
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext('gc')();
  expect(watched.filter((item) => item.deref()).length).toBeLessThanOrEqual(2400 / 50);
  await app.unmount();
});

test('of an item, a row compares only the fields that its component in another file reads', async () => {
  const files = {
    './app.jsx': `import { Row } from './row.jsx';
      export const App = ({ items = [] }) => <ul>{items.map((item) => <Row key={item.id} item={item} />)}</ul>;`,
    './row.jsx': `import { useCount } from 'probe'; export function Row({ item }) { useCount('row'); return <li>{item.name}</li>; }`,
  };
  const items = [{ id: 1, name: 'a', visits: 0 }];
  const after = (change) => (app) => (Object.assign(items[0], change), app.render({ items: [...items] }));
  const { html, counts } = await drive(
    files,
    [after({}), after({ visits: 1 }), after({ name: 'b' })],
    FRONT_ENDS.transform,
  );
  expect(counts).toEqual([{ row: 1 }, {}, { row: 1 }]);
  expect(html.at(-1)).toBe('<ul><li>b</li></ul>');
});

test('without row caches, a list that grows shows hidden state anew in its old rows', async () => {
  const source = `import { useState } from 'react'; import { price, raise } from 'vendor/prices';
    export function App() {
      const [ids, setIds] = useState([1]);
      return <p onClick={() => { raise(); setIds([...ids, 2]); }}>{ids.map((id) => <b key={id}>{price(id)}</b>)}</p>;
    }`;
  const library = 'let rate = 1; export const raise = () => rate++; export const price = (id) => id * rate;';
  async function shown(options) {
    const compile = (text, name) => FRONT_ENDS.transform(text, name, options);
    return (await drive({ './app.jsx': source, 'vendor/prices': library }, [(app) => app.click('p')], compile)).html.at(
      -1,
    );
  }
  expect(await shown({})).toBe('<p><b>1</b><b>4</b></p>');
  expect(await shown({ rows: false })).toBe('<p><b>2</b><b>4</b></p>');
});
