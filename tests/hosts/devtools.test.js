// What the real backend of React DevTools shows of compiled components.
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { mount } from '../support/app.js';
import { requirePackage } from '../support/modules.js';

const require = createRequire(import.meta.url);
const { transform } = requirePackage('automemo');

// The backend has to be there before any React loads.
Object.assign(globalThis, { self: globalThis, window: globalThis.window });
require('react-devtools-core').initialize();
const hook = (globalThis.__REACT_DEVTOOLS_GLOBAL_HOOK__ ??= window.__REACT_DEVTOOLS_GLOBAL_HOOK__);

const files = {
  app: `import { useState } from 'react';
    function useCounter() { const [count, setCount] = useState(0); return { count, add: () => setCount(count + 1) }; }
    const Icon = ({ name }) => <i>{name}</i>;
    export function App() { const { count, add } = useCounter(); return <p onClick={add}><Icon name={count} /></p>; }`,
};

async function inspect(requireReact) {
  const app = await mount(files, (source, filename) => transform(source, { filename }).code, requireReact);
  const renderer = [...hook.rendererInterfaces.values()].at(-1);
  renderer.flushInitialOperations();
  const [outer, inner] = ['p', 'i'].map((tag) => renderer.getElementIDForHostInstance(app.find(tag)));
  const namesOf = (hooks) => hooks.flatMap(({ name, subHooks }) => [name, ...namesOf(subHooks)]);
  const path = ['hooks', 0, 'subHooks'];
  renderer.inspectElement(1, outer, null, true);
  const { value } = renderer.inspectElement(2, outer, path, true);
  const names = [outer, inner].map((id) => renderer.getDisplayNameForElementID(id));
  await app.unmount();
  return { names, hooks: namesOf(value.hooks.data) };
}

test.each([17, 18])('on React %s a component has the badge', async (version) => {
  const requireReact = createRequire(new URL(`../react-${version}/package.json`, import.meta.url));
  expect(parseInt(requireReact('react').version)).toBe(version);
  const { names } = await inspect(requireReact);
  expect(names).toEqual(['Forget(App)', 'Forget(Icon)']);
});

test('on React 19 it has the badge, and only the hooks of its source', async () => {
  expect(await inspect(requirePackage)).toEqual({
    names: ['Forget(App)', 'Forget(Icon)'],
    hooks: ['Counter', 'State'],
  });
});
