// The calls of date libraries that read the clock. Each number is the fewest arguments with which the call does not.
// A call that only fills in what a partial date leaves out, as `dayjs('9:30', 'H:mm')` does, is not listed.
import { each } from './known.ts';

/** By the dotted path from the module. The empty path is the module itself, as in `require('dayjs')()`. */
type ClockCalls = Readonly<Record<string, number>>;

const ALWAYS = Infinity;

/** All four have a CommonJS build, whose exports are also the members of its default import. */
const withDefault = (calls: ClockCalls): ClockCalls =>
  Object.fromEntries(
    Object.entries(calls).flatMap(([path, count]) => [
      [path, count],
      [path === '' ? 'default' : `default.${path}`, count],
    ]),
  );

/** Versions 2 to 4. `date-fns/fp` leaves these out. */
const DATE_FNS_FUNCTIONS = each(
  `constructNow formatDistanceToNow formatDistanceToNowStrict isPast isFuture isToday isTomorrow isYesterday
   startOfToday startOfTomorrow startOfYesterday endOfToday endOfTomorrow endOfYesterday
   isThisSecond isThisMinute isThisHour isThisWeek isThisISOWeek isThisMonth isThisQuarter isThisYear`,
  ALWAYS,
);

const DATE_FNS = withDefault(DATE_FNS_FUNCTIONS);

/** One argument may be only the options: `DateTime.local({ zone })`. */
const LUXON = withDefault({
  ...each('DateTime.now Settings.now', ALWAYS),
  ...each('DateTime.local DateTime.utc', 2),
  'DateTime.fromObject': 1,
});

const DAYJS = withDefault({ '': 1, ...each('utc tz', 1) });

/** moment-timezone adds `tz` to moment itself. Its last argument is the zone. */
const MOMENT = withDefault({ '': 1, ...each('utc parseZone', 1), tz: 2, now: ALWAYS });

/** By import source, without an extension or a last `/index`. */
const CLOCK_CALLS: ReadonlyMap<string, ClockCalls> = new Map(
  Object.entries({
    ...each('date-fns date-fns/esm', DATE_FNS),
    ...Object.fromEntries(
      Object.keys(DATE_FNS_FUNCTIONS).flatMap((name) =>
        Object.entries(each(`date-fns/${name} date-fns/esm/${name}`, { '': ALWAYS, default: ALWAYS, [name]: ALWAYS })),
      ),
    ),
    luxon: LUXON,
    ...each('dayjs dayjs/esm dayjs/dayjs', DAYJS),
    ...each(
      `moment moment/moment moment/src/moment moment/dist/moment moment/min/moment moment/min/moment-with-locales
       moment-timezone moment-timezone/moment-timezone`,
      MOMENT,
    ),
  }),
);

export function clockCallsOf(source: string): ClockCalls | undefined {
  if (source.startsWith('moment-timezone/builds/')) return MOMENT;
  return CLOCK_CALLS.get(source.replace(/(\/index)?(\.min)?(\.[cm]?js)?$/, ''));
}

/**
 * Methods of these libraries' values, matched by name on any receiver. Common names are listed only for calls that lack
 * the date to compare with. `calendar` may be given just its formats, and `toRelative` just its style.
 */
export const CLOCK_METHODS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    ...each('fromNow toNow diffNow toRelative toRelativeCalendar calendar isToday isTomorrow isYesterday', ALWAYS),
    ...each('isBefore isAfter isSame isSameOrBefore isSameOrAfter diff from to', 1),
    isBetween: 2,
  }),
);
