import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (values.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export const geometricMean = (values) => values.reduce((product, each) => product * each) ** (1 / values.length);

export function timed(action) {
  const start = performance.now();
  action();
  return performance.now() - start;
}

/** Runs a script of this folder in a new process, with limits, and reads what it prints as JSON. */
export function inProcess(script, args, timeout = 600_000) {
  const command = ['--max-old-space-size=4096', fileURLToPath(new URL(script, import.meta.url)), ...args];
  return JSON.parse(execFileSync(process.execPath, command, { stdio: 'pipe', timeout, killSignal: 'SIGKILL' }));
}

/** The seconds and the peak memory of a whole Node process. */
export function wholeProcess(args, options) {
  const report = `process.on('exit', () => console.error('\\npeak', process.resourceUsage().maxRSS))`;
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', `data:text/javascript,${report}`, ...args], {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    timeout: 600_000,
    ...options,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(stderr);
  return { seconds, megabytes: [...stderr.matchAll(/^peak (\d+)/gm)].at(-1)[1] / 1024 };
}

export const least = (rounds, field) => Math.min(...rounds.map((round) => round[field]));
export const most = (rounds, field) => Math.max(...rounds.map((round) => round[field]));

/** The contestants take turns, so that a slow minute of the machine hits all. Gives each one's results. */
export async function inTurns(names, rounds, measure) {
  const results = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    // Nobody always follows the same one, whose garbage it would collect.
    const first = round % names.length;
    const order = [...names.slice(first), ...names.slice(0, first)];
    for (const name of Math.floor(round / names.length) % 2 ? order.reverse() : order)
      results[name].push(await measure(name));
  }
  return results;
}
