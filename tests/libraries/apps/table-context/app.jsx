// The parts, which take the table from a context, follow the page.
import { getCoreRowModel, getPaginationRowModel, useReactTable } from '@tanstack/react-table';
import { GridContext, Pager, Rows } from './parts.jsx';

const data = ['Oak', 'Elm', 'Ash'].map((title) => ({ title }));
const columns = [{ accessorKey: 'title' }];

export function App() {
  const table = useReactTable({
    data,
    columns,
    initialState: { pagination: { pageSize: 2 } },
    getCoreRowModel: getCoreRowModel(),
    getPaginationRowModel: getPaginationRowModel(),
  });
  return (
    <GridContext.Provider value={table}>
      <Rows />
      <Pager />
    </GridContext.Provider>
  );
}
