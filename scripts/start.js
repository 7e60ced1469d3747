// `npm start` shows what the compiler does to the sample app, and `npm start -- PATH` to other code.
import { fileURLToPath } from 'node:url';
import { main } from '../dist/cli.js';

const given = process.argv.slice(2);
const isSample = given.length === 0;

// npm runs a script in the package's folder, and keeps the user's in INIT_CWD.
process.chdir(isSample ? fileURLToPath(new URL('..', import.meta.url)) : (process.env.INIT_CWD ?? '.'));
process.exitCode = await main(['preview', ...(isSample ? ['samples/shop'] : given)]);

if (isSample) {
  console.error(`
Your own code:    npm start -- PATH
Why, and on what: node bin/automemo.js explain samples/shop/Catalog.tsx
Every command:    node bin/automemo.js --help`);
}
