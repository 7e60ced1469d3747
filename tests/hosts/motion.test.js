// Motion animates a row from where it was, and only finds that out if the row renders.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { requirePackage } from '../support/modules.js';
import { newPage } from './browser.js';

const { transform } = requirePackage('automemo');
const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

const APP = `import { motion } from 'motion/react';
  import { useState } from 'react';
  import { createRoot } from 'react-dom/client';
  function App() {
    const [names, setNames] = useState(['a', 'b', 'c']);
    return <main>
      <button id="reverse" onClick={() => setNames(names.toReversed())} />
      <button id="shorten" onClick={() => setNames(names.slice(1))} />
      <button id="prepend" onClick={() => setNames(['z', ...names])} />
      <ul>{names.map((name) => <motion.li key={name} id={name} layout transition={{ duration: 60 }}>{name}</motion.li>)}</ul>
    </main>;
  }
  createRoot(document.body.appendChild(document.createElement('div'))).render(<App />);`;

test.each(['reverse', 'shorten', 'prepend'])('a row that moves is animated: %s', async (button) => {
  const { code } = transform(APP, { filename: 'app.jsx' });
  expect(code).toContain('useCache');
  const { outputFiles } = await build({
    stdin: { contents: code, loader: 'jsx', resolveDir: pathOf('.') },
    absWorkingDir: pathOf('.'),
    alias: { 'automemo/runtime': pathOf('../../dist/runtime.js'), react: 'react' },
    jsx: 'automatic',
    bundle: true,
    write: false,
  });
  const page = await newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  await page.waitForSelector('#c');
  await page.click(`#${button}`);
  await expect
    .poll(() => page.locator('#c').evaluate((node) => node.style.transform), { timeout: 10_000 })
    .toContain('translate');
});
