// Each form of the output, around code whose types rest on where it stands. It passes strict tsc.
import { createContext, isValidElement, type ReactNode, useCallback, useState } from 'react';

declare function format<T>(value: T): T[];
declare function find(id: string): { id: string } | undefined;
declare function useQuery<T>(options: { key: string; load(): T; onDone?(result: T): void }): { data?: T };

interface Item {
  id: string;
  tags: string[];
}
interface Options {
  page?: number;
  sort?: 'up' | 'down';
}
type Shape = { kind: 'dot'; radius: number } | { kind: 'box'; sides: number[] };

function Select<T extends { id: string }>(props: { items: T[]; tone: 'calm' | 'loud'; onPick: (item: T) => void }) {
  return <i onClick={() => props.onPick(props.items[0])}>{props.tone}</i>;
}

export function List({
  items,
  style = {},
  options = { page: 1 },
  onPick = (id) => id.length,
}: {
  items: Item[];
  style?: { color?: string };
  options?: Options;
  onPick?: (id: string) => void;
}) {
  const [chosen, choose] = useState(find('first'));
  return (
    <ul style={{ position: 'absolute', color: style.color }} title={options.sort}>
      <input onChange={(event) => choose({ id: event.target.value })} />
      <Select items={items} tone={chosen ? 'loud' : 'calm'} onPick={(item) => item.tags.map((tag) => onPick(tag))} />
      {items.map((item) => (
        <li key={item.id} onClick={(event) => event.altKey && choose(item)}>
          {item.id === chosen?.id}
        </li>
      ))}
    </ul>
  );
}

export const Drawing = ({ shape, children, ...rest }: { shape: Shape; children: ReactNode; id: string }) => (
  <p {...rest} onClick={() => shape.kind === 'dot' && shape.radius}>
    {shape.kind === 'box' ? <b>{shape.sides}</b> : null}
    {isValidElement<{ title: string }>(children) && children.props.title}
  </p>
);

export default () => <hr />;

export function useItems(query: string, given?: Options, limits = { most: 10 }) {
  const { sort } = given ?? {};
  const { data } = useQuery({ key: query + sort, load: () => format(query), onDone: (result) => result.length });
  const [count, setCount] = useState(0);
  function add() {
    setCount(count + limits.most);
  }
  const reset = () => setCount(0);
  const label = useCallback((prefix: string) => prefix + count, [count]);
  return {
    data,
    add,
    reset,
    label,
    found: find(query),
    pair: [count, { query, kind: 'pair' }] as const,
    mode: count ? 'some' : 'none',
  };
}

export function useTags(item: Item | undefined, extra: string) {
  const [isOpen] = useState(false);
  const tags = [extra];
  if (!item) return null;
  tags.push(item.id);
  const [isShut] = [!isOpen];
  return { tags, own: item.tags, isShut };
}

export function Rows({ items }: { items: Item[] }) {
  const rows = [];
  for (const item of items) rows.push(<li key={item.id} onClick={(event) => event.altKey} />);
  return <ul>{rows}</ul>;
}

const Theme = createContext<{ tone: 'calm' | 'loud' } | null>(null);
let visits = 0;
export const visit = () => ++visits;

export function Themed({ theme, children }: { theme: { tone: 'calm' }; children: ReactNode }) {
  return (
    <Theme.Provider value={theme}>
      <Theme.Provider value={{ tone: visits ? 'calm' : 'loud' }}>{children}</Theme.Provider>
    </Theme.Provider>
  );
}
