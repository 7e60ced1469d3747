import { click, type } from '../../support/steps.js';

const USE_PEOPLE = `import { getCoreRowModel, getSortedRowModel, useReactTable } from '@tanstack/react-table';
  import { Tick } from 'tick';
  const data = [{ name: 'Bo', age: 2 }, { name: 'Ada', age: 1 }];
  const columns = [{ accessorKey: 'name' }, { accessorKey: 'age' }, { id: 'tick', cell: Tick }];
  export function usePeople() { return useReactTable({ data, columns, getCoreRowModel: getCoreRowModel(), getSortedRowModel: getSortedRowModel() }); }`;
const TICK = `export function Tick({ row }) { return <s>{String(row.getIsSelected())}</s>; }`;
const TABLE_BODY = `<div>
  <a onClick={() => table.getColumn('name').toggleSorting()} /><b onClick={() => table.getColumn('age').toggleVisibility()} />
  {table.getAllLeafColumns().map((column) => <Heading key={column.id} column={column} />)}
  {table.getRowModel().rows.map((row) => <Line key={row.id} row={row} />)}
  <Footer table={table} /><Neighbour />
</div>`;
const TABLE_PARTS = `import { flexRender } from '@tanstack/react-table';
  export const Heading = ({ column }) => <h2>{column.id}{String(column.getIsSorted())}{String(column.getIsVisible())}</h2>;
  const Cell = ({ cell }) => <span>{flexRender(cell.column.columnDef.cell, cell.getContext())}</span>;
  const Cells = ({ row }) => row.getVisibleCells().map((cell) => <Cell key={cell.id} cell={cell} />);
  export const Line = ({ row }) => <p onClick={row.getToggleSelectedHandler()}><Cells row={row} /></p>;
  const Count = ({ table }) => <i>{table.getSelectedRowModel().rows.length}</i>;
  export const Footer = ({ table }) => <footer><Count table={table} /></footer>;`;
const TABLE_IMPORTS = `import { Footer, Heading, Line } from 'parts';`;
const TABLE_STEPS = [click('a'), click('p'), click('b'), click('a')];

export default {
  'TanStack Table': {
    files: {
      tick: TICK,
      parts: TABLE_PARTS,
      app: `${TABLE_IMPORTS} ${USE_PEOPLE} export function App() { const table = usePeople(); return ${TABLE_BODY}; }`,
    },
    steps: TABLE_STEPS,
  },
  'TanStack Table, from a hook in another file': {
    files: {
      tick: TICK,
      parts: TABLE_PARTS,
      people: USE_PEOPLE,
      app: `${TABLE_IMPORTS} import { usePeople } from 'people'; export function App() { const table = usePeople(); return ${TABLE_BODY}; }`,
    },
    steps: TABLE_STEPS,
  },
  'TanStack Table, in the style of shadcn/ui': {
    folder: 'table-shadcn',
    steps: [
      click('#sort-title'),
      click('#sort-title'),
      click('#next'),
      click('#back'),
      click('#tick-0'),
      click('#all'),
      click('#facet-up'),
      click('#facet-down'),
      type('#search', 'e'),
      click('#clear'),
      click('#show-shelf'),
      click('#remove-0'),
    ],
  },
  'TanStack Table, with components that flexRender gives a column': {
    folder: 'table-headers',
    steps: [type('#search', 'Oak'), click('#year'), click('#expand')],
  },
  'TanStack Table, through a context': { folder: 'table-context', steps: [click('#next')] },
  'TanStack Table, with a cell that reads the options': {
    folder: 'table-editable',
    steps: [click('#edit-0'), type('#field', 'Ash'), click('#edit-1'), type('#field', 'Fir'), click('#edit-0')],
  },
  'react-table 7': { folder: 'table-7', steps: [click('#title'), click('#title'), click('#tick-0'), click('#next')] },
};
