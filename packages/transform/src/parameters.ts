import type { Edit } from '@automemo/core-ir';

interface PlaceOfRest {
  at: number;
  /** What separates it from the parameter before it. */
  before: string;
  /** The parentheses that a lone parameter lacks. */
  opening: string;
  closing: string;
}

const TOKEN = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*(=>|"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|[^])/y;

function tokenAt(source: string, offset: number): { text: string; end: number } {
  TOKEN.lastIndex = offset;
  return { text: TOKEN.exec(source)![1], end: TOKEN.lastIndex };
}

/** Where one more parameter goes in the text of an arrow function. */
export function placeOfRest(source: string, { start, params }: Extract<Edit, { kind: 'rest' }>['node']): PlaceOfRest {
  const last = params.at(-1);
  if (last) {
    const [opening, closing] = last.start === start ? '()' : ['', ''];
    const { text, end } = tokenAt(source, last.end!);
    return text === ','
      ? { at: end, before: ' ', opening, closing }
      : { at: last.end!, before: ', ', opening, closing };
  }
  // Type parameters may hold parentheses too.
  for (let at = start!, depth = 0; ;) {
    const { text, end } = tokenAt(source, at);
    at = end;
    if (text === '(' && depth === 0) return { at, before: '', opening: '', closing: '' };
    depth += text === '<' ? 1 : text === '>' ? -1 : 0;
  }
}
