// Each call reads the clock without a sign of it. The step moves the clock by more than a year, and renders again.
import * as isToday from 'date-fns/isToday';
import { vi } from 'vitest';

const DAY = 86_400_000;

function later(app) {
  vi.advanceTimersByTime(400 * DAY + DAY / 3);
  return app.click('a');
}

const appOf = (imports, expression) => `${imports} import { useReducer } from 'react';
  const DUE = new Date(2024, 4, 15, 13);
  export function App({ due = DUE }) {
    const [, tick] = useReducer((n) => n + 1, 0);
    return <a onClick={tick} data-shown={${expression}}><Neighbour /></a>;
  }`;

const PLUGINS = ['relativeTime', 'utc', 'timezone', 'isToday', 'calendar', 'isSameOrAfter']
  .map((name) => `import ${name}Plugin from 'dayjs/plugin/${name}'; dayjs.extend(${name}Plugin);`)
  .join(' ');

/** The imports, and the calls that are tried with them. */
const CALLS = [
  [
    `import { differenceInDays, formatDistanceToNow, isPast, isThisYear as isRecent, startOfToday } from 'date-fns';`,
    'formatDistanceToNow(due)',
    'isPast(due)',
    'isRecent(due)',
    'differenceInDays(due, startOfToday())',
    '[due].filter(isPast).length',
  ],
  [`import * as dates from 'date-fns';`, 'dates.isFuture(due)'],
  [`import isToday from 'date-fns/isToday';`, 'isToday(due)'],
  [`import { isToday } from 'date-fns/isToday';`, 'isToday(due)'],
  [`const { isToday } = require('date-fns');`, 'isToday(due)'],
  [
    `import { DateTime } from 'luxon';`,
    'DateTime.now().toISODate()',
    'DateTime.local().toISODate()',
    `DateTime.utc({ locale: 'en' }).toISODate()`,
    'DateTime.fromJSDate(due).toRelative()',
    'DateTime.fromJSDate(due).toRelativeCalendar()',
    `DateTime.fromJSDate(due).diffNow('days').days`,
  ],
  [`import * as luxon from 'luxon';`, 'luxon.DateTime.now().toISODate()'],
  [
    `import dayjs from 'dayjs'; ${PLUGINS}`,
    `dayjs().diff(due, 'day')`,
    'dayjs.utc().format()',
    'dayjs.tz().format()',
    'dayjs(due).fromNow()',
    'dayjs(due).isBefore()',
    'dayjs(due).isSameOrAfter()',
    'dayjs(due).isToday()',
    'dayjs(due).calendar(null, {})',
  ],
  [`const dayjs = require('dayjs');`, 'dayjs().format()'],
  [
    `import moment from 'moment';`,
    `moment().diff(due, 'days')`,
    'moment.utc().format()',
    'moment.now()',
    'moment(due).toNow()',
    'moment(due).diff()',
    'moment(due).calendar()',
  ],
  [`import { utc } from 'moment';`, 'utc().format()'],
  [`import moment from 'moment-timezone';`, `moment.tz('Asia/Tokyo').format()`],
];

/** The loader would take the CommonJS build, which has no default export. */
const ES_MODULES = { 'date-fns/isToday': { __esModule: true, ...isToday } };

const sourceOf = (imports) => imports.split(';')[0].replace(/{.*,.*}/, '{ … }');

export default {
  ...Object.fromEntries(
    CALLS.flatMap(([imports, ...calls]) =>
      calls.map((call) => [
        `${call}, after ${sourceOf(imports)}`,
        { files: { ...ES_MODULES, app: appOf(imports, call) }, steps: [later] },
      ]),
    ),
  ),
  'dayjs, from a module of the app that sets it up': { folder: 'dayjs-module', steps: [later], needsImports: true },
};
