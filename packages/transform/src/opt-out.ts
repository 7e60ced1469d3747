// Writes "use no memo" into a function, and changes nothing else.
import { discover, type Node, type Settings } from '@automemo/core-ir';
import type { FunctionId } from './bisect.ts';
import { withinLimits } from './limits.ts';

const GAP = String.raw`\s|\/\/.*[\r\n]|\/\*(?:[^*]|\*(?!\/))*\*\/`;
/** The arrow that only parentheses and comments part from the body, and the space after it. */
const ARROW = new RegExp(String.raw`=>(${GAP})*(?=(?:\(|${GAP})*$)`);

const indentAt = (source: string, offset: number): string =>
  /^[ \t]*/.exec(source.slice(source.lastIndexOf('\n', offset) + 1))![0];

function directiveFor(source: string): string {
  const quote = /\b(?:from|import|require\()\s*(['"])/.exec(source)?.[1] ?? "'";
  return `${quote}use no memo${quote};`;
}

function intoBlock(source: string, body: Node): string {
  const start = body.start! + 1;
  // A comment on the line of the brace stays there.
  const [, rest, space] = /^([ \t]*(?:\/\/.*)?)(\r?\n[ \t]*)/.exec(source.slice(start)) ?? [];
  const at = start + (rest?.length ?? 0);
  const indent = space?.replace(/^(\r?\n)$/, `$1${indentAt(source, start)}  `) ?? ' ';
  return source.slice(0, at) + indent + directiveFor(source) + source.slice(at);
}

/** `() => <p />` needs a block first. Its lines keep their indent, since one may lie in a template. */
function aroundExpression(source: string, arrow: Node, body: Node): string {
  const match = ARROW.exec(source.slice(arrow.start!, body.start!))!;
  const start = arrow.start! + match.index + match[0].length;
  const line = (source.includes('\r\n') ? '\r\n' : '\n') + indentAt(source, arrow.start!);
  const inner = line + (/^\t/m.test(source) ? '\t' : '  ');
  const block = `{${inner}${directiveFor(source)}${inner}return ${source.slice(start, arrow.end!)};${line}}`;
  return source.slice(0, start) + block + source.slice(arrow.end!);
}

/** Gives nothing if the source has no such function. */
export function optOut(source: string, { file, name, nth }: FunctionId, settings: Settings): string | undefined {
  return withinLimits(source, file, (program) => {
    const candidate = [...discover(program, settings).candidates.values()].filter((each) => each.name === name).at(nth);
    if (!candidate || candidate.optedOut) return candidate && source;
    const { node } = candidate.info;
    return node.body.type === 'BlockStatement'
      ? intoBlock(source, node.body)
      : aroundExpression(source, node, node.body);
  });
}
