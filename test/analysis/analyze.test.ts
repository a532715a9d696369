import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/index.js';
import { BORE, FACE, holes, partOf, plain, requirementOf } from '../helpers.js';

test.each([
  ['30.1..30.5', 'hole', 'Ⓜ', '30', '30', '31'],
  ['30.1..30.5', 'hole', 'Ⓛ', '30.6', '29.6', '30.6'],
  ['29.5..29.9', 'pin', 'Ⓜ', '30', '29', '30'],
  ['29.5..29.9', 'pin', 'Ⓛ', '29.4', '29.4', '30.4'],
  ['30.1..30.5', 'hole', '', null, '30', '30.6'],
])(
  'the published boundaries of %s, %s, with 0.1%s',
  (size, kind, modifier, virtualSize, innerBoundary, outerBoundary) => {
    expect(requirementOf(size, `⌖|Ø0.1${modifier}|A`, kind)).toMatchObject({
      virtualSize,
      innerBoundary,
      outerBoundary,
    });
  },
);

test('inches are exact', () => {
  expect(requirementOf('.300 +.003/-.000', '⌖|Ø.007Ⓜ', 'hole', { unit: 'in', actual: '.301' })).toMatchObject({
    virtualSize: '0.293',
    bonus: '0.001',
    allowed: '0.008',
  });
});

test('bonus never exceeds T, is negative past MMS, and stops at MAX', () => {
  expect(requirementOf('8.1..8.2', '⌖|Ø0.1Ⓜ', 'hole', { actual: '8.3' })).toMatchObject({
    bonus: '0.1',
    sizeConforms: false,
  });
  expect(requirementOf('8.1..8.2', '⌖|Ø0.1Ⓜ', 'hole', { actual: '8.06' })).toMatchObject({
    bonus: '-0.04',
    sizeConforms: false,
  });
  expect(requirementOf('8.1..8.2', '⟂|Ø0Ⓜ|Ø0.05 MAX|A', 'hole', { actual: '8.2' }).allowed).toBe('0.05');
});

test('Ⓡ lets the size pass MMS as far as the virtual size', () => {
  const at = (actual) => requirementOf('8.1..8.2', '⌖|Ø0.1ⓂⓇ', 'hole', { actual });
  expect(at('8.04')).toMatchObject({ reciprocityLimit: '8', sizeConforms: true, allowed: '0.04' });
  expect(at('7.99').sizeConforms).toBe(false);
});

test.each([
  ['NBR 14646', '19.9..20', '⟂|Ø0.2Ⓜ|A', null],
  ['ISO 2692', '19.9..20 (E)', '⟂|Ø0.2Ⓜ|A', '20'],
  ['ASME Y14.5', '19.9..20', '⟂|Ø0.2Ⓜ|A', '20'],
  ['ASME Y14.5', '19.9..20 (I)', '⟂|Ø0.2Ⓜ|A', null],
  ['ASME Y14.5', '19.9..20', '⏤|Ø0.2Ⓜ', null],
])('the envelope under %s of %s with %s', (standard, size, frame, envelope) => {
  expect(requirementOf(size, frame, 'pin', { standard }).envelope).toBe(envelope);
});

describe('the boundary of a datum pin of MMS 7.1', () => {
  const sides = [
    { id: 'b', kind: 'plane', datum: 'B', at: [[-20, 0, 0]], direction: [-1, 0, 0] },
    { id: 'c', kind: 'plane', datum: 'C', at: [[0, -20, 0]], direction: [0, -1, 0] },
  ];
  const [upright, located] = ['⟂|Ø0.2Ⓜ|A', '⌖|Ø0.4Ⓜ|A|B|C'];
  test.each([
    ['ASME', [upright, located], 'DⓂ', '7.1'],
    ['ASME', [upright, located], 'A|DⓂ', '7.3'],
    ['ASME', [upright, located], 'A|B|DⓂ', '7.5'],
    ['ASME', [located], 'A|DⓂ', '7.5'],
    ['ASME', ['⟂|Ø0.2|A'], 'A|DⓂ', '7.3'],
    ['ISO', [upright, located], 'A|DⓂ', '7.3'],
    ['ISO', [located], 'A|DⓂ', '7.1'],
    ['ISO', ['⟂|Ø0.2|A'], 'A|DⓂ', '7.1'],
    ['ISO', ['⏤|Ø0.05Ⓜ'], 'DⓂ', '7.15'],
    ['ISO', ['⟂|Ø0.2Ⓛ|A'], 'A|DⓁ', '6.7'],
    ['NBR', [upright, located], 'A|DⓂ', '7.1'],
    ['NBR', [upright], 'A|DⓂ[7.5]', '7.5'],
  ])('under %s, with %j, as %s', (standard, frames, datums, boundary) => {
    const pin = { id: 'pin', kind: 'pin', datum: 'D', size: '6.9..7.1', at: [[0, 0]], frames };
    const { requirements } = plain(analyze(partOf([FACE, ...sides, pin, holes(`⌖|Ø0.1Ⓜ|${datums}`)], { standard })));
    expect(requirements.at(-1).datums.at(-1).boundary).toBe(boundary);
  });
});

test('under ASME, the members of a common datum keep the tolerance that locates them', () => {
  const frames = ['⌖|Ø0.4Ⓜ|A; |Ø0.1Ⓜ|A'];
  const pair = [
    { ...BORE, frames },
    { ...BORE, id: 'other', datum: 'C', at: [[40, 0]], frames },
  ];
  const { requirements } = plain(analyze(partOf([FACE, ...pair, holes('⌖|Ø0.1Ⓜ|A|BⓂ-CⓂ')], { standard: 'ASME' })));
  expect(requirements.at(-1).datums.map(({ boundary }) => boundary)).toEqual([null, '9.6', '9.6']);
});

test('datum shift is reported apart from the tolerance, with the reason and the work', () => {
  const [result] = plain(analyze(partOf([FACE, BORE, holes('⌖|Ø0.1Ⓜ|A|BⓂ')]))).requirements;
  expect(result).toMatchObject({
    toleranceAtLms: '0.2',
    datums: [
      { label: 'A', boundary: null, maxShift: null },
      { label: 'B', boundary: '10', maxShift: '0.2' },
    ],
  });
  expect(result.notes.join()).toContain('do not add');
  expect(result.work).toContainEqual(
    expect.objectContaining({ formula: 'MMS − t = 8.1 − 0.1 = 8', clause: expect.stringContaining('NBR 14646') }),
  );
});

test('a frame that breaks a rule is not evaluated, and the others are', () => {
  const { requirements } = plain(analyze(partOf([FACE, holes('○|0.1Ⓜ', '⌖|Ø0.6Ⓜ|A; |Ø0.1Ⓜ')])));
  expect(requirements.map(({ requirement, evaluated, virtualSize }) => [requirement, evaluated, virtualSize])).toEqual([
    ['frame 1', false, null],
    ['frame 2.1', true, '7.5'],
    ['frame 2.2', true, '8'],
  ]);
  expect(requirements[0].reason).toContain('circularity');
});
