import jsTokens from 'js-tokens';
import { h } from './dom.ts';

/** An element that wraps a range of the text. */
export interface Mark {
  start: number;
  end: number;
  element: HTMLElement;
}

const KEYWORDS = new Set(
  `as async await break case catch class const continue default delete do else export extends false finally for from
  function if import in instanceof interface let new null of return satisfies switch this throw true try typeof
  undefined var void while yield`.split(/\s+/),
);

function styleOf(type: string, value: string, previous: string): string | undefined {
  if (type.endsWith('Comment')) return 'comment';
  if (/String|Template|Regular|Numeric/.test(type)) return 'literal';
  if (type === 'JSXIdentifier') return ['<', '/', '.'].includes(previous) ? 'tag' : 'attribute';
  if (type !== 'IdentifierName' || previous === '.') return undefined;
  if (/^_*\$\d*$/.test(value)) return 'cache';
  return KEYWORDS.has(value) ? 'keyword' : undefined;
}

/** Marks span lines, so a line is no element. An empty one at its start holds its number. */
const lineStart = (): HTMLElement => h('span', { class: 'line' });

function highlighted(text: string, marks: Mark[]): HTMLElement {
  const code = h('code', {}, lineStart());
  const waiting = marks.toSorted((a, b) => b.start - a.start || a.end - b.end);
  const open: Mark[] = [{ start: 0, end: Infinity, element: code }];
  let offset = 0;
  let previous = '';
  for (const { type, value } of jsTokens(text, { jsx: true })) {
    const style = styleOf(type, value, previous);
    // A mark may start or end inside a token, where the tokenizer took a type argument for a tag.
    for (const end = offset + value.length; offset < end;) {
      while (open[0].end <= offset) open.shift();
      for (let mark; (mark = waiting.at(-1)) && mark.start <= offset; waiting.pop()) {
        open[0].element.append(mark.element);
        open.unshift({ ...mark, end: Math.max(offset + 1, Math.min(mark.end, open[0].end)) });
      }
      const stop = Math.min(end, open[0].end, waiting.at(-1)?.start ?? Infinity);
      const parts = text
        .slice(offset, stop)
        .split(/(?<=\n)/)
        .flatMap((part) => (part.endsWith('\n') ? [part, lineStart()] : part));
      open[0].element.append(...(style ? [h('span', { class: style }, parts)] : parts));
      offset = stop;
    }
    previous = value;
  }
  return code;
}

export function codePane(title: string, text: string, marks: Mark[] = [], firstLine?: number): HTMLElement {
  const pre = h('pre', {}, highlighted(text, marks));
  if (firstLine !== undefined) {
    pre.className = 'numbered';
    pre.style.counterReset = `line ${firstLine - 1}`;
  }
  return h('section', { class: 'pane', 'aria-label': title }, h('h3', {}, title), pre);
}
