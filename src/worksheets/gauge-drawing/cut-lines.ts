import { groupBy } from '../../core/groups.js';
import { label, line, type Box, type Point, type Shape } from '../drawing/drawing.js';
import { arrowhead } from '../drawing/marks.js';
import { rowOf, stepsOf, type Cut } from './cuts.js';
import { DIMENSION_SIZE, type Paper } from './paper.js';

/** The course of each section across the plan, with its arrows and its name at both ends. */
export function cutLines(cuts: readonly Cut[], plate: Box, paper: Paper): Shape[] {
  const rows = cuts.map((cut) => cut.pieces.map((piece) => -rowOf(piece) * paper.factor));
  const paths = cuts.map((cut, order) => {
    const ys = rows[order]!;
    const corners = stepsOf(cut).flatMap((x, index): Point[] =>
      Math.abs(ys[index]! - ys[index + 1]!) < 1e-3
        ? []
        : [
            [x * paper.factor, ys[index]!],
            [x * paper.factor, ys[index + 1]!],
          ],
    );
    return line([[plate.left, ys[0]!], ...corners, [plate.right, ys.at(-1)!]], { pen: 'cut', colour: 'muted' });
  });
  const ends = ([-1, 1] as const).flatMap((side) => {
    const edge = side < 0 ? plate.left : plate.right;
    const byRow = [...groupBy(cuts.keys(), (order) => rows[order]!.at(side < 0 ? 0 : -1)!)].toSorted(
      (a, b) => a[0] - b[0],
    );
    const marks = byRow.flatMap(([y]): Shape[] => [
      line(
        [
          [edge + side * 0.8, y],
          [edge + side * 6, y],
        ],
        { width: 0.6 },
      ),
      line([
        [edge + side * 2, y],
        [edge + side * 2, y - 3],
      ]),
      arrowhead([edge + side * 2, y - 4.6], [edge + side * 2, y]),
    ]);
    // Each name stands above its line, or above the name of a line that is too near to leave room.
    const names = byRow.flatMap(([y, orders]) => orders.map((order) => ({ y, name: cuts[order]!.name }))).toReversed();
    const places: number[] = [];
    for (const { y } of names) {
      let place = Math.min(y - 1.2, (places.at(-1) ?? Infinity) - 3);
      for (const [other] of byRow.toReversed()) if (other < place + 1.1 && other > place - 2.6) place = other - 1.2;
      places.push(place);
    }
    return [
      ...marks,
      ...names.map(({ name }, index) =>
        label([edge + side * 3.2, places[index]!], name, {
          size: DIMENSION_SIZE,
          bold: true,
          anchor: side < 0 ? 'end' : 'start',
        }),
      ),
    ];
  });
  return [...paths, ...ends];
}
