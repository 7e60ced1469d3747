// Code that changes an object in place where the compiler can see it, and then makes React render.
import { expect, test } from 'vitest';
import { drive } from '../support/app.js';
import { FRONT_ENDS, uncompiled } from '../support/front-ends.js';
import { click } from '../support/steps.js';

const LINES = '{state.lines.map((line) => <i key={line}>{line}</i>)}';

test.each([
  [
    'state, in an updater',
    `export function App() {
      const [state, setState] = useState({ lines: [] });
      const add = () => setState((old) => { old.lines.push(old.lines.length); return { ...old }; });
      return <p onClick={add}>${LINES}</p>;
    }`,
  ],
  [
    'the item of a memo row, whose handler does not name it',
    `const Row = memo(({ lamp, onClick }) => <p onClick={onClick}>{lamp.on ? 'on' : 'off'}</p>);
    export function App() {
      const [lamps, setLamps] = useState([{ id: 1 }]);
      const toggle = (index) => setLamps((all) => { all[index].on = !all[index].on; return [...all]; });
      return <>{lamps.map((lamp, index) => <Row key={index} lamp={lamp} onClick={toggle.bind(null, index)} />)}</>;
    }`,
  ],
  [
    'state, in a reducer',
    `function reduce(old) { old.lines.push(old.lines.length); return { ...old }; }
    export function App() {
      const [state, dispatch] = useReducer(reduce, { lines: [] });
      return <p onClick={() => dispatch()}>${LINES}</p>;
    }`,
  ],
  [
    "a row's item, before a forced update",
    `export function App() {
      const [, force] = useState(0);
      const [lamps] = useState([{ id: 1 }]);
      const toggle = (lamp) => { lamp.on = !lamp.on; force((n) => n + 1); };
      return <>{lamps.map((lamp) => <p key={lamp.id} onClick={() => toggle(lamp)}>{lamp.on ? 'on' : 'off'}</p>)}</>;
    }`,
  ],
  ...['Visits', 'this'].map((self) => [
    `a static field, through ${self}`,
    `class Visits { static total = 0; static add() { ${self}.total++; } }
    export function App() {
      const [clicks, setClicks] = useState(0);
      return <p onClick={() => { Visits.add(); setClicks(clicks + 1); }}><b>{Visits.total}</b></p>;
    }`,
  ]),
])('a change to %s shows', async (_, source) => {
  const files = { app: `import { memo, useReducer, useState } from 'react';\n${source}` };
  const steps = [click('p'), click('p')];
  const expected = await drive(files, steps, uncompiled);
  expect(expected.html[1]).not.toBe(expected.html[0]);
  for (const name of ['transform', 'babel', 'swc'])
    expect((await drive(files, steps, FRONT_ENDS[name])).html).toEqual(expected.html);
});

const PARTS = `import { memo, useCallback, useState } from 'react';
  export const Row = memo(({ item, best, onClick }) => <p onClick={onClick}>{item.votes} of {best?.votes}</p>);
  export function useItems() {
    'use no memo';
    const [items, setItems] = useState(() => [{ id: 1, votes: 0 }, { id: 2, votes: 0 }]);
    return [items, useCallback((index) => { items[index].votes++; setItems((all) => [...all]); }, [])];
  }`;

test.each([
  ['a curried handler', 'items.map((item, index) => <Row key={item.id} item={item} onClick={pick(index)} />)'],
  ['a bound handler', 'items.map((item, index) => <Row key={item.id} item={item} onClick={vote.bind(null, index)} />)'],
  [
    'an item found by index',
    'items.map(({ id }, index) => <Row key={id} item={items[index]} onClick={() => vote(index)} />)',
  ],
  [
    'an item picked outside',
    'items.map((item, index) => <Row key={item.id} item={item} best={best} onClick={() => vote(index)} />)',
  ],
])('an item that is changed in place shows in memo rows with %s', async (_, list) => {
  const app = `import { Row, useItems } from 'parts';
    export function App() {
      const [items, vote] = useItems();
      const pick = (index) => () => vote(index);
      const best = items.find((item) => item.id === 1);
      return <>{${list}}</>;
    }`;
  const steps = [click('p'), click('p')];
  const expected = await drive({ app, parts: PARTS }, steps, uncompiled);
  expect(expected.html[1]).not.toBe(expected.html[0]);
  expect((await drive({ app, parts: PARTS }, steps, FRONT_ENDS.transform)).html).toEqual(expected.html);
});

test('a long list that a store selects from each new state stays a key', async () => {
  const files = {
    'vendor/store': `const items = Array.from({ length: 200 }, (_, id) => ({ id }));
      export const store = { subscribe() {}, getItems: (state) => state && items };`,
    './app.jsx': `import { useState } from 'react'; import { useCount } from 'probe'; import { store } from 'vendor/store';
      function Total({ items }) { useCount('total'); return items.length; }
      export function App() {
        const [state, setState] = useState({});
        const [own] = useState(store);
        return <p onClick={() => setState({})}><Total items={own.getItems(state)} /></p>;
      }`,
  };
  expect((await drive(files, [click('p'), click('p')], FRONT_ENDS.transform)).counts).toEqual([{}, {}]);
});
