// A guess stays only while something needs it: with the guess saying no, its fixture has to compile differently.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transform } from '@automemo/transform';
import { expect, test, vi } from 'vitest';

vi.mock('../src/guesses/functions.ts', { spy: true });
vi.mock('../src/guesses/libraries.ts', { spy: true });
vi.mock('../src/guesses/methods.ts', { spy: true });
vi.mock('../src/guesses/names.ts', { spy: true });

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

const guesses = readdirSync(pathOf('../src/guesses')).flatMap((file) =>
  [
    ...readFileSync(pathOf(`../src/guesses/${file}`), 'utf8').matchAll(
      /(?:@fixture (\S+)\n \*\/\n)?export (?:const|function) (\w+)/g,
    ),
  ].map(([, fixture, name]) => ({ file, name, fixture })),
);

function compile(fixture) {
  const path = pathOf(`../../../fixtures/${fixture}`);
  const single = readdirSync(dirname(path)).find((name) => name.replace(/\.[jt]sx$/, '.') === `${basename(path)}.`);
  const filename = single ? join(dirname(path), single) : join(path, 'app.jsx');
  const { code, diagnostics } = transform(readFileSync(filename, 'utf8'), { filename, keepTypes: true });
  return { code, diagnostics };
}

test.each(guesses)('$name is needed by $fixture', async ({ file, name, fixture }) => {
  const { [name]: guess } = await import(`../src/guesses/${basename(file, '.ts')}.ts`);
  const guessed = compile(fixture);
  guess.withImplementation(
    () => false,
    () => expect(compile(fixture)).not.toEqual(guessed),
  );
});
