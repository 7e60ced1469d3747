// Shows the compiler's notes in the source: a mark on each range, a few words after its line, and more on hover.
import { type EditorState, type Range, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, hoverTooltip, WidgetType } from '@codemirror/view';
import { h } from '../../../packages/cli/src/page/dom.ts';
import type { Note } from '../../../packages/cli/src/page/notes.ts';

class Brief extends WidgetType {
  constructor(private readonly note: Note) {
    super();
  }

  override eq({ note }: Brief): boolean {
    return note.brief === this.note.brief && note.tone === this.note.tone;
  }

  toDOM(): HTMLElement {
    // As an attribute, the text is neither selected nor copied with the code.
    return h('span', { class: `brief ${this.note.tone}`, 'data-text': this.note.brief });
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

/** A line has room for one brief. A finding goes first, and then what is not cached. */
const urgencyOf = ({ kind, tone }: Note): number => (kind === 'finding' ? 2 : tone === 'cached' ? 0 : 1);

function decorationsOf(notes: Note[], { doc }: EditorState): DecorationSet {
  const ranges: Range<Decoration>[] = [];
  const briefs = new Map<number, Note>();
  for (const note of notes) {
    const { start, end, kind, tone } = note;
    const line = doc.lineAt(start);
    // A value of many lines is marked on its first, or a whole component would be one block of colour.
    const stop = Math.min(end, line.to);
    if (start < stop) ranges.push(Decoration.mark({ class: `mark ${kind} ${tone}`, note }).range(start, stop));
    const other = briefs.get(line.to);
    if (!other || urgencyOf(note) > urgencyOf(other)) briefs.set(line.to, note);
  }
  for (const [at, note] of briefs) ranges.push(Decoration.widget({ widget: new Brief(note), side: 1, note }).range(at));
  return Decoration.set(ranges, true);
}

/** Until they are replaced, the notes move with the text. */
function layer(effect: typeof setNotes): StateField<DecorationSet> {
  return StateField.define({
    create: () => Decoration.none,
    update(old, { effects, changes, state }) {
      const given = effects.find((each) => each.is(effect));
      return given ? decorationsOf(given.value, state) : old.map(changes);
    },
    provide: (field) => EditorView.outerDecorations.from(field),
  });
}

export const setNotes = StateEffect.define<Note[]>();
/** A syntax error has a layer of its own, so that the last good notes stay. */
export const setErrors = StateEffect.define<Note[]>();
const layers = [layer(setErrors), layer(setNotes)];

/** The innermost note at a position. At the end of a line, that is its brief. */
export function noteAt(state: EditorState, position: number): Note | undefined {
  let found: Note | undefined;
  let least = Infinity;
  for (const field of layers) {
    state.field(field).between(position, position, (from, to, { spec }) => {
      if (to - from < least) [found, least] = [spec.note, to - from];
    });
  }
  return found;
}

const tooltip = hoverTooltip(
  ({ state }, pos) => {
    const note = noteAt(state, pos);
    return note ? { pos, create: () => ({ dom: h('div', { role: 'tooltip' }, note.describe()) }) } : null;
  },
  { hideOnChange: true },
);

export const annotations = [layers, tooltip];
