// Interactions, written as a newcomer would write them. Each step has the renders and calls that it should cause.
import { click, type } from '../support/steps.js';

const HEAD = `
import { createContext, memo, useContext, useDeferredValue, useEffect, useState } from 'react';
import { count, useCount } from 'probe';
const ITEMS = Array.from({ length: 1000 }, (_, id) => ({ id, name: 'item ' + id, price: (id * 7) % 101, done: false }));
`;
const times = (count, step) => Array.from({ length: count }, () => step);
const scenario = (source, ...steps) => ({
  files: { app: HEAD + source },
  steps: steps.map(([step]) => step),
  ideal: steps.map(([, counts]) => counts),
});

export const SCENARIOS = {
  'a text box beside a slow panel': scenario(
    `function Panel() { useCount('panel'); return <aside>{ITEMS.length}</aside>; }
    export function App() {
      useCount('owner');
      const [text, setText] = useState('');
      return <div><input value={text} onChange={(event) => setText(event.target.value)} /><Panel /></div>;
    }`,
    [type('input', 'a'), { owner: 1 }],
  ),
  'two counters with inline handlers': scenario(
    `function Counter({ id, value, onClick }) { useCount(id); return <button id={id} onClick={onClick}>{value}</button>; }
    export function App() {
      const [left, setLeft] = useState(0);
      const [right, setRight] = useState(0);
      return <><Counter id="left" value={left} onClick={() => setLeft(left + 1)} /><Counter id="right" value={right} onClick={() => setRight(right + 1)} /></>;
    }`,
    [click('#left'), { left: 1 }],
    [click('#right'), { right: 1 }],
  ),
  'a memo card with an inline object, callback and children': scenario(
    `const Card = memo(function Card({ style, onClose, children }) { useCount('card'); return <div style={style} onClick={onClose}>{children}</div>; });
    export function App() {
      const [ticks, setTicks] = useState(0);
      return <><button onClick={() => setTicks(ticks + 1)}>{ticks}</button><Card style={{ margin: 4 }} onClose={() => setTicks(0)}><b>Hello</b></Card></>;
    }`,
    [click('button'), {}],
  ),
  'a selection that moves in a table': scenario(
    `function Row({ item, selected, onSelect }) { useCount('row'); return <tr id={'r' + item.id} className={selected ? 'on' : ''} onClick={onSelect}><td>{item.name}</td></tr>; }
    export function App() {
      const [selected, setSelected] = useState(0);
      return <table><tbody>{ITEMS.map((item) => <Row key={item.id} item={item} selected={item.id === selected} onSelect={() => setSelected(item.id)} />)}</tbody></table>;
    }`,
    [click('#r5'), { row: 2 }],
    [click('#r900'), { row: 2 }],
  ),
  'a todo list with updater functions': scenario(
    `function Todo({ todo, onToggle, onRemove }) { useCount('row'); return <li id={'t' + todo.id}><i onClick={onToggle}>{String(todo.done)}</i><b onClick={onRemove} /></li>; }
    export function App() {
      const [todos, setTodos] = useState(ITEMS);
      const [draft, setDraft] = useState('');
      const toggle = (id) => setTodos((all) => all.map((todo) => (todo.id === id ? { ...todo, done: !todo.done } : todo)));
      const remove = (id) => setTodos((all) => all.filter((todo) => todo.id !== id));
      return <>
        <input value={draft} onChange={(event) => setDraft(event.target.value)} />
        <button onClick={() => setTodos((all) => [...all, { id: all.length + 1, name: draft, done: false }])} />
        <ul>{todos.map((todo) => <Todo key={todo.id} todo={todo} onToggle={() => toggle(todo.id)} onRemove={() => remove(todo.id)} />)}</ul>
      </>;
    }`,
    [click('#t3 i'), { row: 1 }],
    [click('button'), { row: 1 }],
    [click('#t7 b'), {}],
    [type('input', 'milk'), {}],
  ),
  'a keyed list that is reversed': scenario(
    `function Row({ item }) { useCount('row'); const [open, setOpen] = useState(false); return <li id={'r' + item.id} onClick={() => setOpen(true)}>{item.name}{open && '!'}</li>; }
    export function App() {
      const [items, setItems] = useState(ITEMS);
      return <><button onClick={() => setItems([...items].reverse())} /><ul>{items.map((item) => <Row key={item.id} item={item} />)}</ul></>;
    }`,
    [click('#r2'), { row: 1 }],
    [click('button'), {}],
  ),
  'filter, then sort, then totals': scenario(
    `function Row({ item }) { useCount('row'); return <li>{item.name}</li>; }
    function cheaperThan(items, limit) { count('filter'); return items.filter((item) => item.price < limit); }
    function byPrice(items, direction) { count('sort'); return [...items].sort((a, b) => (a.price - b.price) * direction); }
    export function App() {
      const [limit] = useState(90);
      const [direction, setDirection] = useState(1);
      const filtered = cheaperThan(ITEMS, limit);
      const sorted = byPrice(filtered, direction);
      const total = filtered.reduce((sum, item) => sum + item.price, 0);
      return <><button onClick={() => setDirection(-direction)}>{total}</button><ul>{sorted.map((item) => <Row key={item.id} item={item} />)}</ul></>;
    }`,
    [click('button'), { sort: 1 }],
  ),
  'providers with inline values': scenario(
    `const State = createContext(); const Actions = createContext();
    function Total() { useCount('state reader'); return <b>{useContext(State).total}</b>; }
    function Add() { useCount('action reader'); return <button onClick={useContext(Actions).add} />; }
    export function App() {
      const [total, setTotal] = useState(0);
      return <State.Provider value={{ total }}><Actions.Provider value={{ add: () => setTotal((n) => n + 1) }}><Total /><Add /></Actions.Provider></State.Provider>;
    }`,
    [click('button'), { 'state reader': 1 }],
  ),
  'one context with user and theme': scenario(
    `const Settings = createContext();
    function Avatar({ user }) { useCount('avatar'); return <i>{user.name}</i>; }
    function Profile() { useCount('profile'); const { user } = useContext(Settings); return <p><Avatar user={user} /></p>; }
    function Frame() { useCount('frame'); const { theme } = useContext(Settings); return <hr className={theme} />; }
    export function App() {
      const [user] = useState({ name: 'Ada' });
      const [theme, setTheme] = useState('light');
      return <Settings.Provider value={{ user, theme }}><button onClick={() => setTheme('dark')} /><Profile /><Frame /></Settings.Provider>;
    }`,
    [click('button'), { profile: 1, frame: 1 }],
  ),
  'a heading styled by a threshold': scenario(
    `function Heading({ style }) { useCount('heading'); return <h1 style={style} />; }
    export function App() {
      const [clicks, setClicks] = useState(0);
      return <><button onClick={() => setClicks(clicks + 1)} /><Heading style={{ color: clicks > 10 ? 'red' : 'black' }} /></>;
    }`,
    ...times(10, [click('button'), {}]),
    [click('button'), { heading: 1 }],
    ...times(9, [click('button'), {}]),
  ),
  'a costly initial state': scenario(
    `function costly(size) { count('costly'); return ITEMS.slice(0, size); }
    export function App() {
      const [size, setSize] = useState(5);
      const [first] = useState(costly(size));
      return <button onClick={() => setSize(size + 1)}>{first.length}/{size}</button>;
    }`,
    ...times(10, [click('button'), {}]),
  ),
  "an effect on a parent's inline options": scenario(
    `function Chat({ options }) { useCount('child'); useEffect(() => count('effect'), [options]); return <p>{options.room}</p>; }
    export function App() {
      const [ticks, setTicks] = useState(0);
      const [room] = useState('general');
      return <><button onClick={() => setTicks(ticks + 1)}>{ticks}</button><Chat options={{ room, retry: true }} /></>;
    }`,
    ...times(10, [click('button'), {}]),
  ),
  'a search with a deferred value': scenario(
    `function Results({ query }) { useCount('list for ' + query); return <ul>{ITEMS.filter((item) => item.name.includes(query)).map((item) => <li key={item.id}>{item.name}</li>)}</ul>; }
    export function App() {
      useCount('owner');
      const [query, setQuery] = useState('item');
      const deferred = useDeferredValue(query);
      return <><input value={query} onChange={(event) => setQuery(event.target.value)} /><Results query={deferred} /></>;
    }`,
    [type('input', '99'), { owner: 2, 'list for 99': 1 }],
  ),
  'a form with one state for each field': scenario(
    `function Field({ id, value, onChange }) { useCount(id); return <input id={id} value={value} onChange={(event) => onChange(event.target.value)} />; }
    export function App() {
      const [name, setName] = useState('');
      const [city, setCity] = useState('');
      const [mail, setMail] = useState('');
      return <form><Field id="name" value={name} onChange={(text) => setName(text)} /><Field id="city" value={city} onChange={(text) => setCity(text)} /><Field id="mail" value={mail} onChange={(text) => setMail(text)} /></form>;
    }`,
    [type('#city', 'Oslo'), { city: 1 }],
  ),
};

/** Here no cache can save anything. */
export const OVERHEAD = {
  'every prop of every row changes': scenario(
    `function Row({ name, price, onPick }) { useCount('row'); return <li onClick={onPick}><b>{name}</b><i>{price}</i></li>; }
    export function App() {
      const [rate, setRate] = useState(1);
      return <><button onClick={() => setRate(rate + 1)} /><ul>{ITEMS.map((item) => <Row key={item.id} name={item.name + ' at ' + rate} price={item.price + rate} onPick={() => setRate(rate + item.id)} />)}</ul></>;
    }`,
    ...times(4, [click('button'), { row: 1000 }]),
  ),
};
