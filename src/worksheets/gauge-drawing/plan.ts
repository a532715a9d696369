import { groupBy, leastBy } from '../../core/groups.js';
import { say } from '../../core/message.js';
import { along, isParallel, subtract, unit, Z, type Vector } from '../../core/vector.js';
import { isRound } from '../../frames/part.js';
import {
  boundsOf,
  boxAround,
  circle,
  label,
  line,
  polygon,
  rectangle,
  type Box,
  type Point,
  type Shape,
} from '../drawing/drawing.js';
import { centred, dimensionLine } from '../drawing/marks.js';
import { balloonsFor } from './balloons.js';
import { hull } from './convex.js';
import { cutLines } from './cut-lines.js';
import type { Cut } from './cuts.js';
import { boltCircles, legend, type BoltCircle } from './legend.js';
import { ridesSlide, type Model } from './model.js';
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

/** Seen from above: lower solids first, so that higher ones cover them. Of what is inside the plate, only blades are shown. */
function metal({ pieces, plate }: Model, paper: Paper): Shape[] {
  const isInPlate = (solid: Solid): boolean => topOf(solid) < plate.z[1] - 1e-6;
  const visible = pieces
    .flatMap((piece) => piece.solids.map((solid) => ({ piece, solid })))
    .filter(({ solid }) => !isInPlate(solid) || (solid.role === 'insert' && !solid.radius));
  const isBuried = ({ role, radius, points }: Solid, { solids }: Piece): boolean =>
    role === 'insert' && radius !== undefined && solids[0]!.role === 'insert' && solids[0]!.points !== points;
  const layer = (solid: Solid): number => ({ body: 0, void: 1, insert: 2 })[solid.role];
  return visible
    .filter(({ solid, piece }) => !isBuried(solid, piece))
    .toSorted((a, b) => layer(a.solid) - layer(b.solid) || (b.solid.radius ?? 0) - (a.solid.radius ?? 0))
    .map(({ solid, piece }) => {
      const isHidden =
        isInPlate(solid) || (solid.role === 'void' && Math.abs(piece.axis[0][2] - piece.axis[1][2]) < 1e-6);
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
      if (centre) {
        const [dx, dy] = unit(subtract(centre, piece.at));
        return { piece, at: [x + dx * (radius + 3.2) - dy * 1.8, y - dy * (radius + 3.2) - dx * 1.8] as const };
      }
      const offset = radius > 5 ? radius * 0.42 : radius * 0.707 + 1.7;
      return { piece, at: [x + offset, y - offset] as const };
    });
  const collides = ({ piece, at }: (typeof tags)[number]): boolean =>
    round.some((other) => {
      const [x, y] = project(paper, other.at);
      const rims = other.solids.flatMap(({ radius, role }, index) =>
        radius && (index === 0 || role !== 'insert') ? radius * paper.factor : [],
      );
      return rims.some((rim) => Math.abs(Math.hypot(at[0] - x, at[1] - y) - rim) < 1.5);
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

  const obstacles =
    pieces.length > MOST_NUMBERED
      ? [plate]
      : pieces.map(({ solids }) =>
          boxAround(solids.flatMap(({ points }) => points.map((point) => project(paper, point)))),
        );
  return balloonsFor(targets, plate, obstacles);
}

/** What locates a piece along one axis of the plan: not an axis or a face that runs along it. */
function locates({ item }: Piece, which: 0 | 1): boolean {
  const slope = Math.abs((item.across ?? item.direction)[which]);
  if (isRound(item.feature)) return item.across ? slope > 1e-6 : slope < 1 - 1e-6;
  return slope > 1e-6 || item.along !== null;
}

/**
 * A floating pattern has no place on the plate, so it is dimensioned from its own first element. That is left to the
 * table where the fixed elements need the room, to be placed among themselves.
 */
function stationsOf(
  { pieces }: Model,
  circles: ReadonlyMap<ViewItem, BoltCircle>,
  which: 0 | 1,
  paper: Paper,
): Station[] {
  const floats = ({ item }: Piece): boolean => item.element.mount === 'floating';
  const fixed = pieces.filter((piece) => !floats(piece));
  const isRelative = fixed.filter(({ item }) => item.size > 0).length < 2 && pieces.some(floats);
  const shown = isRelative ? pieces.filter((piece) => floats(piece) && !circles.has(piece.item)) : fixed;
  const origin = isRelative ? (shown[0]?.at[which] ?? 0) : 0;
  if (shown.length < 2) return [];
  return shown
    .filter((piece) => locates(piece, which))
    .map(({ item, at }) => circles.get(item)?.centre ?? at)
    .map((at) => ({ value: at[which] - origin, from: project(paper, at) }));
}

function slideOutline({ pieces, plate: { margin } }: Model, paper: Paper): Shape[] {
  const corners = pieces
    .filter(ridesSlide)
    .flatMap(({ at, item }) =>
      [-1, 1].map((side) => project(paper, along(at, [1, 1, 0], side * (item.size / 2 + margin / 3)))),
    );
  return corners.length > 0 ? [rectangle(boxAround(corners), { pen: 'outline', fill: 'shade' })] : [];
}

/** The plan, with the exact places of the elements. */
export function planShapes(model: Model, cuts: readonly Cut[], paper: Paper): Shape[] {
  const { x, y } = model.plate;
  const [left, bottom] = project(paper, [x[0], y[0], 0]);
  const [right, top] = project(paper, [x[1], y[1], 0]);
  const plate = { left, right, top, bottom };
  const circles = boltCircles(model);
  const places = ([0, 1] as const).flatMap((which) =>
    ordinates(stationsOf(model, circles, which, paper), which, model.axes[which], plate, paper),
  );
  const shapes = [
    rectangle(plate, { pen: 'outline' }),
    ...slideOutline(model, paper),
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
