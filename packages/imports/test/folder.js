import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** An app on disk, for the length of a test. */
export function folderWith(files) {
  const root = mkdtempSync(join(realpathSync(tmpdir()), 'automemo-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const path = (name) => join(root, name);
  function write(more) {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      if (content.linkTo) symlinkSync(path(content.linkTo), path(name), 'junction');
      else writeFileSync(path(name), typeof content === 'string' ? content : JSON.stringify(content));
    }
  }
  write(files);
  return {
    path,
    write,
    remove: (name) => rmSync(path(name), { recursive: true }),
    /** Dates files and folders back to 2001. */
    age: (...names) => names.forEach((name) => utimesSync(path(name), 1e9, 1e9)),
  };
}
