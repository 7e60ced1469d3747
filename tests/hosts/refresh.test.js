// Fast Refresh keeps state over the same edits as without the compiler, and resets it on the same.
import { expect, test } from 'vitest';
import { newPage } from './browser.js';
import { project, SNIPPETS } from './project.js';

const files = {
  'index.html': '<div id="root"></div><script type="module" src="/src/main.jsx"></script>',
  'src/main.jsx': `import { createRoot } from 'react-dom/client';
    import { App } from './App.jsx';
    createRoot(document.getElementById('root')).render(<App />);`,
  'src/start.js': 'export const start = (text) => JSON.parse(text);',
  'src/App.jsx': `import { useEffect, useState } from 'react';
    import { start } from './start.js';
    function useCount(step) {
      const [count, setCount] = useState(0);
      useEffect(() => { document.onclick = () => setCount(count + step); });
      return count;
    }
    function Label({ step }) {
      const [first] = useState(step);
      return 'v1 ' + first;
    }
    export function App() {
      /* above */
      const [step, setStep] = useState(start('1'));
      const count = useCount(step);
      return <p onClick={() => setStep(step + 1)}><Label step={step} /> step {step} count {count}</p>;
    }`,
};

test.each(['Vite', 'Vite 8 through Babel', 'Vite through SWC'])('%s', async (heading) => {
  const app = project({ ...SNIPPETS[heading], ...files });
  const page = await newPage();
  await page.goto(await app.serve('vite'), { timeout: 120_000 });
  const text = () => page.locator('p').textContent();
  await page.locator('p').click();
  await expect.poll(text).toMatch(/^v1 1 step 2 count [12]$/);
  const state = (await text()).slice(2);
  let version = 1;
  async function edit(from, to) {
    // Vite's watcher drops a change that comes within 50 ms of the last.
    await page.waitForTimeout(200);
    const source = app.read('src/App.jsx').replace(from, to);
    app.write({ 'src/App.jsx': source.replace(`v${version}`, `v${++version}`) });
    await expect.poll(text, { timeout: 30_000 }).toContain(`v${version}`);
    return (await text()).slice(2);
  }

  // A value above the state, a component's first cache, and a hook's.
  expect(await edit('/* above */', 'const rule = <hr />;')).toBe(state);
  expect(await edit(/return ('v2 ' \+ first);/, 'return <b>{$1}</b>;')).toBe(state);
  expect(await edit('return count;', 'return [count];')).toBe(state);
  expect(await edit("start('1')", "start('5')")).toBe(' 5 step 5 count 0');
});
