// Serves the built playground to this machine, on the first free port from 8000.
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';

const server = await context({});
const { port } = await server.serve({ host: '127.0.0.1', servedir: fileURLToPath(new URL('dist', import.meta.url)) });
console.log(`The playground is at http://127.0.0.1:${port}/`);
