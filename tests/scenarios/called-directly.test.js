// Icons and cell renderers are called as plain functions all the time, which is only safe because they have no hooks.
import { afterEach, describe, expect, test, vi } from 'vitest';
import { drive, mount } from '../support/app.js';
import { FRONT_ENDS, uncompiled } from '../support/front-ends.js';
import { VERSIONS } from '../support/versions.js';
import { click } from '../support/steps.js';

const icons = `import { forwardRef } from 'react';
  import { useCount } from 'probe';
  function Leaf({ name }) { useCount(name); return <i>{name}</i>; }
  export function Declared({ size }) { return <b title={size}><Leaf name="declared" /></b>; }
  export const Arrow = ({ size }) => <Leaf name="arrow" size={size} />;
  export const Bare = props => <Leaf name="bare" size={props.size} />;
  export const Comma = (props = {} /* ) */ ,) => { return <Leaf name="comma" size={props.size} />; };
  export const Empty = (/* ) */) => <Leaf name="empty" />;
  export const Strict = (props) => { 'use strict'; return <u>{props.size}</u>; };
  export const Spread = (...all) => <u>{all[0].size}</u>;
  export const Pair = ({ size }, ref) => <u>{size}</u>;
  const Inner = (props, ref) => <p ref={ref}><Leaf name="forwarded" /></p>;
  export const Forwarded = forwardRef(Inner);`;

const appOf = (body) => ({
  icons,
  app: `import * as React from 'react';
    import * as icons from 'icons';
    const { Forwarded, ...functions } = icons;
    const all = Object.values(functions);
    const Memo = React.memo(icons.Arrow, () => false);
    const Lazy = React.lazy(async () => ({ default: icons.Declared }));
    function useCounter() { const [n, setN] = React.useState(0); return [n, () => setN((old) => old + 1)]; }
    export const outside = all.map((icon) => icon({ size: 1 }));
    export class Old extends React.Component { render() { return all[0]({ size: this.props.size }); } }
    export function App() {
      'use no memo';
      const [size, setSize] = React.useState(0);
      const shown = ${body};
      const [n, add] = useCounter();
      return <div><a onClick={() => setSize(size + 1)} /><s onClick={add}>{n}</s>{React.Children.toArray(shown)}</div>;
    }`,
});

afterEach(() => vi.restoreAllMocks());

describe.each(VERSIONS)('on React %s', (version, require) => {
  describe.each(Object.entries(FRONT_ENDS))('through %s', (_, compile) => {
    test.each([
      ['under a condition', 'all.slice(size * 3 % 7).map((icon) => icon({ size }))'],
      ['with no props to speak of', 'size % 2 ? [icons.Empty({}), icons.Comma({})] : []'],
      ["as a list's callback", 'all.flatMap((icon) => [{ size }].slice(size % 2).map(icon))'],
      ['with a second argument', 'all.slice(size).map((icon) => icon({ size }, { selected: true }))'],
      ['in useMemo', 'React.useMemo(() => all.map((icon) => icon({ size })), [size])'],
      ['by a class', '<Old size={size} />'],
    ])('a component without hooks may be called %s', async (_, body) => {
      const steps = ['a', 's', 'a', 's', 'a'].map(click);
      const expected = await drive(appOf(body), steps, uncompiled, require);
      const error = vi.spyOn(console, 'error');
      expect((await drive(appOf(body), steps, compile, require)).html).toEqual(expected.html);
      expect(error).not.toHaveBeenCalled();
    });

    test.each([
      ['as an element', '[...all, Forwarded].map((Icon) => <Icon size={size} />)'],
      ['in StrictMode', '<React.StrictMode><icons.Declared size={size} /><icons.Empty /></React.StrictMode>'],
      ['by memo and lazy', '<React.Suspense fallback=""><Memo size={size} /><Lazy size={size} /></React.Suspense>'],
    ])('it keeps its cache where it is rendered %s', async (_, body) => {
      const countsOf = async (compiler) => (await drive(appOf(body), [click('s')], compiler, require)).counts[0];
      expect(await countsOf(uncompiled)).not.toEqual({});
      expect(await countsOf(compile)).toEqual({});
    });

    test('it keeps its length, and renders on the server', async () => {
      async function observe(compiler) {
        const app = await mount(appOf('all.flatMap((Icon) => [<Icon size={1} />, Icon({ size })])'), compiler, require);
        const html = app.load('react-dom/server').renderToString(app.load('react').createElement(app.exports.App));
        await app.unmount();
        return [html, Object.values(app.load('icons')).map(({ length }) => length)];
      }
      expect(await observe(compile)).toEqual(await observe(uncompiled));
    });
  });

  test.runIf(version.startsWith('19'))('it keeps its cache where it is called', async () => {
    const files = appOf('all.map((icon) => icon({ size }))');
    expect((await drive(files, [click('s')], FRONT_ENDS.transform, require)).counts).toEqual([{}]);
  });
});

test.each(Object.entries(FRONT_ENDS))(
  'through %s, type parameters are not taken for the parameters',
  async (_, compile) => {
    const app = await mount({ './app.tsx': `export const App = <T extends (a: '>') => void>() => <p />;` }, compile);
    expect(app.html()).toBe('<p></p>');
  },
);
