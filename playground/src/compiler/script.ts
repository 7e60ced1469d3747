// Turns a file into a script that a frame can run.
import MagicString from 'magic-string';
import { transform, type Transform } from 'sucrase';
import { hasJsx, isTypeScript } from '../../../packages/transform/src/syntax.ts';
import type { SourceFile } from '../files.ts';
import { LOOP_GUARD } from '../messages.ts';
import { parse } from './parse.ts';

interface Loop {
  body: { start: number; end: number };
}

const LOOPS = new Set<unknown>(['ForStatement', 'ForOfStatement', 'WhileStatement', 'DoWhileStatement']);
const isLoop = (node: object): node is Loop => 'type' in node && LOOPS.has(node.type);

function loopsIn(node: unknown): Loop[] {
  if (typeof node !== 'object' || node === null) return [];
  const inner = Object.values(node).flatMap(loopsIn);
  return isLoop(node) ? [node, ...inner] : inner;
}

/** The app runs as it is typed, and a loop that is half written may have no end. */
function withGuardedLoops(file: SourceFile): string {
  const text = new MagicString(file.text);
  for (const { body } of loopsIn(parse(file)))
    text.appendLeft(body.start, `{${LOOP_GUARD}();`).appendLeft(body.end, '}');
  return text.toString();
}

export function scriptOf(file: SourceFile): SourceFile {
  const { name } = file;
  const transforms: Transform[] = [isTypeScript(name) ? 'typescript' : 'flow', 'imports'];
  const { code } = transform(withGuardedLoops(file), {
    transforms: hasJsx(name) ? [...transforms, 'jsx'] : transforms,
    jsxRuntime: 'automatic',
    production: true,
    disableESTransforms: true,
  });
  return { name, text: code };
}
