// A cell that reads `table.options.meta` turns into a field, and shows the saved text.
import { flexRender, getCoreRowModel, useReactTable } from '@tanstack/react-table';
import { useState } from 'react';
import { EditableCell } from './editable-cell.jsx';

const columns = [{ accessorKey: 'title', cell: EditableCell }];

export function App() {
  const [data, setData] = useState([{ title: 'Oak' }, { title: 'Elm' }]);
  const [editing, setEditing] = useState(null);
  const save = (index, title) => setData(data.map((book, at) => (at === index ? { title } : book)));
  const table = useReactTable({
    data,
    columns,
    meta: { editing, setEditing, save },
    getCoreRowModel: getCoreRowModel(),
  });
  return table.getRowModel().rows.map((row) => (
    <p key={row.id}>
      {row.getVisibleCells().map((cell) => (
        <span key={cell.id}>{flexRender(cell.column.columnDef.cell, cell.getContext())}</span>
      ))}
    </p>
  ));
}
