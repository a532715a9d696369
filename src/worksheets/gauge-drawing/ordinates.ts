import { groupBy, leastBy } from '../../core/groups.js';
import type { Vector } from '../../core/vector.js';
import { line, type Box, type Point, type Shape } from '../drawing/drawing.js';
import { centred, spread } from '../drawing/marks.js';
import { BOX_HEIGHT, boxWidth, exactDimension, numberOn, type Paper } from './paper.js';

/** A place to dimension along one axis of the plan, and the point on paper from which its line starts. */
export interface Station {
  readonly value: number;
  readonly from: Point;
}

const PITCH = BOX_HEIGHT + 0.7;

/** The part's name for a plan axis, and whether it runs the same way. */
function axisName(axis: Vector, fallback: string): [name: string, sign: number] {
  const index = axis.findIndex((value) => Math.abs(value) > 1 - 1e-9);
  return index < 0 ? [fallback, 1] : ['XYZ'.charAt(index), Math.sign(axis[index]!)];
}

/**
 * Exact coordinates along the bottom (`which` 0) or the left side (1) of a plan. Where there are too many to be
 * read, there are none, and the table of places serves.
 */
export function ordinates(stations: readonly Station[], which: 0 | 1, axis: Vector, plate: Box, paper: Paper): Shape[] {
  const [name, sign] = axisName(axis, 'uv'.charAt(which));
  // `out` runs away from the plate, and `along` beside it.
  const point = (along: number, out: number): Point =>
    which === 0 ? [along, plate.bottom + out] : [plate.left - out, along];
  const nearest = [...groupBy(stations, ({ value }) => numberOn(paper, value * sign))]
    .map(([text, same]) => ({ text, from: leastBy(same, ({ from }) => (which === 0 ? -from[1] : from[0]))!.from }))
    .toSorted((a, b) => a.from[which] - b.from[which]);
  const room = which === 0 ? plate.right - plate.left : plate.bottom - plate.top;
  if (nearest.length === 0 || nearest.length * PITCH > room + 30) return [];
  const places = spread(
    nearest.map(({ from }) => from[which]),
    PITCH,
  );
  const isJogged = places.some((place, index) => Math.abs(place - nearest[index]!.from[which]) > 0.01);
  const [knee, reach] = [which === 0 ? 2 : 9, (which === 0 ? 5 : 11) + (isJogged ? 6 : 0)];
  const shapes = nearest.flatMap(({ text, from }, index) => [
    line([from, point(from[which], knee), point(places[index]!, reach - 1), point(places[index]!, reach)]),
    ...exactDimension(point(places[index]!, reach + boxWidth(text) / 2), text, which === 0),
  ]);
  const end = which === 0 ? places.at(-1)! + PITCH : places[0]! - PITCH;
  return [...shapes, centred(point(end, reach + 2), name, { bold: true })];
}
