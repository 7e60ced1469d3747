// What an app's components show. A source has:
// - `change(component)`, a statement for a handler of its `owner`. With `refreshes`, that also renders the owner again.
// - `read(chooser, component, id)`, which gives `number(argument)` and perhaps `list`, as expressions of that component.
import { reach } from './routes.js';
import { ARRAY, CLOSURES, DATA, OBJECT, STORES } from './shapes.js';

/** The export `read…` of a module, which follows a variable, an object, the clock or only its argument. */
function helper(chooser, { files, id, owner }, kind) {
  const home = chooser.oneIn(4) ? owner.file : files.get(`./source${id}.js`);
  const [state, change, value] = {
    pure: () => [`const table${id} = { step: 2 };`, '', `table${id}.step`],
    clock: () => ['', '', 'Date.now()'],
    variable: () => [
      `export let count${id} = 0;`,
      chooser.pick([`count${id}++`, `count${id} = count${id} + 1`]),
      `count${id}`,
    ],
    object: () => [`const state${id} = { count: 0 };`, `state${id}.count += 1`, `state${id}.count`],
  }[kind]();
  home.add(
    state,
    `export function change${id}() { ${change} }`,
    chooser.pick([
      `export const read${id} = (n) => ${value} + n;`,
      `export function read${id}(n) { const now = ${value}; return now + n; }`,
      `const inner${id} = () => ${value}; export const read${id} = (n) => inner${id}() + n;`,
    ]),
  );
  return {
    isPure: kind === 'pure',
    change: ({ file }) => `${file.use(`change${id}`, home)}()`,
    read(reader, { file }, readId) {
      const from = (name, isFunction) => reach(reader, { files, into: file, home, name, id: readId, isFunction });
      const isDirect = reader.oneIn(3);
      if (isDirect && kind === 'clock') return { number: () => 'Date.now()' };
      const name = isDirect && kind === 'variable' ? from(`count${id}`, false) : undefined;
      const call = name ?? from(`read${id}`, true);
      return { number: (n) => name ?? `${call}(${n})` };
    },
  };
}

/** Chooses a shape, which is declared with only the members that are read. */
function shapeOf(chooser, { files, id, finishers }, maker, shapes) {
  const shape = chooser.pick(shapes);
  const method = chooser.pick(['advance', 'add']);
  const vendor = () => files.get(`vendor/store${id}`);
  const home = !shape.declare
    ? maker
    : maker.name.startsWith('vendor/')
      ? maker
      : chooser.either(
          () => files.get(`./store${id}.js`),
          vendor,
          () => maker,
        );
  const used = new Set();
  // A class has to stand above the statement that makes an instance.
  if (shape.declare) finishers.push(() => home.lines.unshift(shape.declare(id, [...used].filter(Boolean), method)));
  return {
    kind: shape,
    isImported: home !== maker,
    make: shape.make(id, (name) => maker.use(name, home)),
    change: (it) => shape.change(it, method),
    member(reader) {
      const [name, member] = reader.pick(Object.entries(shape.members));
      used.add(member.source);
      if (shape.declare && member.part) files.traits.add('nested data of an instance is read');
      return { name, ...member };
    },
  };
}

const readingOf = ({ read, list }, it) => ({ number: (n) => read(it, n), list: list?.(it) });

/** An object that its module makes once, and changes. */
function moduleObject(chooser, context) {
  const { files, id, owner } = context;
  const home = chooser.oneIn(4) ? owner.file : files.get(`./source${id}.js`);
  const shape = shapeOf(chooser, context, home, [...STORES, ...DATA]);
  const name = `store${id}`;
  if (shape.kind === CLOSURES) files.traits.add('a module makes a store of closures');
  else if (shape.isImported) files.traits.add('a module makes an instance of an imported class');
  const isWrapped = chooser.oneIn(8);
  if (isWrapped) files.traits.add('a module object is in parentheses');
  home.add(
    `export const ${name} = ${isWrapped ? `(${shape.make})` : shape.make};`,
    `export function change${id}() { ${shape.change(name)}; }`,
  );
  return {
    change: ({ file }) => `${file.use(`change${id}`, home)}()`,
    read: (reader, { file }, readId) =>
      readingOf(shape.member(reader), reach(reader, { files, into: file, home, name, id: readId })),
  };
}

const holder = ({ pick }, name, make) =>
  pick([
    `const [${name}] = useState(() => (${make}));`,
    `const ${name} = useRef(${make}).current;`,
    `const ${name} = useMemo(() => (${make}), []);`,
  ]);

/** Reads, in a component at or below the owner, of an object that the owner has as `name`. */
const handedDown = (shape, owner, name, isSeenToChange) => (reader, component, id) => {
  const member = shape.member(reader);
  const { traits } = component.files;
  function hand(value, isData = !shape.kind.declare) {
    const isProvided = reader.oneIn(3);
    if (isProvided && isSeenToChange) traits.add('a store that is seen to change is in a context');
    if (isData && isProvided) traits.add('changed data is in a context');
    else if (shape.kind === OBJECT || (isData && shape.kind.declare)) traits.add('changed data is handed down');
    if (isProvided) component.consume(reader, owner, `given${id}`, value);
    else component.receive(owner, `given${id}`, value);
    return `given${id}`;
  }
  function closure() {
    if (component.isInRowOf(owner)) traits.add('a closure that reads a store goes through rows');
    return hand(`(n) => ${member.read(name, 'n')}`);
  }
  if (component === owner) return readingOf(member, name);
  if (component.isOptedOut && shape.kind.declare) traits.add('an opted-out component is given a store');
  if (owner.isOptedOut) traits.add('an opted-out component hands down what it owns');
  const listed = (list) => ({ number: () => `${list}.length`, list });
  const called = (given) => ({ number: (n) => `${given}(${n})` });
  return reader.either(
    () => readingOf(member, hand(name)),
    () => readingOf(member, hand(name)),
    () => readingOf(member, `${hand(`{ store: ${name} }`)}.store`),
    () => called(closure()),
    member.isBound && (() => called(hand(`${name}.${member.name}`))),
    member.part && (() => listed(`${hand(`${name}.data`, true)}.marks`)),
    member.list && (() => listed(hand(member.list(name), true))),
  );
};

/** An object that a component makes once. */
function ownedObject(chooser, context) {
  const { id, owner } = context;
  const name = `store${id}`;
  const shape = shapeOf(chooser, context, owner.file, [...STORES, ...STORES, ...DATA]);
  if (shape.kind === ARRAY) context.files.traits.add('an array that a component makes once is pushed to');
  owner.hooks.push(holder(chooser, name, shape.make));
  return { isOwned: true, change: () => shape.change(name), read: handedDown(shape, owner, name, !shape.isImported) };
}

/** An object that a hook makes once, changes in place and returns. */
function hookObject(chooser, context) {
  const { files, id, owner } = context;
  const [name, change] = [`store${id}`, `change${id}`];
  const home = files.get(chooser.pick([`./hook${id}.js`, `./hook${id}.js`, `vendor/hook${id}`, owner.file.name]));
  const isVendor = home.name.startsWith('vendor/');
  const shape = shapeOf(chooser, context, home, isVendor ? STORES : [...STORES, ...DATA]);
  if (shape.kind === OBJECT) files.traits.add('a hook changes a plain object');
  const isOptedOut = !isVendor && chooser.oneIn(8);
  const result = chooser.pick([`[${name}, ${change}]`, `{ ${name}, ${change} }`]);
  home.add(
    `export function useStore${id}() {${isOptedOut ? ` 'use no memo';` : ''}`,
    `  ${holder(chooser, name, shape.make)}`,
    '  const [, refresh] = useReducer((n) => n + 1, 0);',
    `  const ${change} = () => { ${shape.change(name)}; refresh(); };`,
    `  return ${result};`,
    '}',
  );
  let hook = `useStore${id}`;
  let from = home;
  if (chooser.oneIn(4)) {
    if (isOptedOut) files.traits.add('a hook returns the result of an opted-out hook');
    from = files.get(`./outer${id}.js`);
    from.add(`export const useOuter${id} = () => ${from.use(hook, home)}();`);
    hook = `useOuter${id}`;
  }
  owner.hooks.push(`const ${result} = ${owner.file.use(hook, from)}();`);
  return {
    isOwned: true,
    refreshes: true,
    change: () => `${change}()`,
    read: handedDown(shape, owner, name, isOptedOut),
  };
}

export const sourceOf = (chooser, context) =>
  chooser.either(
    () => helper(chooser, context, 'pure'),
    () => helper(chooser, context, 'clock'),
    () => helper(chooser, context, chooser.pick(['variable', 'variable', 'object'])),
    () => moduleObject(chooser, context),
    () => ownedObject(chooser, context),
    () => hookObject(chooser, context),
    () => hookObject(chooser, context),
  );
