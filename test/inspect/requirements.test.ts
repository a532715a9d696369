import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { A, BORE, END, holes, judged, last, pattern, row, SIDE, SQUARE } from './helpers.js';

const ASME = { standard: 'ASME Y14.5' };
const pin = (size, frames, more = {}) => ({ id: 'pin', kind: 'pin', size, at: [[0, 0]], frames, ...more });

describe('bonus', () => {
  test('in floats gives the margin that the exact rule gives, for every kind, modifier and cap', () => {
    const cases = fc.tuple(
      fc.constantFrom('hole', 'pin'),
      fc.constantFrom('', 'Ⓜ', 'Ⓛ', 'Ⓜ Ø0.15 MAX'),
      fc.integer({ min: 7900, max: 8400 }),
    );
    fc.assert(
      fc.property(cases, ([kind, modifier, thousandths]) => {
        const features = [A, SIDE, END, holes(`⌖|Ø0.1${modifier}|A|B|C`, [[5, 5]], { kind })];
        const { margin, instances } = last(features, [row('holes', thousandths / 1000, [5, 5])]);
        expect(margin).toBe(instances[0].allowed.toNumber());
      }),
    );
  });

  test.each([
    ['8.16', '0.06'],
    ['8.25', '0.1'],
    ['8.07', '-0.03'],
  ])('at %s is exactly %s', (size, bonus) => {
    expect(last([A, holes('⌖|Ø0.1Ⓜ|A')], pattern(size)).instances[0].bonus.toFixed()).toBe(bonus);
  });
});

describe('orientation', () => {
  const upright = [A, pin('19.9..20', ['⟂|Ø0.2Ⓜ|A'], { length: 25 })];

  test('is the distance between the ends, wherever they stand', () => {
    const { margin, instances } = last(upright, [row('pin', 19.95, [3, 4, 0], [3.12, 4.16, 25])]);
    expect([margin, instances[0].asMeasured]).toEqual([0.05, 0.2]);
  });

  test('is unmeasured from one point, and so is the part', () => {
    const { verdict, requirements } = judged(upright, [row('pin', 19.95, [0, 0])]);
    expect([verdict, requirements[1].verdict, requirements[1].margin]).toEqual(['unmeasured', 'unmeasured', null]);
  });

  test('between two planes ignores the other direction (6.2)', () => {
    const lying = [A, pin('6.4..6.5', ['∥|0.06Ⓜ|A'], { at: [[0, 0, 10]], direction: [1, 0, 0] })];
    expect(last(lying, [row('pin', 6.45, [0, 0, 10], [30, 2, 10.1])]).margin).toBeCloseTo(0.01, 7);
  });

  test('of an inclined slot is found along its depth, and not along its length (6.4)', () => {
    const slot = {
      id: 'slot',
      kind: 'slot',
      size: '6.32..6.48',
      at: [[0, 0, 0]],
      direction: [1, 0, -1],
      frames: ['∠|0.13Ⓜ|A'],
    };
    expect(last([A, slot], [row('slot', 6.32, [0, 0, 0], [10.1, 0, 10])]).margin).toBeCloseTo(
      0.13 - 0.1 / Math.SQRT2,
      7,
    );
    expect(last([A, slot], [row('slot', 6.32, [0, 0, 0], [0.5, 20, 0])]).verdict).toBe('unmeasured');
  });
});

test('a projected zone extends the axis outside the part', () => {
  const features = (frame) => [A, SIDE, END, holes(frame, [[20, 20]], { length: 10 })];
  const rows = [row('holes', 8.1, [20, 20, 0], [20.03, 20, 10])];
  expect(last(features('⌖|Ø0.1Ⓜ|A|B|C'), rows).margin).toBeCloseTo(0.04, 7);
  // A slope of 0.003 over 25.
  expect(last(features('⌖|Ø0.1ⓂⓅ25|A|B|C'), rows).margin).toBeCloseTo(0.1 - 0.15, 7);
});

test("a composite's lower row may slide, but not turn from its datums", () => {
  const features = (lower) => [A, SIDE, END, holes(`⌖|Ø0.6Ⓜ|A|B|C; |Ø0.1Ⓜ|${lower}`, [[10, 10], [50, 10]])]; // prettier-ignore
  const rows = [row('holes.1', 8.1, [10.2, 10]), row('holes.2', 8.1, [50.2, 10.08])];
  const [, upper, lower] = judged(features('A|B'), rows).requirements;
  expect(upper.margin).toBeCloseTo(0.6 - 2 * Math.hypot(0.2, 0.08), 7);
  expect(lower.margin).toBeCloseTo(0.02, 7);
  expect(last(features('A'), rows).margin).toBeCloseTo(0.1 - (Math.hypot(40, 0.08) - 40), 7);
});

describe('two patterns on one floating bore', () => {
  const wide = SQUARE.map(([x, y]) => [2 * x, 2 * y]);
  const features = [A, BORE, { ...holes('⌖|Ø0.1Ⓜ|A|BⓂ', wide), id: 'outer' }, holes('⌖|Ø0.1Ⓜ|A|BⓂ')];
  const inner = [row('bore', 10.2, [0, 0]), ...pattern(8.1, [0.07, 0])];
  const rows = [...inner, ...pattern(8.1, [-0.07, 0], wide, 'outer')];

  test('each take their own shift under NBR 14646, and share one under ASME', () => {
    expect(last(features, rows).margin).toBeCloseTo(0.1, 7);
    expect(last(features, rows, ASME).margin).toBeCloseTo(-0.04, 7);
  });

  test('cannot pass in one setting while one is unmeasured', () => {
    expect(last(features, inner).verdict).toBe('pass');
    expect(last(features, inner, ASME).reason.en).toContain('in one setting with outer, frame 1');
  });
});

describe('size', () => {
  const verdict = (size, values, more) =>
    judged([pin(size, [])], [{ feature: 'pin', ...values }], more).requirements[0].verdict;

  test('passes on either limit, and fails just past it', () => {
    expect(['19.9', '20', '19.8999999999', '20.0000000001'].map((size) => verdict('19.9..20', { size }))).toEqual([
      'pass',
      'pass',
      'fail',
      'fail',
    ]);
  });

  test('is judged by the local sizes, and by the mating size too under an envelope', () => {
    const bent = { size: 20.05, localMin: 19.92, localMax: 19.98 };
    expect(verdict('19.9..20', bent)).toBe('pass');
    expect(verdict('19.9..20 Ⓔ', bent)).toBe('fail');
    expect(verdict('19.9..20', bent, ASME)).toBe('fail');
    expect(verdict('19.9..20', { ...bent, localMin: 19.89 })).toBe('fail');
    expect(verdict('19.9..20 Ⓔ', { ...bent, size: null })).toBe('unmeasured');
  });

  test('with Ⓡ may pass MMS by what the geometry leaves unused', () => {
    const features = [A, SIDE, END, holes('⌖|Ø0.1ⓂⓇ|A|B|C', [[5, 5]])];
    const at = (size, x) => judged(features, [row('holes', size, [x, 5])], { standard: 'ISO 2692' }).verdict;
    expect([at(8.04, 5.02), at(8.04, 5.021), at(7.99, 5)]).toEqual(['pass', 'fail', 'fail']);
  });
});

test('straightness at Ⓜ is decided by the mating size (6.1)', () => {
  const at = (values) =>
    judged([pin('11.8..12', ['⏤|Ø0.4Ⓜ'])], [{ feature: 'pin', ...values }]).requirements.map(({ verdict }) => verdict);
  const local = { localMin: 11.85, localMax: 11.9 };
  expect(at({ size: 12.4, ...local })).toEqual(['pass', 'pass']);
  expect(at({ size: 12.401, ...local })).toEqual(['pass', 'fail']);
  expect(at({ size: 12.3 })).toEqual(['unmeasured', 'pass']);
});

test.each([
  ['a surface tolerance', '⌭|0.05', 'holds a surface'],
  ['straightness with no modifier', '⏤|Ø0.05', 'error of form'],
  ['a frame that breaks a rule', '⌖|Ø0.1Ⓜ|Z', 'No feature is datum Z'],
  ['a modifier that is not evaluated', '⌖|Ø0.1Ⓜ|A▷', 'not evaluated'],
  ['a projected zone with no length', '⌖|Ø0.1ⓂⓅ|A', 'no length'],
])('%s is unmeasured, with the reason', (_, frame, reason) => {
  const { verdict, requirements } = judged([A, holes(frame)], pattern(8.15));
  expect([verdict, requirements[1].verdict]).toEqual(['unmeasured', 'unmeasured']);
  expect(requirements[1].reason.en).toContain(reason);
});
