// Each scenario as an expert would memoize it: the edits to its source, as pairs of old and new text.
import { edited } from './edit.js';

const memoised = (name) => [new RegExp(`function ${name}\\(.*`), (line) => `const ${name} = memo(${line});`];

export const BY_HAND = {
  'a text box beside a slow panel': [memoised('Panel')],
  'two counters with inline handlers': [
    memoised('Counter'),
    ['() => setLeft(left + 1)', 'useCallback(() => setLeft((n) => n + 1), [])'],
    ['() => setRight(right + 1)', 'useCallback(() => setRight((n) => n + 1), [])'],
  ],
  'a memo card with an inline object, callback and children': [
    ['export function App', 'const STYLE = { margin: 4 }; const HELLO = <b>Hello</b>; export function App'],
    [
      '{{ margin: 4 }} onClose={() => setTicks(0)}><b>Hello</b>',
      '{STYLE} onClose={useCallback(() => setTicks(0), [])}>{HELLO}',
    ],
  ],
  'a selection that moves in a table': [
    memoised('Row'),
    ['onClick={onSelect}', 'onClick={() => onSelect(item.id)}'],
    ['{() => setSelected(item.id)}', '{setSelected}'],
  ],
  'a todo list with updater functions': [
    memoised('Todo'),
    [/onClick=\{(onToggle|onRemove)\}/g, 'onClick={() => $1(todo.id)}'],
    [/const (toggle|remove) = (.*);/g, 'const $1 = useCallback($2, []);'],
    [
      /<ul>.*<\/ul>/,
      '{useMemo(() => <ul>{todos.map((todo) => <Todo key={todo.id} todo={todo} onToggle={toggle} onRemove={remove} />)}</ul>, [todos, toggle, remove])}',
    ],
  ],
  'a keyed list that is reversed': [memoised('Row')],
  'filter, then sort, then totals': [
    memoised('Row'),
    ['= cheaperThan(ITEMS, limit)', '= useMemo(() => cheaperThan(ITEMS, limit), [limit])'],
    ['= byPrice(filtered, direction)', '= useMemo(() => byPrice(filtered, direction), [filtered, direction])'],
    [/total = (.*);/, 'total = useMemo(() => $1, [filtered]);'],
  ],
  'providers with inline values': [memoised('Add'), [/value=\{(\{ add: .*? \})\}/, 'value={useMemo(() => ($1), [])}']],
  'one context with user and theme': [memoised('Avatar')],
  'a heading styled by a threshold': [
    memoised('Heading'),
    [/style=\{(\{ color.*? \})\}/, 'style={useMemo(() => ($1), [clicks > 10])}'],
  ],
  'a costly initial state': [['useState(costly(size))', 'useState(() => costly(size))']],
  "an effect on a parent's inline options": [
    memoised('Chat'),
    ['{{ room, retry: true }}', '{useMemo(() => ({ room, retry: true }), [room])}'],
  ],
  'a search with a deferred value': [memoised('Results')],
  'a form with one state for each field': [memoised('Field'), [/\(text\) => (set\w+)\(text\)/g, '$1']],
  // Nothing can be saved here.
  'every prop of every row changes': [],
};

/** What React itself takes: no row is looked at, and only the two that change get new elements. */
export const FLOORS = {
  'a selection that moves in a table': [
    [
      /return <table><tbody>\{ITEMS\.map\(\(item\) => (.*)\)\}/,
      `const rowOf = (item, selected) => $1;
      const [rows] = useState(() => ITEMS.map((item) => rowOf(item)));
      return <table><tbody>{rows.with(selected, rowOf(ITEMS[selected], selected))}`,
    ],
  ],
};

export const byHand = (source, edits) => edited(source, [['memo, ', 'memo, useCallback, useMemo, '], ...edits]);
