// What the editor and the output have in common. The colours are those of the HTML report.
import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import type { Extension, Range } from '@codemirror/state';
import { Decoration, EditorView, highlightSpecialChars } from '@codemirror/view';
import { tagHighlighter, tags } from '@lezer/highlight';
import { hasJsx, isTypeScript } from '../../../packages/transform/src/syntax.ts';

const highlighter = tagHighlighter([
  { tag: [tags.keyword, tags.bool, tags.null], class: 'keyword' },
  { tag: [tags.string, tags.number, tags.regexp], class: 'literal' },
  { tag: tags.comment, class: 'comment' },
  { tag: [tags.tagName, tags.typeName], class: 'tag' },
  { tag: tags.attributeName, class: 'attribute' },
]);

const DEEPEST_INDENT = 20;

/** The rest of a wrapped line starts to the right of its beginning. */
const hangingIndent = EditorView.decorations.compute(['doc'], ({ doc }) => {
  const lines: Range<Decoration>[] = [];
  for (let number = 1; number <= doc.lines; number++) {
    const { text, from } = doc.line(number);
    const style = `--hang: ${Math.min(text.search(/[^ ]|$/), DEEPEST_INDENT) + 4}ch`;
    lines.push(Decoration.line({ attributes: { style } }).range(from));
  }
  return Decoration.set(lines);
});

export const codeView = (label: string): Extension => [
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': label }),
  hangingIndent,
  highlightSpecialChars(),
];

export const languageOf = (name: string): Extension => [
  javascript({ jsx: hasJsx(name), typescript: isTypeScript(name) }),
  syntaxHighlighting(highlighter),
];
