// Sorting, ticking and paging show.
import { usePagination, useRowSelect, useSortBy, useTable } from 'react-table';
import { Neighbour } from 'neighbour';

const data = [{ title: 'Oak' }, { title: 'Elm' }, { title: 'Ash' }];
const columns = [
  {
    id: 'tick',
    Cell: ({ row }) => (
      <input id={`tick-${row.id}`} type="checkbox" checked={row.isSelected} onChange={() => row.toggleRowSelected()} />
    ),
  },
  { Header: 'Title', accessor: 'title' },
];

export function App() {
  const { getTableProps, headerGroups, page, prepareRow, nextPage, canNextPage } = useTable(
    { columns, data, initialState: { pageSize: 2 } },
    useSortBy,
    usePagination,
    useRowSelect,
  );
  return (
    <div>
      <table {...getTableProps()}>
        <thead id="head">
          {headerGroups.map((group) => (
            <tr {...group.getHeaderGroupProps()}>
              {group.headers.map((column) => (
                <th id={column.id} {...column.getHeaderProps(column.getSortByToggleProps())}>
                  {column.render('Header')}
                  {column.isSorted ? (column.isSortedDesc ? 'down' : 'up') : ''}
                </th>
              ))}
            </tr>
          ))}
        </thead>
        <tbody id="rows">
          {page.map((row) => {
            prepareRow(row);
            return (
              <tr {...row.getRowProps()} data-ticked={row.isSelected}>
                {row.cells.map((cell) => (
                  <td {...cell.getCellProps()}>{cell.render('Cell')}</td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      <button id="next" disabled={!canNextPage} onClick={nextPage} />
      <Neighbour />
    </div>
  );
}
