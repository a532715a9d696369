import { expect, test } from 'vitest';
import { chooseFit, fit, fitBetween } from '../../src/index.js';
import { plain, refusal, requirementOf } from '../helpers.js';
import { describeShared, sharedCsv } from '../shared.js';

test.each([
  [
    '40H7/g6',
    {
      hole: { min: '40', max: '40.025' },
      shaft: { min: '39.975', max: '39.991' },
      kind: 'clearance',
      basis: 'hole',
      minClearance: '0.009',
      maxClearance: '0.05',
    },
  ],
  ['12 H7/f7', { minClearance: '0.016', maxClearance: '0.052' }],
  ['12 H7/m6', { kind: 'transition', minClearance: '-0.018', maxClearance: '0.011' }],
  [
    '70 J7/h6',
    {
      hole: { upper: '0.018', lower: '-0.012' },
      shaft: { upper: '0', lower: '-0.019' },
      kind: 'transition',
      basis: 'shaft',
    },
  ],
  ['40 H7/h6', { kind: 'clearance' }],
  ['40 H7/k6', { kind: 'transition' }],
  ['40 H7/p6', { kind: 'interference' }],
  ['40 P7/h7', { kind: 'transition' }],
  ['300 M6', { hole: { upper: '-0.009' } }],
  ['25 js7', { shaft: { upper: '0.0105', lower: '-0.0105' } }],
  ['12 h7', { hole: null, kind: null, toleranceUnit: '1.083' }],
  ['40 ISO 2768-m', { general: { min: '39.7', max: '40.3' } }],
  ['6 ISO 2768-c', { general: { upper: '0.3' } }],
])('%s', (designation, expected) => {
  expect(plain(fit(designation))).toMatchObject(expected);
});

test.each([
  ['25 +0.21/0', '25 -0.20/-0.41', { kind: 'clearance', minClearance: '0.2', maxClearance: '0.62' }],
  ['25 +0.21/0', '25 +0.41/+0.28', { kind: 'interference', minClearance: '-0.41', maxClearance: '-0.07' }],
  ['30 +0.25/0', '30 +0.18/+0.02', { kind: 'transition', minClearance: '-0.18', maxClearance: '0.23' }],
  ['85 +0.035/0', '85 +0.025/+0.003', { kind: 'transition', hole: { class: 'H7' }, shaft: { class: 'k6' } }],
])('hole %s with shaft %s', (hole, shaft, expected) => {
  expect(plain(fitBetween({ hole, shaft }))).toMatchObject(expected);
});

test('measured sizes against 16 +0.18/-0.05', () => {
  const passes = ['16', '15.5', '16.05', '15.82', '15.95'].map(
    (actual) => requirementOf('16 +0.18/-0.05', '⏤|Ø0.1', 'pin', { actual }).sizeConforms,
  );
  expect(passes).toEqual([true, false, true, false, true]);
});

test.each([
  '1 a11',
  '1 H14',
  '1 N9',
  '10 K9',
  '20 t6',
  '600 j6',
  '600 zc8',
  '3151 H7',
  '40 H19',
  '40 w7',
  '2 ISO 2768-v',
  '3000 ISO 2768-f',
])('%s does not exist, and the refusal says why', (designation) => {
  const error = refusal(() => fit(designation));
  expect(error.code).toBe('undefined-class');
  expect(error.message.length).toBeGreaterThan(30);
});

test('a fit chosen by clearance keeps within it, the widest first', () => {
  const fits = plain(chooseFit(40, { clearance: { min: '0.009', max: '0,05' } }));
  expect(fits[0].designation).toBe('40 H7/g6');
  for (const each of fits) expect(Number(each.minClearance) >= 0.009 && Number(each.maxClearance) <= 0.05).toBe(true);
  expect(chooseFit(40, { clearance: { min: 0, max: '0.001' } })).toEqual([]);
});

test('a fit chosen by use is one of the recommended', () => {
  expect(chooseFit(40, { use: 'press' }).map(({ designation }) => designation)).toEqual(['40 H6/p5', '40 H7/p6']);
});

describeShared('the published limits of ISO 286', () => {
  test('all 7,807 rows match, at both ends of their size step', () => {
    const rows = sharedCsv('data/iso286/published-limits.csv');
    const wrong = rows.filter((row) =>
      [`${row.over_mm}.9`, row.up_to_mm].some((size) => {
        const { hole, shaft } = fit(`${size} ${row.class}`);
        const { upper, lower } = hole ?? shaft;
        return !upper.times(1000).eq(row.upper_um) || !lower.times(1000).eq(row.lower_um);
      }),
    );
    expect([rows.length, wrong]).toEqual([7807, []]);
  });
});
