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
  const files = { app: `import { useReducer, useState } from 'react';\n${source}` };
  const steps = [click('p'), click('p')];
  const expected = await drive(files, steps, uncompiled);
  expect(expected.html[1]).not.toBe(expected.html[0]);
  for (const name of ['transform', 'babel', 'swc'])
    expect((await drive(files, steps, FRONT_ENDS[name])).html).toEqual(expected.html);
});
