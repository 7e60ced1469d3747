// The ways in which an export of one file reaches another.

/** Gives an expression, valid in `into`, for the export `name` of `home`. `id` makes the names on the way unique. */
export function reach({ pick, either }, { files, into, home, name, id, isFunction }) {
  if (into === home) return name;
  const via = (stem) => files.get(`./${stem}${id}.js`);
  const renamed = `${name}_${id}`;
  // A file with components may be part of a cycle, so nothing is taken from it while modules load.
  const isLoadedFirst = home.name.endsWith('.js');
  function barrel(isCyclic) {
    const index = via('index').add(`export * from '${home.name}';`);
    if (isCyclic) index.add(`export * from '${via('back').add(`export * from '${index.name}';`).name}';`);
    return into.use(renamed, index, `{ ${name} as ${renamed} }`);
  }
  function wrapped(...lines) {
    via('helper')
      .add(...lines)
      .use(name, home);
    return into.use(renamed, via('helper'));
  }
  function cycle() {
    via('back').add(`export const down${id} = (n, depth) => ${renamed}(n, depth - 1);`).use(renamed, via('helper'));
    const down = via('helper').use(`down${id}`, via('back'));
    wrapped(`export const ${renamed} = (n, depth = 0) => (depth > 0 ? ${down}(n, depth) : ${name}(n));`);
    return pick([() => renamed, () => into.use(down, via('back'))])();
  }
  return either(
    () => into.use(name, home),
    () => into.use(name, home),
    () => `${into.use(`all${id}`, home, `* as all${id}`)}.${name}`,
    () => into.use(renamed, via('index').add(`export { ${name} as ${renamed} } from '${home.name}';`)),
    () => into.use(renamed, via('index').add(`export { ${name} as default } from '${home.name}';`), renamed),
    () => `${into.use(`all${id}`, via('index').add(`export * as all${id} from '${home.name}';`))}.${name}`,
    isLoadedFirst && (() => barrel(false)),
    isLoadedFirst && (() => barrel(true)),
    isFunction && (() => wrapped(`export function ${renamed}(n) { return ${name}(n) + 1; }`)),
    isFunction && (() => `${wrapped(`export const ${renamed} = { run: (n) => ${name}(n) };`)}.run`),
    isFunction && isLoadedFirst && (() => wrapped(`export const ${renamed} = ${name};`)),
    isFunction && cycle,
  );
}
