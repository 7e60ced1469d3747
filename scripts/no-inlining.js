// A build step that keeps V8 from inlining all but the compiler's smallest functions. Inlining gains the compiler
// next to nothing, yet it doubles the work of V8's optimiser, whose threads crowd out a build on a machine with few
// cores. A flag would change the whole process of the host. But V8 never inlines a function with more than 460 bytes
// of bytecode, so each function gets that many, in a branch that is never taken.
import MagicString from 'magic-string';
import { parseSync } from 'oxc-parser';

const INLINED_BYTES = 460;
/** Fewer bytes than a node of the syntax tree takes on average. */
const BYTES_PER_NODE = 0.8;
/** Functions with fewer nodes are shorter than their call. */
const FEWEST_NODES = 12;
/** This needs no register or feedback slot of its own, which would cost time on each call. */
const [FILLER, FILLER_BYTES] = ['$0=1e5', 7];

export function withoutInlining(code) {
  const edited = new MagicString(code);
  /** Gives the number of nodes, without those inside functions. */
  function visit(node) {
    if (typeof node !== 'object' || node === null) return 0;
    const inside = Object.values(node).reduce((sum, child) => sum + visit(child), 0);
    if (!node.type?.includes('Function')) return inside + (node.type ? 1 : 0);
    const fillers = Math.ceil((INLINED_BYTES - inside * BYTES_PER_NODE) / FILLER_BYTES);
    if (inside >= FEWEST_NODES && fillers > 0) pad(node.body, fillers);
    return 1;
  }
  function pad({ type, start, end }, fillers) {
    const padding = `var $0; if ($0 !== void 0) ${Array(fillers).fill(FILLER)};`;
    if (type === 'BlockStatement') edited.appendLeft(start + 1, ` ${padding}`);
    else edited.prependRight(start, `{ ${padding} return `).appendLeft(end, ' }');
  }
  visit(parseSync('chunk.js', code, { preserveParens: true }).program);
  return edited.toString();
}

export const noInliningPlugin = {
  name: 'no-inlining',
  // Any earlier, and the bundler would remove the dead code.
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle))
      if (file.moduleIds?.some((path) => /(core-ir|transform)[\\/]src/.test(path)) && /\.c?js$/.test(file.fileName))
        file.code = withoutInlining(file.code);
  },
};
