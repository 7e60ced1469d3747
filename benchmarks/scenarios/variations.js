// What a figure depends on: the number of a scenario, how it is varied, and the edits to its source.

const OTHER_FILE = [[/(?:function|const) Row\b.*/, "import { Row } from './row.jsx';"]];

/** The module to which `OTHER_FILE` has moved the row. */
export const rowModuleOf = (source) =>
  `import { memo } from 'react'; import { useCount } from 'probe'; export ${OTHER_FILE[0][0].exec(source)?.[0]}`;

const CELLS = `<td><input type="checkbox" checked={selected} readOnly /></td><td>{item.id}</td><td>{item.name}</td>
  <td>{item.price.toFixed(2)}</td><td>{item.done ? 'done' : 'open'}</td>`;

export const VARIATIONS = [
  [4, 'with five cells in a row', [['<td>{item.name}</td>', CELLS]]],
  [4, 'with the row in another file', OTHER_FILE],
  [7, 'with the row in another file', OTHER_FILE],
  [
    15,
    'with the list in state',
    [
      ['const [rate,', 'const [items] = useState(ITEMS); const [rate,'],
      ['ITEMS.map', 'items.map'],
    ],
  ],
];
