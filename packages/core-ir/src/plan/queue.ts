import type { Node } from '../ast.ts';
import type { Edit } from './edits.ts';

const isBlock = ({ kind }: Edit): number => (kind === 'block' ? 1 : 0);

/** For the front ends that copy their input between the edits, by the offsets that they have put on its nodes. */
export class EditQueue {
  /** Outer edits come before those in them. */
  private readonly edits: Edit[];
  private readonly taken = new Set<Edit>();

  constructor(edits: readonly Edit[]) {
    this.edits = edits.toSorted(
      (a, b) => a.node.start! - b.node.start! || b.node.end! - a.node.end! || isBlock(b) - isBlock(a),
    );
  }

  /** The first edit within a range that has not been taken yet. That of `bare` is left out. */
  take(start: number, end: number, bare?: Node): Edit | undefined {
    const { edits } = this;
    let index = 0;
    for (let high = edits.length; index < high;) {
      const middle = (index + high) >> 1;
      if (edits[middle].node.start! < start) index = middle + 1;
      else high = middle;
    }
    for (; index < edits.length && edits[index].node.start! < end; index++) {
      const edit = edits[index];
      if (edit.node.end! > end || edit.node === bare || this.taken.has(edit)) continue;
      this.taken.add(edit);
      return edit;
    }
    return undefined;
  }
}
