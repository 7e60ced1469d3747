import { transform } from '@automemo/transform';
import { expect, test } from 'vitest';
import { BROKEN, CLEAN, project } from './project.js';

const compiled = (source) => transform(source, { filename: 'a.jsx' }).code;
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const GREETING = CLEAN.replace("''", "'Grüße 🎉'");

test('git applies the diff, however a file is saved or named, from a folder inside the repository', () => {
  const files = {
    'plain.jsx': GREETING,
    'crlf.jsx': CLEAN.replaceAll('\n', '\r\n'),
    'mixed.jsx': CLEAN.replaceAll(';\n', ';\r\n'),
    'bom.jsx': `\uFEFF${CLEAN}`,
    'no-last-newline.jsx': 'export const A = ({ a }) => <B a={[a]} />;',
    'a "name" with ü.jsx': CLEAN,
    'a space.jsx': CLEAN,
    'long.jsx': Array.from({ length: 2100 }, (_, i) => `const A${i} = (p) => <B a={p.a} />;\n`).join(''),
  };
  const { run, spawn, read } = project(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`app/${name}`, text])),
  );
  spawn('git', ['init']);
  const { stdout } = run('preview', { cwd: 'app' });
  expect(read('app/plain.jsx')).toBe(GREETING);
  expect(spawn('git', ['apply', '--whitespace=nowarn'], { cwd: 'app', input: stdout })).toMatchObject({
    status: 0,
    stderr: '',
  });
  for (const [name, text] of Object.entries(files)) {
    expect(read(`app/${name}`), name).toBe(text.replace(/[^\uFEFF]+/, compiled));
  }
  expect(run('preview').stdout).toBe('');
});

test('- reads standard input', () => {
  const { run } = project();
  expect(run('preview --full -', { input: CLEAN }).stdout).toBe(compiled(CLEAN));
  expect(run('preview - --stdin-filename x.jsx', { input: BROKEN })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('x.jsx:2:3'),
  });
});

test.each([
  ['little', utf16(GREETING)],
  ['big', utf16(GREETING).swap16()],
])('%s-endian UTF-16 with a mark is read', (_, bytes) => {
  expect(project({ 'a.jsx': bytes }).run('preview --full').stdout).toBe(compiled(GREETING));
});

test.each([
  ['Line 2 has bytes that are not UTF-8', Buffer.from(GREETING, 'latin1')],
  ['UTF-16 without a byte-order mark', Buffer.from(CLEAN, 'utf16le')],
  ['cut short or damaged', utf16(CLEAN).subarray(0, -1)],
  ['UTF-32', Buffer.from('fffe000061000000', 'hex')],
])('bytes that cannot be decoded are refused: %s', (cause, bytes) => {
  expect(project({ 'a.jsx': bytes }).run('preview --full')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});
