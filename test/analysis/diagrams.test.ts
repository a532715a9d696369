// Sizes here are whole micrometres, so that every expected value is plain integer arithmetic.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCallout, restateAsZero } from '../../src/index.js';
import { mm, requirementOf } from '../helpers.js';

const um = (text) => Math.round(Number(text) * 1000);
const callouts = fc.record({
  min: fc.integer({ min: 3000, max: 200_000 }),
  T: fc.integer({ min: 1, max: 500 }),
  t: fc.integer({ min: 0, max: 500 }),
  share: fc.double({ min: 0, max: 1, noNaN: true }),
});
const kinds = fc.constantFrom('hole', 'pin', 'slot', 'tab');
const modifiers = fc.constantFrom('Ⓜ', 'Ⓛ');
const isExternal = (kind) => kind === 'pin' || kind === 'tab';
const frameOf = (kind, t, modifier) => `⌖|${kind === 'hole' || kind === 'pin' ? 'Ø' : ''}${mm(t)}${modifier}`;
const at = ({ min, T, t }, kind, modifier, size?) =>
  requirementOf(`${mm(min)}..${mm(min + T)}`, frameOf(kind, t, modifier), kind, { actual: size && mm(size) });

test.each([
  [
    1,
    'hole',
    { min: 8100, T: 100, t: 100 },
    [
      [8100, 100],
      [8120, 120],
      [8140, 140],
      [8160, 160],
      [8180, 180],
      [8200, 200],
    ],
  ],
  [
    2,
    'hole',
    { min: 8000, T: 200, t: 0 },
    [
      [8000, 0],
      [8040, 40],
      [8080, 80],
      [8120, 120],
      [8160, 160],
      [8200, 200],
    ],
  ],
  [
    3,
    'pin',
    { min: 7800, T: 200, t: 0 },
    [
      [8000, 0],
      [7960, 40],
      [7920, 80],
      [7880, 120],
      [7840, 160],
      [7800, 200],
    ],
  ],
])('table %i: its rows, and every size between them', (_, kind, callout, rows) => {
  expect(at(callout, kind, 'Ⓜ').diagram).toEqual(
    rows.map(([size, tolerance]) => ({ size: mm(size), tolerance: mm(tolerance) })),
  );
  fc.assert(
    fc.property(fc.nat(4), fc.nat(20), (index, twentieths) => {
      const between = (column) =>
        rows[index][column] + ((rows[index + 1][column] - rows[index][column]) * twentieths) / 20;
      expect(at(callout, kind, 'Ⓜ', between(0)).allowed).toBe(mm(between(1)));
    }),
  );
});

test('the slope is one, and the virtual size is the same all along the diagram', () => {
  fc.assert(
    fc.property(callouts, kinds, modifiers, (callout, kind, modifier) => {
      const size = callout.min + Math.round(callout.share * callout.T);
      const result = at(callout, kind, modifier, size);
      const sign = isExternal(kind) === (modifier === 'Ⓜ') ? 1 : -1;
      const start = sign > 0 ? callout.min + callout.T : callout.min;
      expect(um(result.allowed) - callout.t).toBe(Math.abs(size - start));
      expect(size + sign * um(result.allowed)).toBe(um(result.virtualSize));
      for (const row of result.diagram)
        expect(Number(row.size) + sign * Number(row.tolerance)).toBeCloseTo(Number(result.virtualSize), 9);
    }),
  );
});

test('holes mirror pins, and Ⓜ mirrors Ⓛ', () => {
  fc.assert(
    fc.property(callouts, modifiers, (callout, modifier) => {
      const mirror = (size) => 2 * callout.min + callout.T - size;
      const size = callout.min + Math.round(callout.share * callout.T);
      const hole = at(callout, 'hole', modifier, size);
      for (const twin of [
        at(callout, 'pin', modifier, mirror(size)),
        at(callout, 'hole', modifier === 'Ⓜ' ? 'Ⓛ' : 'Ⓜ', mirror(size)),
      ]) {
        expect([twin.allowed, um(twin.virtualSize), um(twin.innerBoundary)]).toEqual([
          hole.allowed,
          mirror(um(hole.virtualSize)),
          mirror(um(hole.outerBoundary)),
        ]);
      }
    }),
  );
});

test('zero tolerance keeps the same boundary, and every size keeps its deviation', () => {
  fc.assert(
    fc.property(callouts, kinds, (callout, kind) => {
      const size = callout.min + Math.round(callout.share * callout.T);
      const before = at(callout, kind, 'Ⓜ', size);
      const [zero] = restateAsZero(parseCallout(before.size, before.frame, { kind })).restated;
      const after = requirementOf(zero.size, zero.frame, kind, { actual: mm(size) });
      expect([after.virtualSize, after.mms, after.toleranceAtMms, after.allowed]).toEqual([
        before.virtualSize,
        before.virtualSize,
        '0',
        before.allowed,
      ]);
    }),
  );
});

test('a pin and a hole whose virtual conditions do not overlap assemble', () => {
  const angle = fc.double({ min: 0, max: 2 * Math.PI, noNaN: true });
  fc.assert(
    fc.property(callouts, callouts, angle, angle, (pin, rest, pinAngle, holeAngle) => {
      const hole = { ...rest, min: um(at(pin, 'pin', 'Ⓜ').virtualSize) + rest.t };
      expect(at(hole, 'hole', 'Ⓜ').virtualSize).toBe(at(pin, 'pin', 'Ⓜ').virtualSize);
      // Each is made to some size, and put as far off as that size allows.
      const made = (callout, kind, toward) => {
        const size = callout.min + Math.round(callout.share * callout.T);
        const off = um(at(callout, kind, 'Ⓜ', size).allowed) / 2;
        return { radius: size / 2, x: off * Math.cos(toward), y: off * Math.sin(toward) };
      };
      const [a, b] = [made(pin, 'pin', pinAngle), made(hole, 'hole', holeAngle)];
      for (let degrees = 0; degrees < 360; degrees += 5) {
        const turn = (degrees * Math.PI) / 180;
        expect(
          Math.hypot(a.x + a.radius * Math.cos(turn) - b.x, a.y + a.radius * Math.sin(turn) - b.y),
        ).toBeLessThanOrEqual(b.radius + 1e-6);
      }
    }),
  );
});
