import type { Edit } from '@automemo/core-ir';

interface PlaceOfRest {
  at: number;
  /** What separates it from the parameter before it. */
  before: string;
  /** The parentheses that a lone parameter lacks. */
  opening: string;
  closing: string;
}

const TOKEN = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*(=>|(["'`])(?:\\[^]|[^\\])*?\2|[^])/y;

/** Finds a token outside any pair of these brackets. Gives where the token before it ends, and where it does. */
function find(source: string, at: number, wanted: string, [open, close]: string): [before: number, after: number] {
  for (let depth = 0; ; at = TOKEN.lastIndex) {
    TOKEN.lastIndex = at;
    const [, token] = TOKEN.exec(source)!;
    if (token === wanted && depth === 0) return [at, TOKEN.lastIndex];
    depth += token === open ? 1 : token === close ? -1 : 0;
  }
}

/** Where one more parameter goes in the text of an arrow function. The tree may not say where its types end. */
export function placeOfRest(source: string, { start, params }: Extract<Edit, { kind: 'rest' }>['node']): PlaceOfRest {
  const last = params.at(-1);
  if (last && last.start === start) return { at: last.end!, before: ', ', opening: '(', closing: ')' };
  const [at] = find(source, last?.end ?? find(source, start!, '(', '<>')[1], ')', '()');
  return { at, before: !last ? '' : source[at - 1] === ',' ? ' ' : ', ', opening: '', closing: '' };
}
