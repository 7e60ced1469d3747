import * as dateFns from 'date-fns';
import { afterEach, expect, test, vi } from 'vitest';
import { clockCallsOf } from '../../packages/core-ir/src/tables/clocks.ts';

afterEach(() => vi.useRealTimers());

const DATE = new Date(2024, 4, 15, 12);
const DAY = 86_400_000;
const TIMES = [0, -DAY, DAY, 400 * DAY].map((offset) => +DATE + offset);

function answerAt(now, call) {
  vi.useFakeTimers({ toFake: ['Date'], now });
  try {
    return JSON.stringify(call(new Date(DATE), new Date(DATE)));
  } catch {
    return 'throws';
  }
}

test('the table has exactly the functions of date-fns whose answer follows the clock', () => {
  const following = Object.entries(dateFns)
    .filter(([name, call]) => typeof call === 'function' && name !== 'setDefaultOptions')
    .filter(([, call]) => new Set(TIMES.map((now) => answerAt(now, call))).size > 1)
    .map(([name]) => name);
  const listed = Object.keys(clockCallsOf('date-fns')).filter((path) => !path.includes('.'));
  expect(listed.sort()).toEqual(following.sort());
});

test.each(['date-fns/isPast', 'date-fns/isPast.js', 'date-fns/esm/isPast/index.js'])('%s is known', (source) => {
  expect(clockCallsOf(source)).toMatchObject({ default: Infinity, isPast: Infinity });
});

test.each(['date-fns/format', 'date-fns/fp', 'dayjs/plugin/utc', './moment', 'constructor'])('%s is not', (source) => {
  expect(clockCallsOf(source)).toBeUndefined();
});
