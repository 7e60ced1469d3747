// Each framework renders the Vite example's canvas.
import { expect, test } from 'vitest';
import { newPage, open } from './browser.js';
import { project, SNIPPETS } from './project.js';

// The example's own meter only runs in a browser.
const PAGE = {
  'src/renders.js': `import { useEffect } from 'react';
    export const meter = () => document.querySelector('output');
    export const useRenderCount = () => useEffect(() => void meter().value++);`,
  'src/Page.jsx': `import { Canvas } from './Canvas.jsx';
    import { meter } from './renders.js';
    import './style.css';
    export const Page = () => <main onClickCapture={() => (meter().value = 0)}><Canvas /><output>0</output></main>;`,
};

const documentOf = (content) =>
  `<html><head><link rel="icon" href="data:," /></head><body>${content}<Scripts /></body></html>`;

const FRAMEWORKS = {
  'React Router': {
    dev: ['@react-router/dev', 'dev'],
    build: ['@react-router/dev', 'build'],
    client: 'build/client',
    files: {
      'app/routes.js': "export default [{ index: true, file: 'home.jsx' }];",
      'app/home.jsx': "export { Page as default } from '../src/Page.jsx';",
      'app/root.jsx': `import { Outlet, Scripts } from 'react-router';
        export default function Root() { return ${documentOf('<Outlet />')}; }`,
    },
    dependencies: ['@react-router/node', 'isbot'],
  },
  'TanStack Start': {
    dev: ['vite'],
    build: ['vite', 'build'],
    client: 'dist/client',
    files: {
      'src/router.jsx': `import { createRouter } from '@tanstack/react-router';
        import { routeTree } from './routeTree.gen';
        export const getRouter = () => createRouter({ routeTree });`,
      'src/routes/__root.tsx': `import { createRootRoute, Outlet, Scripts } from '@tanstack/react-router';
        export const Route = createRootRoute({ component: () => ${documentOf('<Outlet />')} });`,
      'src/routes/index.tsx': `import { createFileRoute } from '@tanstack/react-router';
        import { Page } from '../Page.jsx';
        export const Route = createFileRoute('/')({ component: Page });`,
    },
  },
  Astro: {
    dev: ['astro', 'dev'],
    build: ['astro', 'build'],
    client: 'dist',
    files: {
      'src/pages/index.astro': `---\nimport { Page } from '../Page.jsx';\n---\n<link rel="icon" href="data:," /><Page client:load />`,
    },
    dependencies: ['@astrojs/react'],
  },
  Rsbuild: {
    dev: ['@rsbuild/core', 'dev'],
    build: ['@rsbuild/core', 'build'],
    client: 'dist',
    files: {
      'src/index.jsx': `import { createRoot } from 'react-dom/client';
        import { Page } from './Page.jsx';
        createRoot(document.getElementById('root')).render(<Page />);`,
      'public/favicon.ico': '',
    },
  },
};

test.each(Object.keys(FRAMEWORKS))('%s saves renders in development, and its build is compiled', async (heading) => {
  const { dev, build, client, files, dependencies = [] } = FRAMEWORKS[heading];
  const app = project({ ...SNIPPETS[heading], ...files, ...PAGE }, { example: 'vite' });
  app.edit('package.json', '"dependencies": {', `$& ${dependencies.map((name) => `"${name}": "*",`).join('')}`);
  app.bin(...build);
  expect(app.run('grep', '-rE', String.raw`\.key\([0-9]+,`, '-l', client)).toContain('.js');
  const { click, shows, problems } = await open(await app.serve(...dev));
  await click('pixel 3', 1);
  await shows('header p', '1 painted');
  expect(problems).toEqual([]);
});

test("Storybook compiles a component, and keeps its props' docs", async () => {
  const app = project({
    ...SNIPPETS.Vite,
    ...SNIPPETS.Storybook,
    'src/Badge.tsx': `interface Props {
        /** What the badge says. */
        label: string;
        tone?: 'calm' | 'loud';
      }
      export const Badge = ({ label, tone = 'calm' }: Props) => <b className={tone}>{label}</b>;`,
    'src/Badge.stories.jsx': `import { Badge } from './Badge.tsx';
      export default { title: 'Badge', component: Badge };
      export const Facts = { render: (_, { argTypes }) => <pre id="facts">{JSON.stringify({ argTypes, code: String(Badge) })}</pre> };`,
  });
  app.bin('storybook', 'build', '--preview-only', '--output-dir', 'dist');
  const page = await newPage();
  await page.goto(`${await app.serve('vite', 'preview')}iframe.html?id=badge--facts`);
  expect(JSON.parse(await page.locator('#facts').textContent())).toMatchObject({
    code: expect.stringContaining('.key('),
    argTypes: { label: { description: 'What the badge says.' }, tone: { options: ['calm', 'loud'] } },
  });
});
