// Each expected value is worked out in the comment beside it.
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { ConeSolver } from '../../src/inspect/solver/cone-solver.js';
import { A, BORE, END, holes, judged, laid, last, pattern, row, SIDE, SQUARE, turned } from './helpers.js';

const flange = (frame) => [A, BORE, holes(frame)];
const bore = (size) => row('bore', size, [0, 0]);
const anywhere = fc.tuple(
  fc.array(fc.double({ min: -1.8, max: 1.8, noNaN: true }), { minLength: 3, maxLength: 3 }),
  fc.array(fc.integer({ min: -900, max: 900 }), { minLength: 3, maxLength: 3 }),
);

describe('datum shift (NBR 14646, 8.1)', () => {
  test.each([
    [8.1, 10, 0.05],
    [8.2, 10, 0.1],
    [8.1, 10.2, 0.15],
    [8.2, 10.2, 0.2],
  ])('holes of %d on a bore of %d pass at exactly %d off, and fail a micrometre further', (size, datum, offset) => {
    const at = (dx) => last(flange('⌖|Ø0.1Ⓜ|A|BⓂ'), [bore(datum), ...pattern(size, [dx, 0])]);
    expect(at(offset)).toMatchObject({ verdict: 'pass', margin: 0 });
    expect(at(offset + 0.001)).toMatchObject({ verdict: 'fail', margin: -0.002 });
  });

  test('is not bonus: it cannot bring holes closer to each other', () => {
    const spread = SQUARE.map(([x, y], index) => row(`holes.${index + 1}`, 8.1, [x * 1.003, y * 1.003]));
    // Each hole is 0.048·√2 too far out, well within the sum of tolerance and shift, 0.3.
    expect(last(flange('⌖|Ø0.1Ⓜ|A|BⓂ'), [bore(10.2), ...spread]).margin).toBeCloseTo(0.1 - 0.096 * Math.SQRT2, 7);
  });

  test('is none without a modifier', () => {
    expect(last(flange('⌖|Ø0.1Ⓜ|A|B'), [bore(10.2), ...pattern(8.1, [0.07, 0])]).margin).toBeCloseTo(-0.04, 7);
  });

  test('at Ⓛ comes from a bore below LMS, and bonus from holes below theirs', () => {
    // Allowed 0.1 + 0.07; the bore floats by 0.04, which leaves 2·0.1 − 0.04.
    expect(last(flange('⌖|Ø0.1Ⓛ|A|BⓁ'), [bore(10.16), ...pattern(8.13, [0.1, 0])]).margin).toBeCloseTo(0.01, 7);
  });

  test('a bore past MMS cannot be seated', () => {
    const result = last(flange('⌖|Ø0.1Ⓜ|A|BⓂ'), [bore(9.999), ...pattern(8.15)]);
    expect(result).toMatchObject({ verdict: 'fail', margin: null, motion: null, limitedBy: ['bore'] });
    expect(result.reason.en).toContain('would not go onto the gauge');
  });

  test('a stated boundary sets the float', () => {
    expect(last(flange('⌖|Ø0.1Ⓜ|A|BⓂ[9.9]'), [bore(10), ...pattern(8.1, [0.1, 0])]).margin).toBe(0);
  });
});

describe('clocking', () => {
  const dowel = { id: 'dowel', kind: 'hole', datum: 'C', size: '5 +0.1/0', at: [[80, 0]] };
  const one = (frame) => [A, BORE, dowel, holes(frame, [[40, 0]])];

  test('a hole with no modifier sets the angle, whatever its distance', () => {
    // The line through the dowel rises 0.04 at half its distance.
    const rows = [bore(10.1), row('dowel', 5.1, [80, 0.08]), row('holes', 8.1, [40, 0])];
    expect(last(one('⌖|Ø0.1Ⓜ|A|B|C'), rows).margin).toBeCloseTo(0.02, 6);
  });

  test('a hole at Ⓜ bounds the angle', () => {
    const rows = [bore(10.1), row('dowel', 5.1, [80, 0]), row('holes', 8.1, [40, 0.06])];
    expect(last(one('⌖|Ø0.1Ⓜ|A|B|CⓂ'), rows).margin).toBeCloseTo(0.1 - 2 * (0.06 - 0.025), 6);
  });

  test('a centred dowel is the pivot of a floating bore', () => {
    // The bore moves 0.05, and the hole halfway to the dowel 0.025.
    const rows = [bore(10.1), row('dowel', 5.1, [80, 0]), row('holes', 8.1, [40, 0.06])];
    expect(last(one('⌖|Ø0.1Ⓜ|A|BⓂ|C'), rows).margin).toBeCloseTo(0.03, 5);
  });

  test('two datum holes seat exactly when their distance errs by no more than their floats', () => {
    const at = (x) =>
      last(
        one('⌖|Ø0.1Ⓜ|A|BⓂ|CⓂ'),
        laid([bore(10.1), row('dowel', 5.04, [x, 0]), row('holes', 8.1, [40.05, 0])], [0, 0, 1], [3, 4, 0]),
      );
    expect(at(80.07).verdict).toBe('pass');
    expect(at(80.07).margin).toBeCloseTo(0.1, 5);
    expect(at(80.0701)).toMatchObject({ verdict: 'fail', margin: null });
  });

  test('a keyway at Ⓜ bounds the angle at its point', () => {
    const keyway = { id: 'key', kind: 'slot', datum: 'C', size: '6 +0.1/0', at: [[10, 0]], direction: [0, 1, 0] };
    const rows = [bore(10), row('key', 6.02, [10, 0]), row('holes', 8.1, [40, 0.06])];
    expect(last([A, BORE, keyway, holes('⌖|Ø0.1Ⓜ|A|B|CⓂ', [[40, 0]])], rows).margin).toBeCloseTo(0.06, 5);
  });

  test('a face after a bore gives its direction, and not its place', () => {
    const face = { ...SIDE, datum: 'C', at: [[0, -20, 0]] };
    const rows = [bore(10), row('b', null, [-30, -20.5]), row('b', null, [30, -20.5]), row('holes', 8.1, [40, 0.03])];
    const features = [A, BORE, face, holes('⌖|Ø0.1Ⓜ|A|B|C', [[40, 0]])];
    expect(last(features, laid(rows, [0, 0, 2], [9, 9, 0])).margin).toBeCloseTo(0.04, 7);
  });
});

describe('patterns and common datums', () => {
  test('a pattern with no modifier is centred by its worst error, and then held', () => {
    // Errors of 0, 0 and 0.06 along the line give a centre of 0.03, where least squares would give 0.02.
    const line = [[-30, 0], [0, 0], [30, 0]]; // prettier-ignore
    const rows = [
      ...pattern(10, [0, 0], line.slice(0, 2), 'bore'),
      row('bore.3', 10, [30.06, 0]),
      row('holes', 8.1, [0, 20]),
    ];
    expect(last([A, { ...BORE, at: line }, holes('⌖|Ø0.1Ⓜ|A|B', [[0, 20]])], rows).margin).toBeCloseTo(0.04, 6);
  });

  test('two journals give one axis', () => {
    const journal = (id, z) => ({ id, kind: 'pin', datum: id, size: '20 0/-0.1', at: [[0, 0, z]], length: 10 });
    const middle = { id: 'm', kind: 'pin', size: '30 0/-0.1', at: [[0, 0, 40]], length: 20 };
    const rows = [
      row('A', 19.96, [0, 0, 0], [0, 0, 10]),
      row('B', 19.96, [0, 0, 90], [0, 0, 100]),
      row('m', 30, [0.04, 0, 40], [0.04, 0, 60]),
    ];
    const margin = (frame, moved) =>
      last([journal('A', 0), journal('B', 90), { ...middle, frames: [frame] }], moved).margin;
    fc.assert(
      fc.property(anywhere, ([turn, shift]) => {
        expect(margin('◎|Ø0.1|A-B', laid(rows, turn, shift))).toBeCloseTo(0.02, 7);
        expect(margin('◎|Ø0.1|AⓂ-BⓂ', laid(rows, turn, shift))).toBeCloseTo(0.06, 7);
      }),
      { numRuns: 25 },
    );
  });
});

describe('the shaft of NBR 14646, 8.2', () => {
  const features = [
    { id: 'journal', kind: 'pin', datum: 'A', size: '25 0/-0.05', at: [[0, 0, 0]], length: 30 },
    { id: 'spigot', kind: 'pin', size: '12 0/-0.05', at: [[0, 0, 30]], length: 15, frames: ['◎|Ø0.04Ⓜ|AⓂ'] },
  ];

  test('may deviate by 0.19 at its tip, since the datum tilts', () => {
    const tip = (x) =>
      last(features, [row('journal', 24.95, [0, 0, 0], [0, 0, 30]), row('spigot', 11.95, [0.06, 0, 30], [x, 0, 45])]);
    expect(tip(0.095).margin).toBeCloseTo(0, 5);
    expect(tip(0.096).verdict).toBe('fail');
  });

  test('still tilts with a shoulder as its second datum, and not with the shoulder first', () => {
    const shoulder = { id: 'shoulder', kind: 'plane', datum: 'B', at: [[0, 0, 30]], direction: [0, 0, 1] };
    const rows = [row('journal', 24.95, [0, 0, 0], [0, 0, 30]), row('spigot', 11.95, [0.06, 0, 30], [0.095, 0, 45])];
    const margin = (datums) =>
      last([shoulder, features[0], { ...features[1], frames: [`⌖|Ø0.04Ⓜ|${datums}`] }], rows).margin;
    expect(margin('AⓂ|B')).toBeCloseTo(0, 5);
    expect(margin('B|AⓂ')).toBeCloseTo(0.09 - 0.19 + 0.05, 7);
  });

  test('measured at one point each, has axes as long as drawn', () => {
    // The datum's near end is the spigot's, and can come only 0.025 closer.
    expect(last(features, [row('journal', 24.95, [0, 0]), row('spigot', 11.95, [0.08, 0])]).margin).toBeCloseTo(
      -0.02,
      6,
    );
  });

  test('with no lengths either, is not tilted to hide the error', () => {
    const bare = features.map((feature) =>
      Object.fromEntries(Object.entries(feature).filter(([key]) => key !== 'length')),
    );
    expect(last(bare, [row('journal', 24.95, [0, 0]), row('spigot', 11.95, [0.08, 0])]).margin).toBeCloseTo(-0.02, 7);
  });
});

describe('measured planes', () => {
  const block = [A, SIDE, END, holes('⌖|Ø0.1Ⓜ|A|B|C', [[30, 20]], { length: 10 })];
  const faces = [
    ...[[5, 5, 0], [55, 5, 0], [30, 45, 0]].map((point) => row('a', null, point)), // prettier-ignore
    ...[[5, 0, 5], [55, 0, 5]].map((point) => row('b', null, point)), // prettier-ignore
    row('c', null, [0, 20, 5]),
  ];
  const hole = row('holes', 8.12, [30.03, 20.04, 0], [30, 20, 10]);

  test('three, two and one points place a block that lies any way in space', () => {
    fc.assert(
      fc.property(anywhere, ([turn, shift]) => {
        const { margin, motion } = last(block, laid([...faces, hole], turn, shift));
        expect(margin).toBeCloseTo(0.02, 7);
        const [{ x, y, z }] = laid([hole], turn, shift);
        const back = turned(
          [x, y, z],
          motion.rotation.map((degrees) => (degrees * Math.PI) / 180),
        );
        back.forEach((value, axis) => expect(value + motion.translation[axis]).toBeCloseTo([30.03, 20.04, 0][axis], 6));
      }),
      { numRuns: 200 },
    );
  });

  test('a face rests on its highest points', () => {
    // A hollow in the middle of B moves nothing; a second point of C that stands 0.02 proud moves the hole away by that.
    const more = [row('b', null, [30, 0.05, 5]), row('c', null, [-0.02, 30, 5])];
    const { instances } = last(block, [...faces, ...more, row('holes', 8.1, [30, 20, 0], [30, 20, 10])]);
    expect(instances[0].deviation).toBeCloseTo(0.04, 7);
  });

  test('points in a line do not make a primary plane', () => {
    const result = last(block, [...faces.slice(0, 2), ...faces.slice(3), hole]);
    expect(result).toMatchObject({ verdict: 'unmeasured', margin: null });
    expect(result.reason.en).toContain('datum A do not fix its direction');
  });

  test('planes with no rows are the machine, so a displaced part fails', () => {
    const result = last([A, SIDE, END, holes('⌖|Ø0.1Ⓜ|A|B|C')], pattern(8.1, [30, 40]));
    expect(result.margin).toBeCloseTo(0.1 - 100, 7);
  });
});

test('a pattern with no datum is not tilted to shorten it', () => {
  const rows = SQUARE.map(([x, y], index) => row(`holes.${index + 1}`, 8.1, [x * 1.005, y, 0.3 * (index % 3)]));
  expect(last([holes('⌖|Ø0.1Ⓜ')], rows).margin).toBeCloseTo(0.1 - 0.16, 6);
});

test('a tab is symmetric to a floating slot', () => {
  const features = [
    { id: 'slot', kind: 'slot', datum: 'A', size: '20 +0.1/0', at: [[0, 0, 0]], direction: [1, 0, 0] },
    { id: 'tab', kind: 'tab', size: '10 0/-0.1', at: [[0, 0, 30]], direction: [1, 0, 0], frames: ['⌯|0.05Ⓜ|AⓂ'] },
  ];
  // Allowed 0.05 + 0.02, against 2·0.07 less the float of 0.04.
  expect(last(features, [row('slot', 20.04, [0, 0, 0]), row('tab', 9.98, [0.07, 3, 30])]).margin).toBeCloseTo(-0.03, 7);
});

test('holes that are numbered the wrong way round never pass', () => {
  const orders = fc
    .shuffledSubarray(SQUARE, { minLength: 4 })
    .filter((at) => at.some((place, i) => SQUARE.indexOf(at[(i + 1) % 4]) !== (SQUARE.indexOf(place) + 1) % 4));
  fc.assert(
    fc.property(orders, (at) => {
      const { verdict, requirements } = judged(flange('⌖|Ø0.1Ⓜ|A|BⓂ'), [bore(10.1), ...pattern(8.15, [0, 0], at)]);
      expect(verdict).not.toBe('pass');
      if (verdict === 'unmeasured') expect(requirements.at(-1).reason.en).toContain('did not converge');
    }),
    { numRuns: 30 },
  );
});

test('a floating slot as second datum turns only where two points show its direction', () => {
  const slot = { id: 'slot', kind: 'slot', datum: 'B', size: '6 +0.1/0', at: [[0, 0]], direction: [0, 1, 0] };
  const margin = (...points) =>
    last(
      [
        A,
        slot,
        holes('⌖|Ø0.1Ⓜ|A|BⓂ', [
          [40, 10],
          [50, 10],
        ]),
      ],
      [
        row('slot', 6.04, ...points),
        ...pattern(
          8.1,
          [0, 0.09],
          [
            [40, 10],
            [50, 10],
          ],
        ),
      ],
    ).margin;
  // It shifts by 0.02; or it turns by 0.002, which lowers the holes by 0.08 and 0.1.
  expect(margin([0, 0])).toBeCloseTo(0.1 - 0.14, 7);
  expect(margin([-10, 0], [10, 0])).toBeCloseTo(0.1 - 0.02, 3);
});

test('a fit that does not converge says so, and gives no verdict', () => {
  const solve = vi.spyOn(ConeSolver.prototype, 'solve').mockReturnValue('stalled');
  const { verdict, requirements } = judged(flange('⌖|Ø0.1Ⓜ|A|BⓂ'), [bore(10.1), ...pattern(8.15)]);
  solve.mockRestore();
  expect([verdict, requirements.at(-1).verdict, requirements.at(-1).margin]).toEqual([
    'unmeasured',
    'unmeasured',
    null,
  ]);
  expect(requirements.at(-1).reason.en).toContain('did not converge');
});
