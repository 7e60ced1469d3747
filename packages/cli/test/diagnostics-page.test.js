import { readFileSync } from 'node:fs';
import { DIAGNOSTICS, REASONS } from '@automemo/core-ir';
import { transform } from '@automemo/transform';
import { expect, test } from 'vitest';
import { PAGE, pageOf } from '../../../scripts/diagnostics-page.js';

test('the page is current (node scripts/diagnostics-page.js writes it)', () => {
  expect(readFileSync(PAGE, 'utf8')).toBe(pageOf({ DIAGNOSTICS, REASONS }));
});

test.each(Object.entries(DIAGNOSTICS).filter(([, { example }]) => example))(
  'the example of %s gets that diagnostic, and no other',
  (code, { example }) => {
    expect(transform(example, { filename: 'example.jsx' }).diagnostics.map((each) => each.code)).toEqual([code]);
  },
);
