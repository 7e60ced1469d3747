// Turns lists of numbers into a component that obeys the Rules of React. Each list is one statement and each number
// one choice, with 0 the simplest, so that fast-check shrinks a failure to a short, plain program.
import { Chooser } from './chooser.js';

const HEAD = `import { useMemo, useRef, useState } from 'react';
import { boxIf, call, Each, fail, grow, link, open, report, same, Show, sizeOf, useDrivenState, useSame } from 'library';
const node = (v, next = null) => ({ v, next, kids: [] });
const tail = (from) => from.next?.next ?? from;
const first = (list) => list[0];
const total = (from) => from.kids.reduce((sum, kid) => sum + kid.v, from.v);
function bump(strings, target, by) { target.v += by; }
function raise(error, by) { if (by > 1) throw error; }
function adopt(parent, kid) { parent.kids.push(kid); return parent; }
function Field({ v, onPick }) { return <button onClick={() => onPick(v)}>{v}</button>; }
const Box = ({ children, ...rest }) => <div {...rest}>{children}</div>;
`;

const newScope = () => ({
  numbers: ['a', 'b', 'odd'],
  counters: [],
  nodes: [],
  slots: [],
  maps: [],
  frozen: [],
  readers: [],
  writers: [],
  elements: [],
  handlers: [],
  renderers: [],
});
const copyOf = (scope) => Object.fromEntries(Object.entries(scope).map(([name, list]) => [name, [...list]]));

/** What runs after the render may read numbers, and nothing that is still written. */
const afterRender = ({ numbers, counters }) => ({ ...newScope(), numbers, counters });
const inRow = (scope, name = 'item') => ({ ...scope, numbers: [`${name}.v`, ...scope.numbers] });

class Writer extends Chooser {
  names = 0;
  hasReturned = false;

  declare(list, prefix) {
    list.push(prefix + ++this.names);
    return list.at(-1);
  }

  number(scope) {
    const readable = () => (scope.frozen.length > 0 && this.next() % 2 ? this.pick(scope.frozen) : this.node(scope));
    return this.either(
      () => this.pick(scope.numbers),
      () => this.pick(scope.numbers),
      () => String(this.next() % 3),
      () => `(${this.number(scope)} + ${this.pick(scope.numbers)})`,
      () => `(${this.test(scope)} ? ${this.number(scope)} : ${this.number(scope)})`,
      () => `${readable()}.${this.pick(['v', 'kids.length'])}`,
      () => `(${this.test(scope)} ? 1 : 2)`,
      () => `(${readable()}.next?.v ?? 0)`,
      () => `${this.pick(['sizeOf', 'total'])}(${readable()})`,
      () => this.pick(['(user?.age ?? 0)', '(user ? user.age : 0)', 'items.length']),
      () => `open(boxIf(${this.number(scope)}), ${this.pick(scope.numbers)})`,
      scope.counters.length > 0 && (() => this.pick(scope.counters)),
      scope.readers.length > 0 && (() => `${this.pick(scope.readers)}()`),
    );
  }

  test = (scope) =>
    this.either(
      () => `${this.pick(scope.numbers)} > 1`,
      () => `${this.number(scope)} % 2 === 0`,
      () => 'user',
    );

  /** An object of this render, which may be written. */
  node(scope) {
    const known = [...scope.nodes, ...scope.slots];
    if (known.length === 0) return `({ v: ${this.number(scope)}, next: null, kids: [] })`;
    const one = () => this.pick(known);
    return this.either(
      one,
      one,
      () =>
        `({ v: ${this.number(scope)}, next: ${this.either(() => 'null', one)}, kids: [${this.either(() => '', one)}] })`,
      () => `node(${this.number(scope)}, ${one()})`,
      () => `${this.pick(['same', 'tail'])}(${one()})`,
      () =>
        `(${one()}.${this.pick(['next', 'kids[0]', 'kids.at(-1)', 'kids.find((kid) => kid.v > 0)', 'kids.filter(Boolean)[0]', 'kids.map((kid) => kid.next)[0]'])} ?? ${one()})`,
      () => `(${this.test(scope)} ? ${one()} : ${one()})`,
      () => `({ ...${one()} })`,
      () =>
        `({ v: 0, next: null, kids: items.map((item) => ({ v: item.v + ${this.pick(scope.numbers)}, next: null, kids: [] })) })`,
      () => this.pick([`(() => ${one()})()`, `Object.values({ it: ${one()} })[0]`, `[...new Set([${one()}])][0]`]),
      scope.maps.length > 0 &&
        (() => this.pick([`${this.pick(scope.maps)}.get(0)`, `[...${this.pick(scope.maps)}][0][1]`])),
    );
  }

  /** An expression that changes something. */
  write(scope) {
    return this.either(
      () => `${this.node(scope)}.v ${this.pick(['=', '+=', '||='])} ${this.number(scope)}`,
      () => `first([${this.node(scope)}]).v = b`,
      () => `${this.node(scope)}.kids.push(${this.node(scope)})`,
      () => `${this.node(scope)}.next = ${this.node(scope)}`,
      () => `bump\`\${${this.node(scope)}}\${${this.number(scope)}}\``,
      () => `${this.pick(['link', 'adopt'])}(${this.node(scope)}, ${this.node(scope)})`,
      () => `${this.node(scope)}.kids.forEach((kid) => { kid.v += ${this.pick(scope.numbers)}; })`,
      scope.counters.length > 0 &&
        (() => `${this.pick(scope.counters)} ${this.pick(['=', '+='])} ${this.number(scope)}`),
      scope.counters.length > 0 && (() => `${this.pick(scope.counters)} = ${this.next() % 3}`),
      scope.slots.length > 0 && (() => `${this.pick(scope.slots)} = ${this.node(scope)}`),
      scope.maps.length > 0 && (() => `${this.pick(scope.maps)}.set(0, ${this.node(scope)})`),
      scope.writers.length > 0 &&
        (() => this.pick([`${this.pick(scope.writers)}()`, `call(${this.pick(scope.writers)})`])),
    );
  }

  /** An element that is given no object of this render, so that those may still be written after it. */
  element(scope, key = '') {
    return this.either(
      () => `<Show ${key} v={${this.number(scope)}} />`,
      () =>
        `<Show ${key} data={{ v: ${this.number(scope)}, list: [${this.number(scope)}] }} onPick={() => ${this.pick(scope.numbers)}} />`,
      () => `<p ${key}>{${this.number(scope)}}{${this.test(scope)} ? ${this.element(scope)} : null}</p>`,
      () => `<p ${key}>{items.map((item) => ${this.element(inRow(scope), 'key={item.id}')})}</p>`,
      () =>
        `<Show ${key} onPick={() => user.age} v={(${this.write(scope)}, ${this.number(scope)})} w={${this.number(scope)}} />`,
      () => `<Field ${key} v={${this.number(scope)}} onPick={${this.handler(scope)}} />`,
      () => `<Box ${key} onClick={${this.handler(scope)}}>{${this.element(scope)}}</Box>`,
      () => `<button ${key} onClick={${this.handler(scope)}} />`,
      () =>
        `<Each ${key} items={items} render={(item) => ${this.element(inRow({ ...afterRender(scope), counters: [] }), 'key={item.id}')}} />`,
      scope.renderers.length > 0 &&
        (() =>
          ((name) =>
            `<p ${key}>{${this.pick([`items.map(${name})`, `items.map((item) => ${name}(item))`, `${name}(items[0])`])}}</p>`)(
            this.pick(scope.renderers),
          )),
    );
  }

  handler(scope) {
    return this.either(
      () => `() => report(${this.number(afterRender(scope))})`,
      scope.handlers.length > 0 && (() => this.pick(scope.handlers)),
      scope.handlers.length > 0 && (() => `${this.test(scope)} ? ${this.pick(scope.handlers)} : () => report(b)`),
    );
  }

  block(scope, exits) {
    const inner = copyOf(scope);
    return `{ ${Array.from({ length: 1 + (this.next() % 3) }, () => this.statement(inner, exits)).join(' ')} }`;
  }

  /** `exits` are the ways in which it may leave. */
  statement(scope, exits) {
    const define = (keyword, list, prefix, value) => `${keyword} ${this.declare(list, prefix)} = ${value};`;
    const loop = (head, name) =>
      `for (const ${head}) ${this.block(inRow(scope, name), [...exits, 'break', 'continue'])}`;
    return this.either(
      () => define('const', scope.nodes, 'node', this.node(scope)),
      () => `${this.write(scope)};`,
      () => `${this.write(scope)};`,
      () => `${this.write(scope)};`,
      () => define('const', scope.numbers, 'number', this.number(scope)),
      () => define('let', scope.counters, 'count', this.number(scope)),
      () => define('let', scope.slots, 'slot', this.node(scope)),
      () =>
        ((test, name) => `let ${name} = 0; if (${test}) ${name} = 1;`)(
          this.test(scope),
          this.declare(scope.counters, 'count'),
        ),
      () =>
        ((value, test, count, node) =>
          `let ${count} = ${value}; const ${node} = node(0); if (${test}) ${count} = 1; ${node}.v = 2;`)(
          this.number(scope),
          this.test(scope),
          this.declare(scope.counters, 'count'),
          this.declare(scope.nodes, 'node'),
        ),
      () =>
        ((value, count, read) => `let ${count} = 0; const ${read} = () => ${count}; ${count} = ${value};`)(
          this.number(scope),
          this.declare(scope.counters, 'count'),
          this.declare(scope.readers, 'read'),
        ),
      () => define('const', scope.maps, 'map', `new Map([[0, ${this.node(scope)}]])`),
      () => define('const', scope.readers, 'read', `() => ${this.number(scope)}`),
      () => define('const', scope.writers, 'write', `() => { ${this.write(scope)}; }`),
      () => ((body) => `function ${this.declare(scope.readers, 'read')}() { return ${body}; }`)(this.number(scope)),
      () => define('const', scope.elements, 'element', this.element(scope)),
      () => define('const', scope.elements, 'element', this.element(scope)),
      () => define('const', scope.handlers, 'handle', this.handler(scope)),
      () => define('const', scope.renderers, 'render', `(item) => ${this.element(inRow(scope), 'key={item.id}')}`),
      () =>
        ((value, box) =>
          `const ${box} = boxIf(${value}); ${define('const', scope.numbers, 'number', `open(${box}, b)`)}`)(
          this.number(scope),
          `box${++this.names}`,
        ),
      () =>
        ((from, other) =>
          `const { v: ${this.declare(scope.numbers, 'number')}, kids: [${this.declare(scope.nodes, 'node')} = ${other}] } = ${from};`)(
          this.node(scope),
          this.node(scope),
        ),
      () => define('const', scope.numbers, 'number', `{ get it() { return ${this.number(scope)}; } }.it`),
      () =>
        `if (${this.test(scope)}) ${this.block(scope, exits)}${this.either(
          () => '',
          () => ` else ${this.block(scope, exits)}`,
        )}`,
      () => loop('each of items', 'each'),
      // One iteration makes what a later one writes.
      () =>
        ((value, list) =>
          `const ${list} = { v: 0, next: null, kids: [] }; for (const each of items) { const last = ${list}.kids.at(-1); const own = { v: ${value}, next: null, kids: [] }; if (last) last.v += each.v; ${list}.kids.push(own); }`)(
          this.number(scope),
          this.declare(scope.nodes, 'node'),
        ),
      () =>
        ((start, value, slot) =>
          `let ${slot} = ${start}; for (const each of items) ${slot} = { ...${slot}, v: ${slot}.v + each.v + ${value} };`)(
          this.node(scope),
          this.number(scope),
          this.declare(scope.slots, 'slot'),
        ),
      () => `for (const each of items) shown.push(${this.element(inRow(scope, 'each'), 'key={each.id}')});`,
      () =>
        `switch (${this.number(scope)}) { case 1: ${this.block(scope, exits)} ${this.pick(['break;', ''])} default: ${this.block(scope, exits)} }`,
      // What a `finally` writes must not have been returned.
      () =>
        `try ${this.block(scope, ['throw'])} catch ${this.block(scope, [])}${this.either(
          () => '',
          () => ` finally ${this.block(scope, [])}`,
        )}`,
      () =>
        `try { raise(${this.pick([...scope.nodes, ...scope.slots, '{ v: 0 }'])}, ${this.pick(scope.numbers)}); } catch (error) { error.v += ${this.pick(scope.numbers)}; }`,
      exits.length > 0 && (() => `if (${this.test(scope)}) ${this.exit(scope, this.pick(exits))};`),
    );
  }

  exit(scope, kind) {
    this.hasReturned ||= kind === 'return';
    return kind === 'return'
      ? `return ${this.result(scope)}`
      : kind === 'throw'
        ? this.pick(['throw 1', 'fail("thrown")'])
        : kind;
  }

  result({ numbers, counters, nodes, slots, frozen, readers, elements }) {
    const some = (names, show) =>
      names
        .filter(() => this.next() % 4 < 3)
        .map(show)
        .join('');
    const shown = some(
      [...numbers.slice(3), ...counters, ...nodes, ...slots, ...frozen],
      (name) => `<Show v={${name}} />`,
    );
    return `<div>${shown}${some(readers, (name) => `<Show read={${name}} />`)}${some(elements, (name) => `{${name}}`)}<Show v={shown} /></div>`;
  }

  hook(scope) {
    const number = (value) => `const ${this.declare(scope.numbers, 'hooked')} = ${value};`;
    return this.either(
      () => number(`useSame(${this.number(scope)})`),
      () => number(`useMemo(() => a + 1, [a])`),
      () =>
        ((name) => `const ${name} = useRef(0); ${name}.current += a; ${number(`${name}.current`)}`)(
          `ref${++this.names}`,
        ),
      () =>
        ((row) =>
          `const ${this.declare(scope.elements, 'element')} = useMemo(() => items.map((item) => ${row}), [items, a, user]);`)(
          this.element({ ...newScope(), numbers: ['item.v', 'a'] }, 'key={item.id}'),
        ),
      // A list from above a hook is changed below it.
      () =>
        ((list, by) =>
          `const ${list} = items.map((item) => item.v + a); useSame(b); ${number(`grow(${list}, ${by}) + ${list}.length`)}`)(
          `list${++this.names}`,
          this.number(scope),
        ),
      // The test changes this state between two renders.
      () => `const [${this.declare(scope.numbers, 'state')}] = useDrivenState();`,
      // State that follows a prop renders the component twice.
      () =>
        ((name) => `const [${name}, set_${name}] = useState(0); if (${name} !== b) set_${name}(b);`)(
          this.declare(scope.numbers, 'state'),
        ),
      () => {
        // React has the object from here on, and with it any other that it may reach.
        const given = this.node(scope);
        scope.frozen.push(...scope.nodes, ...scope.slots);
        Object.assign(scope, { nodes: [], slots: [], maps: [], writers: [], renderers: [] });
        return `const ${this.declare(scope.frozen, 'frozen')} = useSame(${given});`;
      },
    );
  }
}

export function programOf(statements, isHook) {
  const writer = new Writer();
  const scope = newScope();
  const lines = statements.map(([kind = 0, ...choices]) => {
    writer.choices = choices;
    return kind % 8 === 7 && !writer.hasReturned ? writer.hook(scope) : writer.statement(scope, ['return']);
  });
  const name = isHook ? 'useView' : 'View';
  const body = ['const shown = [];', ...lines, `return ${writer.result(scope)};`].join('\n  ');
  return `${HEAD}\nexport function ${name}({ a, b, odd, user, items }) {\n  'use memo';\n  ${body}\n}\nexport default ${name};\n`;
}
