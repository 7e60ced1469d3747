// Another file may call a component without hooks as a plain function, and not on every render. React then hands it,
// and the hooks after it, the cache of another function.
import { describe, expect, test, vi } from 'vitest';
import { drive } from '../support/app.js';
import { FRONT_ENDS, uncompiled } from '../support/front-ends.js';
import { click } from '../support/steps.js';

const show = (name) => (app) => app.render({ name });

describe.each(['transform', 'babel', 'swc'])('through %s', (frontEnd) => {
  test.each([
    [
      'two calls of one hook keep their own setters',
      {
        parts: `import { useState } from 'react';
          export const Icon = ({ name }) => <i>{name}</i>;
          export function useCounter() { const [count, setCount] = useState(0); return [count, () => setCount((n) => n + 1)]; }`,
        app: `import { Icon, useCounter } from 'parts';
          export function App({ name = 'star' }) {
            const icon = name && Icon({ name });
            const [a, addToA] = useCounter();
            const [b, addToB] = useCounter();
            return <>{icon}<button id="a" onClick={addToA}>{a}</button><button id="b" onClick={addToB}>{b}</button></>;
          }`,
      },
      [show(''), click('#b'), show('moon'), click('#a'), click('#b')],
    ],
    [
      'two components without names keep their own elements',
      {
        italic: 'export default ({ text }) => <i>{text}</i>;',
        bold: 'export default function ({ text }) { return <b>{text}</b>; }',
        app: `import Italic from 'italic'; import Bold from 'bold';
          export const App = ({ name }) => <p>{name ? Italic({ text: 'x' }) : Bold({ text: 'x' })}</p>;`,
      },
      [show('italic')],
    ],
  ])('%s', async (_, files, steps) => {
    const error = vi.spyOn(console, 'error');
    const { html } = await drive(files, steps, FRONT_ENDS[frontEnd]);
    expect(error).not.toHaveBeenCalled();
    error.mockRestore();
    expect(html).toEqual((await drive(files, steps, uncompiled)).html);
  });
});

test('after a hook has moved, it is cached again', async () => {
  const parts = `import { useEffect, useState } from 'react';
    import { count } from 'probe';
    export const Icon = ({ name }) => <i>{name}</i>;
    export function useWatched(name) {
      const [value, setValue] = useState(0);
      const pair = [value, setValue];
      useEffect(() => count(name), [pair]);
    }`;
  const app = `'use no memo';
    import { Icon, useWatched } from 'parts';
    export function App({ name = 'star' }) {
      const icon = name && Icon({ name });
      useWatched('first');
      useWatched('second');
      return icon;
    }`;
  const { counts } = await drive({ parts, app }, [show(''), show(''), show('')], FRONT_ENDS.transform);
  expect(counts).toEqual([{ first: 1, second: 1 }, {}, {}]);
});
