// Each host's aliases, in one form.
import { resolve } from 'node:path';
import type { Alias } from '@automemo/imports';

const escaped = (text: string): string => text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** The name matches a whole source, and a star in it any text. */
const pattern = (name: string, targets: readonly string[]): Alias => ({
  find: new RegExp(`^${name.split('*').map(escaped).join('(.*)')}$`),
  replacements: targets.map((target) => target.replaceAll('$', '$$$$').replace('*', '$$1')),
});

const from = (folder: string, target: string): string =>
  /^\.\.?(\/|$)/.test(target) ? resolve(folder, target) : target;

type WebpackTarget = string | false | readonly (string | false)[];
export type WebpackAliases =
  | false
  | Record<string, WebpackTarget>
  | { name: string; alias: WebpackTarget; onlyModule?: boolean }[];

export function fromWebpack(aliases: WebpackAliases = {}): Alias[] {
  const entries = Array.isArray(aliases)
    ? aliases.map(({ name, alias, onlyModule }) => [onlyModule ? `${name}$` : name, alias] as const)
    : Object.entries(aliases);
  return entries.map(([name, target]) => {
    const replacements = [target].flat().filter((each) => typeof each === 'string');
    return /\*|\$$/.test(name) ? pattern(name.replace(/\$$/, ''), replacements) : { find: name, replacements };
  });
}

export type TurbopackAliases = Record<string, string | string[] | Record<string, string | string[]>>;

/** An alias with conditions leads to several files, so what it imports is unknown code. */
export const fromTurbopack = (aliases: TurbopackAliases, root: string): Alias[] =>
  Object.entries(aliases).map(([name, target]) => {
    const targets = typeof target === 'string' || Array.isArray(target) ? [target].flat() : [];
    return pattern(
      name,
      targets.map((each) => from(root, each)),
    );
  });

export const fromEsbuild = (aliases: Record<string, string>, root: string): Alias[] =>
  Object.entries(aliases)
    .toSorted(([a], [b]) => b.length - a.length)
    .map(([find, target]) => ({ find, replacements: [from(root, target)] }));
