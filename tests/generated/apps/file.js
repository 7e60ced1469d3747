const REACT = /\b(createContext|useCallback|useContext|useMemo|useReducer|useRef|useState)\(/g;

/** The text of one module, as it is being written. */
class File {
  imports = new Set();
  lines = [];

  constructor(name) {
    this.name = name;
  }

  add(...lines) {
    this.lines.push(...lines);
    return this;
  }

  /** Gives the name, which it imports unless the file is this one. */
  use(name, file, clause = `{ ${name} }`) {
    if (file !== this) this.imports.add(`import ${clause} from '${file.name}';`);
    return name;
  }

  toString() {
    const body = this.lines.join('\n');
    const fromReact = new Set([...body.matchAll(REACT)].map(([, name]) => name));
    const react = fromReact.size > 0 ? [`import { ${[...fromReact].join(', ')} } from 'react';`] : [];
    return [...react, ...this.imports, body].join('\n');
  }
}

/** The files of an app, by the names that import them. */
export class Files {
  all = new Map();
  /** What the app does, of the things that gaps.js may name. */
  traits = new Set();

  get(name) {
    if (!this.all.has(name)) this.all.set(name, new File(name));
    return this.all.get(name);
  }

  toModules = () => Object.fromEntries([...this.all].map(([name, file]) => [name, String(file)]));
}
