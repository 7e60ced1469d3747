import { FacetedFilter } from './faceted-filter.jsx';

const SHELVES = ['up', 'down'];

export function Toolbar({ table }) {
  const isFiltered = table.getState().columnFilters.length > 0;
  return (
    <div id="toolbar">
      <input
        id="search"
        value={table.getColumn('title')?.getFilterValue() ?? ''}
        onChange={(event) => table.getColumn('title')?.setFilterValue(event.target.value)}
      />
      {table.getColumn('shelf') && <FacetedFilter column={table.getColumn('shelf')} options={SHELVES} />}
      {isFiltered && (
        <button id="clear" onClick={() => table.resetColumnFilters()}>
          Clear
        </button>
      )}
      {table
        .getAllColumns()
        .filter((column) => column.accessorFn && column.getCanHide())
        .map((column) => (
          <input
            key={column.id}
            id={`show-${column.id}`}
            type="checkbox"
            checked={column.getIsVisible()}
            onChange={() => column.toggleVisibility()}
          />
        ))}
    </div>
  );
}
