import { groupBy, leastBy } from '../../core/groups.js';
import { say } from '../../core/message.js';
import { along, isParallel, subtract, unit, Z, type Vector } from '../../core/vector.js';
import { isRound } from '../../frames/part.js';
import {
  boundsOf,
  circle,
  label,
  line,
  polygon,
  rectangle,
  type Box,
  type Point,
  type Shape,
} from '../drawing/drawing.js';
import { arrowhead, centred, dimensionLine, spread } from '../drawing/marks.js';
import { balloonRow } from './balloons.js';
import { hull } from './convex.js';
import { rowOf, stepsOf, type Cut } from './cuts.js';
import { boltCircles, legend, type BoltCircle } from './legend.js';
import type { Model } from './model.js';
import { ordinates, type Station } from './ordinates.js';
import { centreLine, DIMENSION_SIZE, heightDimension, numberOn, viewTitle, type Paper } from './paper.js';
import type { Piece, Solid } from './solids.js';
import type { ViewItem } from './view.js';

/** Past this, numbers on the instances would only crowd the plan. */
const MOST_NUMBERED = 120;

function project({ factor }: Paper, [x, y]: Vector): Point {
  return [x * factor, -y * factor];
}

function topOf({ points }: Solid): number {
  return Math.max(...points.map(([, , z]) => z));
}

/** Seen from above: lower solids first, so that higher ones cover them. What is wholly inside the plate is not shown. */
function metal({ pieces, plate }: Model, paper: Paper): Shape[] {
  const visible = pieces
    .flatMap((piece) => piece.solids.map((solid) => ({ piece, solid })))
    .filter(({ solid }) => topOf(solid) > plate.z[1] - 1e-6);
  const isBuried = ({ role, radius, points }: Solid, { solids }: Piece): boolean =>
    role === 'insert' && radius !== undefined && solids[0]!.role === 'insert' && solids[0]!.points !== points;
  const layer = (solid: Solid): number => ({ body: 0, void: 1, insert: 2 })[solid.role];
  return visible
    .filter(({ solid, piece }) => !isBuried(solid, piece))
    .toSorted((a, b) => layer(a.solid) - layer(b.solid) || (b.solid.radius ?? 0) - (a.solid.radius ?? 0))
    .map(({ solid, piece }) => {
      const isHidden = solid.role === 'void' && Math.abs(piece.axis[0][2] - piece.axis[1][2]) < 1e-6;
      const style = {
        pen: isHidden ? 'hidden' : 'outline',
        fill: solid.role === 'insert' ? 'accentTint' : undefined,
      } as const;
      if (solid.radius) return circle(project(paper, piece.at), solid.radius * paper.factor, style);
      return polygon(hull(solid.points.map((point) => project(paper, point))), style);
    });
}

function radiusOf({ item }: Piece, { factor }: Paper): number {
  return (item.size * factor) / 2;
}

function isUpright({ item }: Piece): boolean {
  return isRound(item.feature) && isParallel(item.direction, Z);
}

function centreLines(piece: Piece, paper: Paper): Shape[] {
  if (piece.item.size === 0) return [];
  if (!isUpright(piece)) return centreLine(project(paper, piece.axis[0]), project(paper, piece.axis[1]));
  const [[x, y], radius] = [project(paper, piece.at), radiusOf(piece, paper)];
  const reach = radius < 2 ? Math.max(0.1, radius - 0.9) : radius;
  return [...centreLine([x - reach, y], [x + reach, y]), ...centreLine([x, y - reach], [x, y + reach])];
}

/** Each instance's number, as in the table of places, where all of a pattern's numbers find room. */
function instanceNumbers({ pieces }: Model, circles: ReadonlyMap<ViewItem, BoltCircle>, paper: Paper): Shape[] {
  const round = pieces.filter(isUpright);
  if (round.length > MOST_NUMBERED) return [];
  const tags = round
    .filter(({ item }) => item.places.length > 1)
    .map((piece) => {
      const [[x, y], radius] = [project(paper, piece.at), radiusOf(piece, paper)];
      const centre = radius > 5 ? undefined : circles.get(piece.item)?.centre;
      // On a bolt circle, a number beside its place would lie on the circle itself.
      if (centre)
        return {
          piece,
          at: project(paper, along(piece.at, unit(subtract(centre, piece.at)), (radius + 3.4) / paper.factor)),
        };
      const offset = radius > 5 ? radius * 0.42 : radius * 0.707 + 1.7;
      return { piece, at: [x + offset, y - offset] as const };
    });
  const collides = ({ piece, at }: (typeof tags)[number]): boolean =>
    round.some((other) => {
      const [x, y] = project(paper, other.at);
      return other !== piece && Math.abs(Math.hypot(at[0] - x, at[1] - y) - radiusOf(other, paper)) < 1.5;
    }) ||
    tags.some(
      (other) => other.piece !== piece && Math.abs(other.at[0] - at[0]) < 3 && Math.abs(other.at[1] - at[1]) < 2.2,
    );
  const patterns = [...groupBy(tags, ({ piece }) => piece.item).values()].filter((pattern) => !pattern.some(collides));
  return patterns.flat().map(({ piece, at }) => centred(at, String(piece.index + 1), { size: 2.1, colour: 'accent' }));
}

function balloons({ pieces }: Model, plate: Box, paper: Paper): Shape[] {
  const targets = [...groupBy(pieces, ({ item }) => item.element.item)].map(([item, own]) => {
    const piece = leastBy(own, ({ at }) => at[0] * 1e-3 - at[1])!;
    const [x, y] = project(
      paper,
      piece.item.size > 0 ? piece.at : piece.axis.toSorted((a, b) => b[1] - a[1] || a[0] - b[0])[0]!,
    );
    const radius = isUpright(piece) ? radiusOf(piece, paper) : 0;
    return { item, tip: [x - radius * 0.5, y - radius * 0.866] as const };
  });

  return balloonRow(targets, plate);
}

function cutLines(cuts: readonly Cut[], plate: Box, paper: Paper): Shape[] {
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
    const names = byRow.flatMap(([y, orders]) => orders.map((order) => ({ y, name: cuts[order]!.name })));
    const places = spread(
      names.map(({ y }) => y - 1.2),
      2.8,
    );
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

/** What locates a piece along one axis of the plan: not an axis or a face that runs along it, and nothing that floats. */
function stationsOf(piece: Piece, which: 0 | 1, paper: Paper): Station[] {
  const { item, at } = piece;
  const slope = Math.abs((item.across ?? item.direction)[which]);
  const locates = isRound(item.feature) && !item.across ? slope < 1 - 1e-6 : slope > 1e-6;
  const isLoose = item.element.mount === 'floating' && item.places.length === 1;
  return locates && !isLoose ? [{ value: at[which], from: project(paper, at) }] : [];
}

/** The plan, with the exact places of the elements. */
export function planShapes(model: Model, cuts: readonly Cut[], paper: Paper): Shape[] {
  const { x, y } = model.plate;
  const [left, bottom] = project(paper, [x[0], y[0], 0]);
  const [right, top] = project(paper, [x[1], y[1], 0]);
  const plate = { left, right, top, bottom };
  const circles = boltCircles(model);
  const stations = (which: 0 | 1): Station[] => [
    ...model.pieces.filter(({ item }) => !circles.has(item)).flatMap((piece) => stationsOf(piece, which, paper)),
    ...[...circles.values()].map(({ centre }) => ({ value: centre[which], from: project(paper, centre) })),
  ];
  const places =
    model.pieces.length < 2
      ? []
      : ([0, 1] as const).flatMap((which) => ordinates(stations(which), which, model.axes[which], plate, paper));
  const shapes = [
    rectangle(plate, { pen: 'outline' }),
    ...metal(model, paper),
    ...model.pieces.flatMap((piece) => centreLines(piece, paper)),
    ...cutLines(cuts, plate, paper),
    ...places,
    ...instanceNumbers(model, circles, paper),
    ...[...circles.values()].map(({ centre, diameter }) =>
      circle(project(paper, centre), (diameter * paper.factor) / 2, { pen: 'centre' }),
    ),
    ...[left, right].map((edge) =>
      line([
        [edge, top - 0.8],
        [edge, top - 13.5],
      ]),
    ),
    ...dimensionLine([left, top - 12], [right, top - 12]),
    label([(left + right) / 2, top - 13], numberOn(paper, x[1] - x[0]), { size: DIMENSION_SIZE, anchor: 'middle' }),
    ...heightDimension(right + 14, [right, top], [right, bottom], numberOn(paper, y[1] - y[0])),
    ...balloons(model, plate, paper),
  ];
  shapes.push(...legend([left, boundsOf(shapes).bottom + 6], model, circles, paper));
  return [...shapes, viewTitle([(left + right) / 2, boundsOf(shapes).bottom + 6], say('Plan', 'Planta'), paper)];
}
