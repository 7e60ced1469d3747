// The same 300 orders on every run.
const NAMES = ['Ada', 'Boris', 'Chen', 'Dalia', 'Emil', 'Farah', 'Gus', 'Hana', 'Ivo', 'Jun', 'Kofi'];
const SURNAMES = ['Okafor', 'Lind', 'Moreau', 'Tanaka', 'Silva', 'Novak', 'Weber'];
const CITIES = [
  'Lagos',
  'Oslo',
  'Lyon',
  'Kyoto',
  'Porto',
  'Brno',
  'Bonn',
  'Quito',
  'Perth',
  'Cork',
  'Pune',
  'Lima',
  'Riga',
];

export const STATUSES = ['open', 'paid', 'shipped'];

/** Twenty text fields, which make the form long. */
export const ADDRESS_FIELDS = ['billing', 'shipping'].flatMap((kind) =>
  ['name', 'company', 'street', 'floor', 'district', 'postcode', 'region', 'country', 'phone', 'note'].map(
    (part) => `${kind}_${part}`,
  ),
);

const pick = (list, index) => list[index % list.length];

export const ORDERS = Array.from({ length: 300 }, (_, index) => ({
  id: String(index + 1),
  reference: `R-${1000 + index}`,
  customer: `${pick(NAMES, index)} ${pick(SURNAMES, index)}`,
  email: `${pick(NAMES, index).toLowerCase()}${index}@example.com`,
  city: pick(CITIES, index),
  status: pick(STATUSES, index),
  total: 20 + ((index * 7919) % 980),
  placed: new Date(Date.UTC(2024, 0, 1 + index)).toISOString(),
  gift: index % 4 === 0,
  archived: index % 10 === 0,
  ...Object.fromEntries(ADDRESS_FIELDS.map((field) => [field, `${field.split('_')[1]} ${index}`])),
}));
