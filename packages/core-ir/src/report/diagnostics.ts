import type { DiagnosticCode } from '../codes.ts';

export interface CatalogueEntry {
  /** The first two fail `automemo check`, and are errors in ESLint. An error also leaves its function uncompiled. */
  severity: 'error' | 'warning' | 'advice';
  title: string;
  /** `{}` stands for the subject: a name from the user's code. */
  message: string;
  cost: string;
  fix: string;
  /** A module that gets this diagnostic. */
  example?: string;
}

/** Every diagnostic. The codes are stable, and `docs/diagnostics.md` is made from this table. */
export const DIAGNOSTICS = {
  'conditional-hook': {
    severity: 'error',
    title: 'A hook is called conditionally',
    message: '`{}` is not called on every render.',
    cost: 'React matches hooks by their order, so state can land in the wrong hook. The function is not compiled.',
    fix: 'Call the hook before any condition, loop or early return, or move it into a component of its own.',
    example: `function Avatar({ user }) {
  if (!user) return null;
  const [broken] = useState(false);
  return <img hidden={broken} src={user.photo} />;
}`,
  },
  'props-assigned': {
    severity: 'error',
    title: 'Props are assigned during render',
    message: '`{}` belongs to the parent, and is assigned during render.',
    cost: 'No key can show the change, so the function is not compiled.',
    fix: 'Assign into a copy.',
    example: `function Tag({ style }) {
  style.color = 'red';
  return <b style={style} />;
}`,
  },
  'dynamic-scope': {
    severity: 'error',
    title: 'Variables cannot be resolved',
    message: '`{}` can read and write any variable.',
    cost: 'The function is not compiled.',
    fix: 'Move that code into a function outside the component.',
    example: `function Sum({ formula }) {
  return <b>{eval(formula)}</b>;
}`,
  },
  'called-directly': {
    severity: 'error',
    title: 'A component is called as a plain function',
    message: '`{}` calls no hook, and this file calls it or passes it as a callback.',
    cost: 'A cache is a hook, which such a call could not hold. The function is not compiled; its caller can cache the call.',
    fix: 'Render it as an element, or give it a lower-case name if it is a helper.',
    example: `const Chip = (word) => <li key={word}>{word}</li>;
const chips = ['a', 'b'].map(Chip);`,
  },
  'async-function': {
    severity: 'error',
    title: 'The function is async or a generator',
    message: '`{}` does not run to its end within a render.',
    cost: 'It can hold no hook, and so no cache. The function is not compiled.',
    fix: 'Make it synchronous, or remove its "use memo".',
    example: `async function Page() {
  'use memo';
  return <main>{await load()}</main>;
}`,
  },
  'too-deep': {
    severity: 'error',
    title: 'The function is nested too deeply',
    message: '`{}` is nested more deeply than the compiler can follow.',
    cost: 'The function is not compiled.',
    fix: 'Split it into smaller components.',
  },
  'internal-error': {
    severity: 'error',
    title: 'The compiler failed',
    message: 'automemo failed on this function: {}',
    cost: 'The function stays as it was written.',
    fix: 'Please report it, with the source of the function.',
  },
  'component-in-render': {
    severity: 'warning',
    title: 'A component is made during render',
    message: '`{}` is a new component type whenever it is made again.',
    cost: 'React then unmounts its subtree, which loses its state, focus and DOM.',
    fix: 'Declare the component, HOC or `lazy` call at the top of the module, and pass it props.',
    example: `function Page({ title }) {
  const Heading = () => <h1>{title}</h1>;
  return <Heading />;
}`,
  },
  'props-mutated': {
    severity: 'warning',
    title: 'A prop is mutated',
    message: '`{}` changes a prop in place.',
    cost: 'Its owner and every cache that is keyed on it miss the change.',
    fix: 'Work on a copy: `toSorted`, `toReversed`, `[...list]` or `{ ...object }`.',
    example: `function Names({ names }) {
  return <p>{names.sort().join()}</p>;
}`,
  },
  'state-mutated': {
    severity: 'warning',
    title: 'State is mutated',
    message: '`{}` changes state in place.',
    cost: 'React does not render for the change, and what reads the state cannot be cached.',
    fix: 'Give the setter a changed copy, or keep the value in a ref if it is not shown.',
    example: `function Tags() {
  const [tags, setTags] = useState([]);
  return <Picker tags={tags} onPick={(tag) => { tags.push(tag); setTags(tags); }} />;
}`,
  },
  'set-state-in-render': {
    severity: 'warning',
    title: 'State is set on every render',
    message: '`{}` is called during render, without a condition.',
    cost: 'Each call starts the render again, until React stops it with an error.',
    fix: 'Set the state in an event handler, or compute the value during render.',
    example: `function Total({ price }) {
  const [total, setTotal] = useState(0);
  setTotal(price * 2);
  return <b>{total}</b>;
}`,
  },
  'state-copies-props': {
    severity: 'advice',
    title: 'An effect only copies props into state',
    message: '`{}` is only ever given a value that comes from props.',
    cost: 'Each change renders twice, the first time with the old value.',
    fix: 'Drop the state and the effect, and compute the value during render.',
    example: `function Name({ first, last }) {
  const [name, setName] = useState('');
  useEffect(() => { setName(first + last); }, [first, last]);
  return <b>{name}</b>;
}`,
  },
  'random-key': {
    severity: 'warning',
    title: 'A key is random',
    message: 'This key comes from `{}`, so it differs on every render.',
    cost: 'React unmounts and mounts the element each time, which loses its state and focus.',
    fix: 'Use an id from the data, made once when the item is.',
    example: `function List({ items }) {
  return items.map((item) => <li key={Math.random()}>{item}</li>);
}`,
  },
  'missing-dependency': {
    severity: 'warning',
    title: 'A dependency list omits something',
    message: 'The callback reads `{}`, which its dependency list omits.',
    cost: 'The callback keeps an old value until something in the list changes.',
    fix: 'Add it to the list. A `useMemo` or `useCallback` can simply go: automemo finds the keys.',
    example: `function Price({ amount, unit }) {
  const text = useMemo(() => amount + unit, [amount]);
  return <b>{text}</b>;
}`,
  },
  'row-reads-list': {
    severity: 'advice',
    title: 'A handler in every row closes over the whole list',
    message: 'This handler reads `{}` only to set it.',
    cost: 'A change to one item gives every row a new handler, so all of them render.',
    fix: 'Give the setter an updater function: `setItems((items) => ...)`.',
    example: `function Todos() {
  const [todos, setTodos] = useState([]);
  return todos.map((todo) => (
    <Todo key={todo.id} onRemove={() => setTodos(todos.filter((other) => other !== todo))} />
  ));
}`,
  },
} satisfies Record<DiagnosticCode, CatalogueEntry>;
