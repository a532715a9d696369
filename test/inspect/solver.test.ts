import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { asCones, scsSolver } from '../../bench/scs.js';
import { ConeSolver } from '../../src/inspect/solver/cone-solver.js';
import { rotationBy, turnOf } from '../../src/inspect/solver/pose.js';
import { A, BORE, holes, laid, last, row, turned } from './helpers.js';

let scs;
beforeAll(async () => {
  scs = await scsSolver(1e-9);
});

const within = (limit) => fc.integer({ min: -10_000, max: 10_000 }).map((value) => (value * limit) / 10_000);
const vector = (length, limit) => fc.array(within(limit), { minLength: length, maxLength: length });

function solve(list) {
  const cones = asCones(list);
  const solver = new ConeSolver();
  return { status: solver.solve(cones, 2e-10, false), solution: [...solver.solution.subarray(0, cones.unknowns + 1)] };
}

/** Runs a comparison, which returns false where scs-solver itself gives up, and demands that it seldom does. */
function compare(arbitrary, numRuns, check) {
  let compared = 0;
  fc.assert(
    fc.property(arbitrary, (value) => {
      if (check(value) !== false) compared++;
    }),
    { numRuns },
  );
  expect(compared).toBeGreaterThan(0.8 * numRuns);
}

describe('the cone solver', () => {
  const entry = fc.integer({ min: -4, max: 4 }).map((value) => value / 4);
  const cone = (unknowns, weight) =>
    fc
      .integer({ min: 1, max: 3 })
      .chain((rows) =>
        fc.record({
          residual: vector(rows, weight ? 0.1 : 0.02),
          jacobian: fc.array(fc.array(entry, { minLength: unknowns, maxLength: unknowns }), {
            minLength: rows,
            maxLength: rows,
          }),
          radius: within(0.05).map((value) => value + 0.1),
          weight: fc.constant(weight),
        }),
      );
  const problems = fc
    .integer({ min: 1, max: 6 })
    .chain((n) =>
      fc.tuple(fc.array(cone(n, 0.5), { minLength: 1, maxLength: 8 }), fc.array(cone(n, 0), { maxLength: 3 })),
    )
    .map((lists) => lists.flat());

  test('reaches the margin of scs-solver, at a point that keeps every cone', () => {
    compare(problems, 200, (list) => {
      const { status, solution } = solve(list);
      expect(status).toBe('solved');
      for (const { residual, jacobian, radius, weight } of list) {
        const error = residual.map((value, i) => jacobian[i].reduce((sum, rate, j) => sum + rate * solution[j], value));
        expect(Math.hypot(...error) + weight * solution.at(-1)).toBeLessThan(radius + 1e-9);
      }
      const theirs = scs(list);
      if (theirs) expect(Math.abs(solution.at(-1) - theirs.at(-1))).toBeLessThan(1e-6);
      return theirs !== undefined;
    });
  });

  test('takes the least motion among equal optima', () => {
    // The first cone fixes the margin at 0.2, and the second is content with any x from 0.3 to 0.7.
    const { solution } = solve([
      { residual: [0], jacobian: [[0]], radius: 0.1, weight: 0.5 },
      { residual: [-0.5], jacobian: [[1]], radius: 0.3, weight: 0.5 },
    ]);
    expect(solution[0]).toBeCloseTo(0.3, 8);
    expect(solution[1]).toBeCloseTo(0.2, 8);
  });

  test('knows when rigid cones exclude each other', () => {
    const apart = (residual) => ({ residual: [residual], jacobian: [[1]], radius: 0.1, weight: 0 });
    expect(solve([{ ...apart(0), weight: 0.5 }, apart(0.11), apart(-0.11)]).status).toBe('infeasible');
  });

  test('gives no solution to a problem that holds NaN', () => {
    expect(solve([{ residual: [NaN], jacobian: [[1]], radius: 0.1, weight: 0.5 }]).status).not.toBe('solved');
  });
});

test('a rotation gives back its axis and angle, up to half a turn', () => {
  fc.assert(
    fc.property(vector(3, 1.8), (turn) => {
      const rotation = rotationBy(turn);
      turned([1, 0, 0], turn).forEach((value, axis) => expect(rotation[0][axis]).toBeCloseTo(value, 12));
      turnOf(rotation).forEach((value, axis) => expect(value).toBeCloseTo(turn[axis], 9));
    }),
  );
});

/**
 * The margin by scs-solver, on motions of its own: it moves the points, and solves again until they settle.
 * `freedoms` picks from x, y, z and the turns about them. Each end must come within its room of an axis along `normals`.
 */
function reference(ends, freedoms) {
  let points = ends.map(({ point }) => point);
  for (let step = 0; step < 8; step++) {
    const cones = ends.map(({ at, room, weight, normals = [0, 1] }, index) => {
      const [x, y, z] = points[index].map((value) => value / 50);
      const rates = [
        [1, 0, 0, 0, z, -y],
        [0, 1, 0, -z, 0, x],
        [0, 0, 1, y, -x, 0],
      ];
      return {
        residual: normals.map((axis) => points[index][axis] - at[axis]),
        jacobian: normals.map((axis) => freedoms.map((freedom) => rates[axis][freedom])),
        radius: room / 2,
        weight,
      };
    });
    const solution = scs(cones);
    if (!solution) return undefined;
    const motion = [0, 1, 2, 3, 4, 5].map((freedom) => solution[freedoms.indexOf(freedom)] ?? 0);
    const turn = motion.slice(3).map((value) => value / 50);
    if (Math.hypot(...turn) < 3e-6) return solution.at(-1);
    points = points.map((point) => turned(point, turn).map((value, axis) => value + motion[axis]));
  }
  return undefined;
}

describe('parts against scs-solver', () => {
  const place = fc
    .tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: -6, max: 6 }))
    .map(([x, y]) => [10 * x, 10 * y]);
  const unique = (arbitrary, maxLength) => fc.uniqueArray(arbitrary, { minLength: 1, maxLength, selector: String });
  const layouts = {
    scattered: unique(place, 9),
    'one hole': unique(place, 1),
    'holes in a line': unique(
      place.map(([x]) => [x, 0]),
      5,
    ),
  };
  const size = (least, range) =>
    fc.integer({ min: 0, max: 10 }).map((tenths) => +(least + (range * tenths) / 10).toFixed(3));
  // Few distinct errors, none at all among them, make perfect parts and optima that are not unique.
  const error = (length) =>
    fc.oneof(vector(length, 0.1), fc.array(fc.constantFrom(0, 0.05), { minLength: length, maxLength: length }));
  const measured = (at, length) => fc.tuple(...at.map(() => fc.tuple(size(8.1, 0.1), error(length))));

  test.each(Object.keys(layouts))('%s on a floating bore, anywhere on the table', (layout) => {
    const parts = layouts[layout].chain((at) =>
      fc.tuple(fc.constant(at), measured(at, 2), size(10, 0.2), within(3.14), vector(2, 500)),
    );
    compare(parts, 50, ([at, errors, bore, angle, shift]) => {
      const ends = errors.map(([diameter, [dx, dy]], i) => ({
        point: [at[i][0] + dx, at[i][1] + dy, 0],
        at: at[i],
        room: diameter - 8,
        weight: 0.5,
      }));
      const rows = [
        row('bore', bore, [0, 0]),
        ...ends.map(({ point }, i) => row(`holes.${i + 1}`, errors[i][0], point.slice(0, 2))),
      ];
      const features = [A, BORE, holes('⌖|Ø0.1Ⓜ|A|BⓂ', at)];
      const { margin } = last(features, rows);
      expect(Math.abs(last(features, laid(rows, [0, 0, angle], [...shift, 0])).margin - margin)).toBeLessThan(1e-7);
      const theirs = reference([...ends, { point: [0, 0, 0], at: [0, 0], room: bore - 10, weight: 0 }], [0, 1, 5]);
      if (theirs !== undefined) expect(Math.abs(margin - theirs)).toBeLessThan(1e-6);
      return theirs !== undefined;
    });
  });

  test('a shaft with offset holes and a cross hole, floating and tilting, lying any way in space', () => {
    const at = [[20, 0, 30], [-10, 15, 30]]; // prettier-ignore
    const features = [
      { id: 'shaft', kind: 'pin', datum: 'A', size: '25 0/-0.1', at: [[0, 0, 0]], length: 30 },
      { ...holes('⌖|Ø0.1Ⓜ|AⓂ', [[-15, 0, 50]], { length: 30, direction: [1, 0, 0] }), id: 'cross' },
      holes('⌖|Ø0.1Ⓜ|AⓂ', at, { length: 10 }),
    ];
    const axes = [
      ['holes.1', at[0], [20, 0, 40], [0, 1]],
      ['holes.2', at[1], [-10, 15, 40], [0, 1]],
      ['cross', [-15, 0, 50], [15, 0, 50], [1, 2]],
    ];
    compare(
      fc.tuple(measured(axes, 6), size(24.9, 0.1), vector(3, 1.8), vector(3, 500)),
      50,
      ([errors, shaft, turn, shift]) => {
        const rows = [row('shaft', shaft, [0, 0, 0], [0, 0, 30])];
        const ends = [0, 30].map((z) => ({ point: [0, 0, z], at: [0, 0], room: 25 - shaft, weight: 0 }));
        axes.forEach(([name, start, end, normals], i) => {
          const [diameter, offsets] = errors[i];
          const points = [start, end].map((point, which) =>
            point.map((value, axis) => value + offsets[3 * which + axis]),
          );
          rows.push(row(name, diameter, ...points));
          ends.push(...points.map((point) => ({ point, at: start, room: diameter - 8, weight: 0.5, normals })));
        });
        const asme = { standard: 'ASME Y14.5' };
        const { margin } = last(features, rows, asme);
        expect(Math.abs(last(features, laid(rows, turn, shift), asme).margin - margin)).toBeLessThan(1e-7);
        const theirs = reference(ends, [0, 1, 2, 3, 4, 5]);
        if (theirs !== undefined) expect(Math.abs(margin - theirs)).toBeLessThan(1e-6);
        return theirs !== undefined;
      },
    );
  });
});
