import { ColumnHeader } from './column-header.jsx';
import { RowActions } from './row-actions.jsx';

export const columns = [
  {
    id: 'tick',
    header: ({ table }) => (
      <input
        id="all"
        type="checkbox"
        checked={table.getIsAllPageRowsSelected()}
        onChange={table.getToggleAllPageRowsSelectedHandler()}
      />
    ),
    cell: ({ row }) => (
      <input
        id={`tick-${row.id}`}
        type="checkbox"
        checked={row.getIsSelected()}
        onChange={row.getToggleSelectedHandler()}
      />
    ),
  },
  { accessorKey: 'title', header: ({ column }) => <ColumnHeader column={column} title="Title" /> },
  {
    accessorKey: 'shelf',
    header: ({ column }) => <ColumnHeader column={column} title="Shelf" />,
    filterFn: (row, id, chosen) => chosen.includes(row.getValue(id)),
  },
  { id: 'actions', cell: ({ row, table }) => <RowActions row={row} table={table} /> },
];
