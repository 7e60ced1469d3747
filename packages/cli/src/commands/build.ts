import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import type { Analysis } from '../analyse.ts';
import { EXIT, type ExitCode, UsageError } from '../errors.ts';
import { findFiles } from '../files.ts';
import { settingsOf } from '../options.ts';
import { isInside, shown, slashed } from '../paths.ts';
import { withMark } from '../read.ts';
import { run, type RunFlags } from '../run.ts';
import { print, printable, printError } from '../terminal.ts';
import { count } from '../words.ts';
import { writeWhole } from '../write.ts';

interface Flags extends RunFlags {
  outDir: string;
}

const mapCommentOf = (file: string): string => `//# sourceMappingURL=${encodeURIComponent(basename(file))}.map`;

function writeCopy(target: string, { file, source, code, map }: Analysis): void {
  const lineEnd = /\r?\n/.exec(code)?.[0] ?? '\n';
  // In a file that did not change, each line maps to itself.
  const mappings = map?.mappings ?? `AAAA${';AACA'.repeat(code.split('\n').length - 1)}`;
  const sources = [slashed(relative(dirname(target), file))];
  writeWhole(
    `${target}.map`,
    JSON.stringify({ version: 3, file: basename(target), sources, sourcesContent: [source.text], names: [], mappings }),
  );
  writeWhole(target, `${withMark(code, source)}${code.endsWith('\n') ? '' : lineEnd}${mapCommentOf(target)}${lineEnd}`);
}

export async function build(paths: string[], flags: Flags): Promise<ExitCode> {
  const { outDir, jobs } = flags;
  // What is written may go on to tsc.
  const settings = { ...(await settingsOf(flags)), keepTypes: true };
  const found = await findFiles(paths, settings);
  const targetOf = (file: string): string => join(outDir, relative(found.root, file));

  // The output folder may lie inside a source folder. What an earlier build left there is no source.
  const isCopy = (file: string): boolean =>
    isInside(outDir, file) && readFileSync(file, 'utf8').trimEnd().endsWith(mapCommentOf(file));
  const files = isInside(outDir, found.root) ? found.files : found.files.filter((file) => !isCopy(file));
  const sources = new Set(files.map((file) => realpathSync(file)));
  const clash = files.map(targetOf).find((target) => existsSync(target) && sources.has(realpathSync(target)));
  if (clash) throw new UsageError(`the build would overwrite the source ${shown(clash)}. Choose another --out-dir.`);

  let written = 0;
  let compiled = 0;
  await run({ files, settings, wanted: { code: true, map: true }, jobs }, (analysis) => {
    try {
      writeCopy(targetOf(analysis.file), analysis);
      written++;
      if (analysis.map) compiled++;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      printError(error.message);
    }
  });
  print(
    `Wrote ${count(written, 'file')} to ${printable(outDir)}: ${compiled} compiled, ${written - compiled} with nothing to cache.`,
  );
  return written < files.length ? EXIT.failed : EXIT.fine;
}
