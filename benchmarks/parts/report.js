import { join, relative } from 'node:path';
import { distFile } from '../compilers.js';
import { filesOf, WORK, writeFiles } from '../corpus.js';
import { whole } from '../draw.js';
import { median, most, wholeProcess } from '../measure.js';

export function report() {
  const files = filesOf('main');
  // The CLI leaves out what git ignores, as this folder is, unless it is a repository of its own.
  const cwd = join(WORK, 'report');
  writeFiles(cwd, {
    '.git/HEAD': '',
    ...Object.fromEntries(files.map(({ path, source }) => [relative(WORK, path), source])),
  });
  const runs = Array.from({ length: 5 }, () => wholeProcess([distFile('../bin/automemo.js'), 'report'], { cwd }));
  const [seconds, megabytes] = [median(runs.map((run) => run.seconds)), most(runs, 'megabytes')];
  return {
    text: `\`automemo report\` on the ${files.length} files takes ${seconds.toFixed(1)} s, the median of five runs, and at most ${whole(megabytes)} MB.`,
    failures: seconds < 3 && megabytes < 400 ? [] : ['`report` takes more than 3 s or 400 MB.'],
  };
}
