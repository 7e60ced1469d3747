// The output, as pieces of the source with new text between them.

/** A range of the source, as it stands in the output. An empty one maps the new text that follows it. */
export interface Piece {
  /** The new text that precedes it. */
  intro: string;
  start: number;
  end: number;
}

/** An empty piece with this offset says that the text after it stands for nothing in the source. */
export const NOWHERE = -1;
