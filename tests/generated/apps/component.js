// A component of an app's tree. Each has the props `a` and `b`, which are numbers.

const IN_ROWS = (make) => `{[1, 2].map((row) => ${make('key={row} a={row} b={2}')})}`;

/** How a parent places a child, whose element `make` gives for some attributes. */
const PLACES = [
  (make) => make('a={1} b={2}'),
  (make) => make('a={a} b={2}'),
  (make) => `<section>${make('a={1} b={b}')}</section>`,
  IN_ROWS,
  (make) => `{b > 0 && ${make('a={1} b={2}')}}`,
  (make, frame) => `<${frame()}>${make('a={1} b={2}')}</${frame()}>`,
];

export class Component {
  hooks = [];
  statements = [];
  children = [];
  /** What it is given beside `a` and `b`: the value that its parent writes, by name. */
  props = new Map();
  providers = [];
  parts = [];

  constructor(chooser, files, id, parent) {
    this.files = files;
    this.parent = parent;
    this.name = parent ? `Part${id}` : 'App';
    this.file = !parent ? files.get('./app.jsx') : chooser.oneIn(3) ? parent.file : files.get(`./part${id}.jsx`);
    this.place = chooser.pick(PLACES);
    this.form = chooser.pick(['function', 'function', 'arrow', 'whole props']);
    this.isOptedOut = chooser.oneIn(8);
    parent?.parts.push(this);
  }

  isWithin = (other) => this === other || Boolean(this.parent?.isWithin(other));

  isInRowOf = (owner) => this !== owner && (this.place === IN_ROWS || this.parent.isInRowOf(owner));

  /** Brings a value of `owner` here, through the props of those between. */
  receive(owner, name, value) {
    for (let at = this; at !== owner; at = at.parent) at.props.set(name, at.parent === owner ? value : name);
  }

  /** Brings it through a context. */
  consume(chooser, owner, name, value) {
    const context = `Context_${name}`;
    const home = this.files.get('./contexts.js').add(`export const ${context} = createContext(null);`);
    const isOwnProvider = chooser.oneIn(2);
    if (isOwnProvider) this.files.traits.add('an imported context is its own provider');
    owner.providers.push([owner.file.use(context, home) + (isOwnProvider ? '' : '.Provider'), value]);

    const hook = `use${context}`;
    const isWrapped = chooser.oneIn(2);
    if (isWrapped) home.add(`export const ${hook} = () => useContext(${context});`);
    const call = isWrapped ? `${this.file.use(hook, home)}()` : `useContext(${this.file.use(context, home)})`;
    this.hooks.push(`const ${name} = ${call};`);
  }

  /** Puts a reading into what the component renders. */
  show({ pick, either }, { number, list }, id) {
    const argument = pick(['1', 'a', 'b']);
    const value = number(argument);
    const library = (name) => this.file.use(name, { name: 'library' });
    const named = (text, child) => (this.statements.push(`const shown${id} = ${text};`), child);
    const child = either(
      () => `<i>{${value}}</i>`,
      () => `<i title={${value}} />`,
      () => `{${value} % 2 === 0 ? <i /> : <u />}`,
      () => `<${library('Show')} data={{ value: ${value} }} />`,
      () => named(`[${value}, a]`, `<i>{shown${id}.join()}</i>`),
      () => named(`${library('wrap')}(${value})`, `<i>{shown${id}.value}</i>`),
      () => named(`(n) => <i>{${number('n')}}</i>`, `{shown${id}(${argument})}`),
      () => `{[1, 2].map((row) => <i key={row}>{${number('row')}}</i>)}`,
      () => (this.statements.push(`let shown${id} = 0; if (${value} % 2) shown${id} = a;`), `<i>{shown${id}}</i>`),
      list && (() => `{${list}.map((mark) => <i key={mark}>{mark}</i>)}`),
      list && (() => `<i>{${list}.filter((mark) => mark !== a).join()}</i>`),
    );
    this.children.push(child);
  }

  /** What its parent writes to render it. */
  element() {
    const tag = this.parent.file.use(this.name, this.file);
    const given = [...this.props].map(([name, value]) => ` ${name}={${value}}`).join('');
    const frame = () => this.parent.file.use('Frame', { name: 'library' });
    return this.place((attributes) => `<${tag} ${attributes}${given} />`, frame);
  }

  write() {
    const children = [...this.children, ...this.parts.map((part) => part.element())];
    const result = this.providers.reduce(
      (inner, [tag, value]) => `<${tag} value={${value}}>${inner}</${tag}>`,
      `<div>${children.join('')}</div>`,
    );
    const pattern = `{ ${['a', 'b', ...this.props.keys()].join(', ')} }`;
    const isWhole = this.form === 'whole props';
    const body = [
      this.isOptedOut && `'use no memo';`,
      isWhole && `const ${pattern} = props;`,
      ...this.hooks,
      ...this.statements,
      `return ${result};`,
    ].filter(Boolean);
    const head =
      this.form === 'arrow'
        ? `const ${this.name} = (${pattern}) =>`
        : `function ${this.name}(${isWhole ? 'props' : pattern})`;
    this.file.add(`export ${head} {`, ...body.map((line) => `  ${line}`), '};');
  }
}
