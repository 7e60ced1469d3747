// What ships is the source, bundled.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { transform } from '@automemo/transform';
import { expect, test } from 'vitest';
import { withBabelParser } from '../../../tests/support/front-ends.js';

const built = createRequire(import.meta.url)('../../../dist/index.cjs');
const fixtures = new URL('../../../fixtures/', import.meta.url);

test('the built compiler gives what its source does, for each fixture', () => {
  const files = readdirSync(fixtures, { recursive: true }).filter((file) => /\.[jt]sx$/.test(file));
  expect(files.length).toBeGreaterThan(100);
  for (const filename of files) {
    const [source, options] = [readFileSync(new URL(filename, fixtures), 'utf8'), { filename, sourceMap: true }];
    expect({ ...built.transform(source, options) }).toEqual({ ...transform(source, options) });
  }
});

test.each([
  ['(props: P)', '(props: P, ...args)'],
  ['(props?: P,): R', '(props?: P, ...args): R'],
  ["({ a }: { a: (b: ')') => `)` } /* ) */)", "({ a }: { a: (b: ')') => `)` }, ...args /* ) */)"],
  ['(props: P = f())', '(props: P = f(), ...args)'],
  ['<T extends () => void>()', '<T extends () => void>(...args)'],
])('a rest parameter follows the types of %s', (before, after) => {
  const { code } = built.transform(`export const A = ${before} => <p />;`, { filename: 'A.tsx' });
  expect(code).toContain(`A = ${after} =>`);
});

test('a tree without types compiles like one with them', () => {
  const source = `import type { c } from 'react/compiler-runtime';
    interface Props<T> extends Base<T> { items: T[]; [name: string]: unknown }
    type Pair = [first: string, ...rest: number[]];
    namespace Units { export const kg = 1 as const; }
    abstract class Shape<T> implements Area { abstract area(): number; declare size: T; constructor(private n?: number) {} }
    function last<T>(list: T[]): T;
    function last(this: void, list: unknown[], ...more: Pair): unknown { return list.pop(); }
    export const List = <T,>({ items, gap = { top: 0 } satisfies Gap }: Props<T>, ref?: Ref): Element => {
      const copy: T[] = [...(items as T[])];
      return <Rows<T> ref={ref} gap={gap} last={last<T>(copy)!} pick={(item: T): void => pick(item, Units.kg)} />;
    };`;
  const { code } = built.transform(source, { filename: 'List.tsx' });
  expect(code).toContain('useCache(');
  expect(code).toBe(withBabelParser(() => transform(source, { filename: 'List.tsx' })).code);
});
