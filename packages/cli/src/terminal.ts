import picocolors from 'picocolors';

/** picocolors by itself also colours a pipe in CI and on Windows, which would spoil a diff. */
function colorsFor(stream: NodeJS.WriteStream): ReturnType<typeof picocolors.createColors> {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : Boolean(stream.isTTY) && TERM !== 'dumb';
  return picocolors.createColors(wanted && !NO_COLOR);
}

export const colors = colorsFor(process.stdout);
const errorColors = colorsFor(process.stderr);

/** Shows control characters as their pictures, so that a name or a line of source cannot drive the terminal. */
export const printable = (text: string): string =>
  text.replaceAll(/(?!\t)\p{Cc}/gu, (character) =>
    character < ' ' ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : '\uFFFD',
  );

export const printableLines = (text: string): string => text.split(/\r?\n/).map(printable).join('\n');

/** After `| head` has left, the command runs on in silence: its files and its exit code still count. */
export function surviveClosedPipe(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error;
    });
  }
}

const PROGRESS_DELAY = 400;
const PROGRESS_INTERVAL = 100;
let nextProgress = PROGRESS_DELAY;
let showsProgress = false;

export function showProgress(done: number, total: number): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb' || performance.now() < nextProgress) return;
  nextProgress = performance.now() + PROGRESS_INTERVAL;
  showsProgress = true;
  const bar = '━'.repeat(Math.round((20 * done) / total)).padEnd(20, '·');
  process.stderr.write(`\r${errorColors.cyan(bar)} ${done} of ${total} files`);
}

export function clearProgress(): void {
  if (showsProgress) process.stderr.write('\r\u001B[K');
  showsProgress = false;
}

export function write(text: string): void {
  clearProgress();
  process.stdout.write(text);
}

export const print = (...lines: string[]): void => write(`${lines.join('\n')}\n`);

/** For what is said about the output, and so must not be piped with it. */
export function printNote(text: string): void {
  clearProgress();
  process.stderr.write(`${text}\n`);
}

export function printError(message: string, frame = ''): void {
  printNote(`${errorColors.red('error:')} ${printable(message)}${frame && `\n${printableLines(frame)}\n`}`);
}
