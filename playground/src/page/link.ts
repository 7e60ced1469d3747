// The address's fragment: `#rows` names an example, and `#code=…` holds files, as gzipped JSON in base64url.
import * as v from 'valibot';
import { type Example, FILE_NAME, MOST_FILES, type SourceFile } from '../files.ts';

export type Link = { kind: 'example'; example: Example } | { kind: 'code'; files: SourceFile[] } | { kind: 'damaged' };

const PREFIX = '#code=';
/** A short link can unpack to gigabytes. */
const MOST_BYTES = 1_000_000;

const Files = v.pipe(
  v.array(v.object({ name: v.pipe(v.string(), v.regex(FILE_NAME)), text: v.string() })),
  v.minLength(1),
  v.maxLength(MOST_FILES),
  v.check((files) => new Set(files.map(({ name }) => name)).size === files.length),
);

/** There is none for files that are too large to be read back. */
export async function fragmentOf(files: SourceFile[]): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(files)]);
  if (json.size > MOST_BYTES) return undefined;
  const bytes = await new Response(json.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(''));
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

async function unpack(base64url: string): Promise<unknown> {
  const binary = atob(base64url.replaceAll('-', '+').replaceAll('_', '/'));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MOST_BYTES) throw new RangeError('The link holds too much.');
      output.enqueue(chunk);
    },
  });
  return new Response(packed.stream().pipeThrough(new DecompressionStream('gzip')).pipeThrough(limit)).json();
}

export async function readLink(fragment: string): Promise<Link> {
  const example = fragment === '' ? EXAMPLES[0] : EXAMPLES.find(({ id }) => fragment === `#${id}`);
  if (example) return { kind: 'example', example };
  if (!fragment.startsWith(PREFIX)) return { kind: 'damaged' };
  try {
    const files = v.parse(Files, await unpack(fragment.slice(PREFIX.length)));
    // The editor has one kind of line end, and the compiler's offsets have to be the editor's.
    return { kind: 'code', files: files.map(({ name, text }) => ({ name, text: text.replaceAll(/\r\n?/g, '\n') })) };
  } catch {
    return { kind: 'damaged' };
  }
}
