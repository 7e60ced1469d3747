// Sorting, paging, the faceted filter, hiding a column, ticking and row actions all show at once.
import { useState } from 'react';
import { columns } from './columns.jsx';
import { DataTable } from './data-table.jsx';

const BOOKS = ['Oak', 'Elm', 'Ash', 'Fir', 'Yew'].map((title, id) => ({ id, title, shelf: id % 2 ? 'up' : 'down' }));

export function App() {
  const [books, setBooks] = useState(BOOKS);
  return (
    <DataTable columns={columns} data={books} onRemove={(id) => setBooks(books.filter((book) => book.id !== id))} />
  );
}
