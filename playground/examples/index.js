import { readdirSync, readFileSync } from 'node:fs';

/** Each is a folder, whose entry is App. */
const EXAMPLES = {
  rows: ['Rows', 'Pick a planet. Each row has a cache, so only those that change render.'],
  form: ['A form', 'Type in a field. The other fields keep their elements and handlers.'],
  ref: ['A ref read', 'Change the count. The ref is read every time, and the rest is cached.'],
  store: ['A store', 'Add fruit. The cart changes in place, and what reads it stays fresh.'],
  files: ['Across files', 'Press Like. One import is cached. The other reads the clock, so it runs again.'],
  'opt-out': ['An opt-out', 'Press both buttons, then delete `"use no memo"` and press again.'],
};

function filesOf(id) {
  const folder = new URL(`${id}/`, import.meta.url);
  const isEntry = (name) => Number(name.startsWith('App.'));
  return readdirSync(folder)
    .sort((a, b) => isEntry(b) - isEntry(a))
    .map((name) => ({ name, text: readFileSync(new URL(name, folder), 'utf8').replaceAll('\r\n', '\n') }));
}

export const examples = Object.entries(EXAMPLES).map(([id, [title, point]]) => ({
  id,
  title,
  point,
  files: filesOf(id),
}));
