// Makes a checkout ready with nothing but Node and npm: installs and builds whatever is out of date.
// The arguments are further folders to install, which have lock files of their own.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const read = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : undefined);
const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
// Standard output is kept for the command that follows.
const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

const sources = readdirSync('packages').flatMap((name) =>
  readdirSync(`packages/${name}/src`, { recursive: true }).map((file) => `packages/${name}/src/${file}`),
);
const { packageManager, exports } = JSON.parse(read('package.json'));
const builtAt = Math.min(
  ...JSON.stringify(exports)
    .match(/\.\/dist\/[^"]+/g)
    .map(changedAt),
);

function install(folder) {
  const isStale = read(`${folder}/node_modules/.pnpm/lock.yaml`) !== read(`${folder}/pnpm-lock.yaml`);
  if (isStale)
    run(`npx --yes ${packageManager} --dir ${folder} install --frozen-lockfile --config.confirmModulesPurge=false`);
  return isStale;
}

// The root's install builds too.
if (!install('.') && sources.some((file) => changedAt(file) > builtAt)) run('npm run --silent build');
process.argv.slice(2).forEach(install);
