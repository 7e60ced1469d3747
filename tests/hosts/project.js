// Apps under test. Each has a copy of automemo of its own, and finds the hosts in a folder above it.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';

export const HOSTS = fileURLToPath(new URL('.', import.meta.url));
export const ROOT = join(HOSTS, '../..');

// Vitest sets NODE_ENV and more, which the hosts would follow.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(NODE_ENV|VITEST.*|MODE|DEV|PROD|SSR|TEST|BASE_URL|npm_(?!config_(registry|cache)).*)$/.test(name),
);
const env = {
  ...Object.fromEntries(inherited),
  NO_COLOR: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  STORYBOOK_DISABLE_TELEMETRY: '1',
};

/** The files that docs/setup.md shows, by the heading above them. */
export const SNIPPETS = Object.fromEntries(
  readFileSync(join(ROOT, 'docs/setup.md'), 'utf8')
    .split(/^#+ /m)
    .map((section) => [section.split('\n')[0], [...section.matchAll(/^```\w+(?: title="(.+)")?\n([^]*?)^```/gm)]])
    .filter(([, fences]) => fences.length > 0)
    .map(([heading, fences]) => [heading, Object.fromEntries(fences.map(([, name, code]) => [name, code]))]),
);

export function inFolder(root) {
  const path = (name) => join(root, name);
  const read = (name) => readFileSync(path(name), 'utf8');
  function write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    }
  }
  const require = (name) => createRequire(path('package.json'))(name);
  /** The script behind a package's command. */
  function binOf(name) {
    const manifest = createRequire(path('package.json')).resolve(`${name}/package.json`);
    const { bin } = require(manifest);
    return join(dirname(manifest), typeof bin === 'string' ? bin : Object.values(bin)[0]);
  }
  /** Gives all that it printed. */
  function run(command, ...args) {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd: root, env, encoding: 'utf8', timeout: 380_000 });
    if (status !== 0) throw new Error(`${[command, ...args].join(' ')} failed:\n${stdout}${stderr}`);
    return stdout + stderr;
  }
  const node = (...args) => run(process.execPath, ...args);
  let printed = '';
  /** Runs a script for the length of the test. */
  function start(...args) {
    const child = spawn(process.execPath, args, { cwd: root, env, detached: true });
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));
    const exit = once(child, 'exit');
    onTestFinished(async () => {
      if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL');
      await exit;
    });
    return child;
  }
  return {
    root,
    start,
    printed: () => printed,
    path,
    read,
    write,
    require,
    binOf,
    run,
    node,
    edit: (name, from, to) => write({ [name]: read(name).replace(from, to) }),
    bin: (name, ...args) => node(binOf(name), ...args),
    /** Starts a server on a free port of this machine, for the length of the test. Gives its address. */
    async serve(name, ...args) {
      const probe = createServer().listen(0, '127.0.0.1');
      await once(probe, 'listening');
      const { port } = probe.address();
      await once(probe.close(), 'close');
      const server = start(binOf(name), ...args, '--port', port);
      const url = `http://localhost:${port}/`;
      await vi.waitFor(() => server.exitCode ?? fetch(url), { timeout: 120_000, interval: 200 });
      if (server.exitCode !== null) throw new Error(`${name} has ended with ${server.exitCode}:\n${printed}`);
      return url;
    },
  };
}

const { files: published, dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

export function copyPackage(folder) {
  for (const part of ['package.json', 'README.md', 'LICENSE', ...published])
    cpSync(join(ROOT, part), join(folder, part), { recursive: true });
}

export function temporaryFolder(parent) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'app-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** `../` from the app is a folder of its own too, from which automemo cannot be seen. */
export function project(files, { example, under = '.' } = {}) {
  const app = inFolder(join(temporaryFolder(join(HOSTS, under, '.work')), 'app'));
  app.write({ 'package.json': '{ "type": "module" }' });
  if (example) {
    const filter = (path) => !/(node_modules|dist|\.next)$/.test(path) && !(files && /\.config\./.test(path));
    cpSync(join(ROOT, 'examples', example), app.root, { recursive: true, filter });
  }
  const installed = app.path('node_modules/automemo');
  copyPackage(installed);
  for (const name of Object.keys(dependencies)) {
    mkdirSync(dirname(join(installed, 'node_modules', name)), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), join(installed, 'node_modules', name));
  }
  mkdirSync(app.path('node_modules/.bin'));
  symlinkSync('../automemo/bin/automemo.js', app.path('node_modules/.bin/automemo'));
  app.write(files ?? {});
  return app;
}
