import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const BIN = fileURLToPath(new URL('../../../bin/automemo.js', import.meta.url));

export const CLEAN = `export function Cart({ items, onPay }) {
  const [note, setNote] = useState('');
  const total = sum(items);
  return (
    <form>
      <Note text={note} onChange={setNote} />
      <Pay onClick={() => onPay(total)} />
    </form>
  );
}
`;
export const MUTATES = `export function Names({ names }) {
  return <p>{names.sort().join()}</p>;
}
`;
export const SKIPPED = `export function Avatar({ user }) {
  if (!user) return null;
  const [broken] = useState(false);
  return <img hidden={broken} />;
}
`;
export const VOLATILE = `export function Clock() {
  return <Face time={new Date()} />;
}
`;
export const BROKEN = 'export const A = () => <a>\n  </b>;\n';

/** A folder of files for one test, and the built binary to run in it. */
export function project(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'automemo-cli-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const path = (name) => join(root, name);
  function write(name, content) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }
  function spawn(command, args, { cwd = '.', env, input } = {}) {
    return spawnSync(command, args, {
      cwd: path(cwd),
      env: { PATH: process.env.PATH, ...env },
      input,
      encoding: 'utf8',
      maxBuffer: 1e8,
    });
  }
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    path,
    write,
    spawn,
    read: (name) => readFileSync(path(name), 'utf8'),
    run: (args, options) => spawn(process.execPath, [BIN, ...(Array.isArray(args) ? args : args.split(' '))], options),
  };
}
