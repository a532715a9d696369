// Sets of free motions. A motion has nine numbers: the six of `frames/freedom`, then a slide.
import { complement, newDirections, type Row } from '../../core/span.js';
import { ORIGIN, X, Y, Z } from '../../core/vector.js';

export type Motions = readonly Row[];

const TURNS: Motions = [X, Y, Z].map((axis) => [...ORIGIN, ...axis]);
export const SLIDES: Motions = [X, Y, Z].map((axis) => [...ORIGIN, ...ORIGIN, ...axis]);

/** What the constraint `rows` leave free, with the pure translations apart from the rest. */
export function motionsKeeping(rows: readonly Row[]): Motions {
  const held = newDirections([], rows);
  const shifts = complement([...held, ...newDirections(held, TURNS)], 6).map((row) => [...row.slice(0, 3), ...ORIGIN]);
  return [...shifts, ...complement([...held, ...shifts], 6)].map((motion) => [...motion, ...ORIGIN]);
}

export const ALL_MOTIONS: Motions = motionsKeeping([]);

export function turns(motion: Row): boolean {
  return motion[3] !== 0 || motion[4] !== 0 || motion[5] !== 0;
}

/** How far a motion changes the coordinate of a constraint row. */
export function effect(row: Row, motion: Row): number {
  let sum = 0;
  for (let i = 0; i < row.length; i++) sum += row[i]! * motion[i]!;
  return sum;
}

/** The motions that also keep `rows`, by elimination: much cheaper than `motionsKeeping`, for use on each part. */
export function restricted(motions: Motions, rows: readonly Row[]): Motions {
  return rows.reduce<Motions>((free, row) => {
    const effects = free.map((motion) => effect(row, motion));
    const pivot = effects.reduce((best, value, i) => (Math.abs(value) > Math.abs(effects[best]!) ? i : best), 0);
    if (!(Math.abs(effects[pivot]!) > 1e-4 * Math.sqrt(effect(row, row)))) return free;
    return free
      .map((motion, i) => {
        const share = effects[i]! / effects[pivot]!;
        return Math.abs(share) < 1e-12 ? motion : motion.map((value, j) => value - share * free[pivot]![j]!);
      })
      .filter((_, i) => i !== pivot);
  }, motions);
}

/** The sum of the motions, each times its amount. */
export function combined(motions: Motions, amounts: Float64Array, factor: number): Row {
  const sum = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (let j = 0; j < motions.length; j++) {
    const amount = amounts[j]! * factor;
    const motion = motions[j]!;
    for (let i = 0; i < 9; i++) sum[i]! += amount * motion[i]!;
  }
  return sum;
}
