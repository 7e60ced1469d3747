// Vite's environments other than the client's.
import { expect, test } from 'vitest';
import { project, SNIPPETS } from './project.js';
import { CARD } from './small-app.js';

const RENDER = `import { renderToStaticMarkup } from 'react-dom/server.edge';
import { Card } from './Card.jsx';
export const html = renderToStaticMarkup(<Card user={{ name: 'Ada' }} />) + String(Card).includes('useCache');`;

const REACT = ['react', 'react/jsx-dev-runtime', 'react-dom/server.edge'];
const bundled = (optimizeDeps) => ({ resolve: { noExternal: true }, optimizeDeps });
const ENVIRONMENTS = {
  'that discovers its dependencies': bundled({ noDiscovery: false, entries: ['render.jsx'] }),
  'that lists its dependencies': bundled({ include: REACT }),
  'that pre-bundles nothing': {},
};

test.each(Object.keys(ENVIRONMENTS).flatMap((name) => ['.', 'vite-7'].map((under) => [name, under])))(
  'a server %s answers its first request, in %s',
  (name, under) => {
    // A host's plugin configures its environment as late as this.
    const script = `import { createServer } from 'vite';
      const host = { name: 'host', configEnvironment: (name) => (name === 'ssr' ? ${JSON.stringify(ENVIRONMENTS[name])} : null) };
      const server = await createServer({ plugins: [host], server: { middlewareMode: true, ws: false } });
      console.log((await server.environments.ssr.runner.import('/render.jsx')).html);
      await server.close();`;
    const app = project({ ...SNIPPETS.Vite, 'Card.jsx': CARD, 'render.jsx': RENDER, 'serve.js': script }, { under });
    expect(app.node('serve.js')).toContain('<p><b>3</b><i>1</i><i>2</i></p>true');
  },
);
