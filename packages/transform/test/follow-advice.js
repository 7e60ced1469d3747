// Takes out the hooks that a report calls redundant, as an author would, and says what has got worse.
import { parseExpression } from '@babel/parser';

function withoutHook(source, { hook, loc: { start, end } }) {
  const text = source.slice(start.offset, end.offset);
  const [callback, list] = parseExpression(text, { plugins: ['jsx', 'typescript'] }).arguments;
  const textOf = (node) => text.slice(node.start, node.end);
  const isExpression = callback.body.type !== 'BlockStatement';
  const value =
    hook === 'useCallback'
      ? `(${textOf(callback)})`
      : isExpression
        ? `(${textOf(callback.body)})`
        : `(${textOf(callback)})()`;
  // Spaces keep every other position as it was.
  const edited = source.slice(0, start.offset) + value.padEnd(text.length) + source.slice(end.offset);
  return { edited, listed: list.elements.map(textOf) };
}

const bare = (path) => `${path.replaceAll(/[?!\s]|\(field by field\)/g, '')}.`;

function harmOf(before, after, { loc }, listed) {
  if (after?.status !== 'compiled') return 'is no longer compiled';
  if (after.uncached.length > before.uncached.length) return 'has more values that are not cached';
  const isInside = (value) => loc.start.offset <= value.loc.start.offset && value.loc.end.offset <= loc.end.offset;
  const inputs = after.cached.filter((value) => isInside(value) && !value.within).flatMap(({ keys }) => keys);
  // A key that is wider than the listed path changes more often.
  const wider = inputs.find(
    (key) =>
      listed.some((each) => bare(each) !== bare(key) && bare(each).startsWith(bare(key))) &&
      !listed.some((each) => bare(key).startsWith(bare(each))),
  );
  return wider && `has a key on all of ${wider}`;
}

/** Each hook is taken out alone, and all of a function's together. */
export function followAdvice(source, compile) {
  const harms = [];
  let followed = 0;
  for (const before of compile(source).functions) {
    const { redundant, name, loc } = before;
    followed += redundant.length;
    for (const hooks of [...redundant.map((each) => [each]), ...(redundant.length > 1 ? [redundant] : [])]) {
      const edited = hooks.reduce((text, hook) => withoutHook(text, hook).edited, source);
      const after = compile(edited).functions.find((each) => each.loc.start.offset === loc.start.offset);
      const harm = hooks.map((hook) => harmOf(before, after, hook, withoutHook(source, hook).listed)).find(Boolean);
      if (harm) harms.push(`${name}, without line ${hooks.map((hook) => hook.loc.start.line).join()}, ${harm}`);
    }
  }
  return { followed, harms };
}
