// npm run bench -- [PART...] [--write] [--rounds N]: prints each part's figures, and with --write puts them into the docs.
import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { apps } from './parts/apps.js';
import { build } from './parts/build.js';
import { compile } from './parts/compile.js';
import { growth } from './parts/growth.js';
import { report } from './parts/report.js';
import { scenarios } from './parts/scenarios.js';

const PARTS = { apps, compile, growth, scenarios, build, report };
const PEERS = ['babel-plugin-react-compiler', 'oxc-transform-react', '@swc/core', '@babel/core', 'vite', 'react'];

const options = { write: { type: 'boolean' }, rounds: { type: 'string' } };
const { positionals, values } = parseArgs({ allowPositionals: true, options });
if (!/^\d+$/.test(values.rounds ?? '0')) throw new Error(`--rounds takes a whole number, not "${values.rounds}".`);
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);

const docs = (name) => new URL(`../docs/${name}`, import.meta.url);

function publish(name, { text, chart }) {
  console.log(`${text}\n`);
  if (!values.write) return;
  if (chart) writeFileSync(docs(`${name}.svg`), chart);
  const [before, , after] = readFileSync(docs('benchmarks.md'), 'utf8').split(`<!-- ${name} -->`);
  writeFileSync(docs('benchmarks.md'), [before, `\n\n${text}\n\n`, after].join(`<!-- ${name} -->`));
  execSync('npx oxfmt docs/benchmarks.md');
}

const versions = PEERS.map((name) => `${name} ${createRequire(import.meta.url)(`${name}/package.json`).version}`);
publish('machine', {
  text: `Measured on ${availableParallelism()} cores of an ${cpus()[0].model}, with Node ${process.versions.node}, ${versions.join(', ')}.`,
});
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  const result = await PARTS[name]({ rounds: values.rounds && Number(values.rounds) });
  publish(name, result);
  for (const failure of result.failures ?? []) {
    console.error(failure);
    process.exitCode = 1;
  }
}
