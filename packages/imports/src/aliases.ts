export interface Alias {
  /** A string matches a whole source, or its first parts. */
  find: string | RegExp;
  /** They are tried in order. With none, the import leads nowhere. */
  replacements: readonly string[];
}

function replaced(source: string, { find, replacements }: Alias): string[] | undefined {
  if (typeof find !== 'string')
    return source.search(find) < 0 ? undefined : replacements.map((each) => source.replace(find, each));
  const matches = source === find || source.startsWith(find.endsWith('/') ? find : `${find}/`);
  return matches ? replacements.map((each) => each + source.slice(find.length)) : undefined;
}

/** What the first alias that matches makes of a source. */
export function expandAliases(source: string, aliases: readonly Alias[]): string[] {
  for (const alias of aliases) {
    const sources = replaced(source, alias);
    if (sources) return sources;
  }
  return [source];
}
