import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { isInside, slashed } from './paths.ts';

type IsIgnored = (path: string, isFolder?: boolean) => boolean;

function ancestorsOf(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [] : [parent, ...ancestorsOf(parent)];
}

/** Tests absolute paths against the .gitignore files from `top` down. */
function testBelow(top: string): IsIgnored {
  const rules = new Map<string, Ignore | undefined>();
  const folders = new Map<string, boolean>([[top, false]]);

  function rulesIn(folder: string): Ignore | undefined {
    if (!rules.has(folder)) {
      const file = join(folder, '.gitignore');
      const exists = statSync(file, { throwIfNoEntry: false })?.isFile();
      rules.set(
        folder,
        exists ? ignore({ ignorecase: false, allowRelativePaths: true }).add(readFileSync(file, 'utf8')) : undefined,
      );
    }
    return rules.get(folder);
  }

  // As in git: nothing comes back out of an ignored folder, and else the nearest rule decides.
  return function isIgnored(path, isFolder = false) {
    if (path === top) return false;
    const parent = dirname(path);
    if (!folders.has(parent)) folders.set(parent, isIgnored(parent, true));
    if (folders.get(parent)) return true;
    for (const folder of ancestorsOf(path)) {
      const verdict = rulesIn(folder)?.test(slashed(relative(folder, path)) + (isFolder ? '/' : ''));
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
      if (folder === top) break;
    }
    return false;
  };
}

/** Whether git ignores a path inside `folder`. A user who names an ignored folder wants what is in it. */
export function gitignoreFor(folder: string): IsIgnored {
  const repository = [folder, ...ancestorsOf(folder)].find((each) => existsSync(join(each, '.git')));
  const isIgnored = testBelow(repository ?? (isInside(process.cwd(), folder) ? process.cwd() : folder));
  return isIgnored(folder, true) ? testBelow(folder) : isIgnored;
}
