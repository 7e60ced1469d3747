// What is done in each app. A screen's steps are repeated, so those without a name undo the others and are not reported.
// `shows` is a selector that must match after the step, so that no step is timed while it does nothing.
const click = (target) => ({ action: 'click', target });
const type = (target, text) => ({ action: 'type', target, text });
const erase = (target) => ({ action: 'erase', target });
const escape = { action: 'escape' };

const TICK = 'tbody tr:nth-child(3) input[type=checkbox]';
const VIEWS_SEARCH = '.dataviews-search input';
const VIEWS_FIELD = 'input[value^="Boris Lind"]';
const viewsHeader = (column) => `thead th:nth-child(${column}) button`;

/** `libraries` are built from their source, as the app's own code. */
export const APPS = {
  'react-admin': {
    folder: 'react-admin',
    libraries: { 'ra-core': 'ra-core@5.15.7', 'ra-ui-materialui': 'ra-ui-materialui@5.15.7' },
    screens: [
      {
        hash: '#/orders',
        // The input of `filterDefaultValues`.
        shows: '.filter-field[data-source=archived] input',
        steps: [
          { name: 'type in the filter', ...type('input[name=q]', 'k'), shows: 'input[name=q][value=k]' },
          erase('input[name=q]'),
          { name: 'tick a row', ...click(TICK), shows: `${TICK}:checked` },
          click(TICK),
          { name: 'sort', ...click('[data-field=total]'), shows: '[data-field=total].Mui-active' },
          click('[data-field=reference]'),
          { name: 'open a menu', ...click('button.add-filter'), shows: '[role=menu]' },
          escape,
        ],
      },
      {
        hash: '#/orders/2',
        shows: 'input[name=shipping_note]',
        steps: [
          { name: 'type in a long form', ...type('input[name=customer]', 'e'), shows: 'input[value="Boris Linde"]' },
          erase('input[name=customer]'),
        ],
      },
    ],
  },
  DataViews: {
    folder: 'dataviews',
    libraries: { dataviews: '@wordpress/dataviews@19.1.0' },
    screens: [
      {
        hash: '',
        shows: 'tbody tr:nth-child(50)',
        steps: [
          { name: 'type in the filter', ...type(VIEWS_SEARCH, 'k'), shows: `${VIEWS_SEARCH}[value=k]` },
          erase(VIEWS_SEARCH),
          { name: 'tick a row', ...click(TICK), shows: 'tr.is-selected' },
          click(TICK),
          { name: 'open a menu', ...click(viewsHeader(7)), shows: '[role=menu]' },
          { name: 'sort', ...click('[role=menuitemradio][aria-checked=false]'), shows: 'th[aria-sort]' },
          escape,
        ],
      },
      {
        hash: '#edit',
        shows: 'input[value="note 1"]',
        steps: [
          { name: 'type in a long form', ...type(VIEWS_FIELD, 'e'), shows: 'input[value="Boris Linde"]' },
          erase(VIEWS_FIELD),
        ],
      },
    ],
  },
};
