// Components that flexRender gives a column or a table follow facets, the next sort order and "expand all".
import {
  flexRender,
  getCoreRowModel,
  getFacetedMinMaxValues,
  getFacetedRowModel,
  getFacetedUniqueValues,
  getFilteredRowModel,
  useReactTable,
} from '@tanstack/react-table';
import { Neighbour } from 'neighbour';
import { ExpandAll, ShelfHeader, YearHeader } from './headers.jsx';

const data = [
  { title: 'Oak', shelf: 'up', year: 2 },
  { title: 'Elm', shelf: 'down', year: 1 },
];
const columns = [
  { accessorKey: 'title', header: ({ table }) => <ExpandAll table={table} /> },
  { accessorKey: 'shelf', header: ({ column }) => <ShelfHeader column={column} /> },
  { accessorKey: 'year', header: ({ column }) => <YearHeader column={column} /> },
];

export function App() {
  const table = useReactTable({
    data,
    columns,
    getCoreRowModel: getCoreRowModel(),
    getFilteredRowModel: getFilteredRowModel(),
    getFacetedRowModel: getFacetedRowModel(),
    getFacetedUniqueValues: getFacetedUniqueValues(),
    getFacetedMinMaxValues: getFacetedMinMaxValues(),
  });
  return (
    <div>
      <input id="search" onChange={(event) => table.getColumn('title').setFilterValue(event.target.value)} />
      {table.getFlatHeaders().map((header) => (
        <div key={header.id}>{flexRender(header.column.columnDef.header, header.getContext())}</div>
      ))}
      <Neighbour />
    </div>
  );
}
