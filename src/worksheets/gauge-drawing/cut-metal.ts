// The metal that a section shows: the plate and what stands on it, hatched, and the pins and blades, whole.
import { range } from '../../core/groups.js';
import { isParallel, ORIGIN, subtract, unit, X, Z, type Vector } from '../../core/vector.js';
import { isRoundElement } from '../../gauges/gauge.js';
import { line, polygon, type Point, type Shape } from '../drawing/drawing.js';
import { cutFace, edgesOf, hull, type Convex } from './convex.js';
import { extentOf, rowOf, stepsOf, type Cut } from './cuts.js';
import { ridesSlide, type Model } from './model.js';
import { centreLine, type Paper } from './paper.js';
import { block, type Piece, type Solid } from './solids.js';

type Span = readonly [number, number];

export function project({ factor }: Paper, [x, , z]: Vector): Point {
  return [x * factor, -z * factor];
}

function slab(role: Solid['role'], x: Span, z: Span): Solid {
  return block(role, ORIGIN, [
    [X, ...x],
    [Z, ...z],
  ]);
}

/** What the section cuts off the axis of other upright elements, on its way. */
function chords({ pieces }: Model, cut: Cut): Solid[] {
  const steps = [-Infinity, ...stepsOf(cut), Infinity];
  return pieces.flatMap((piece) => {
    const [x, y] = piece.at;
    const row = cut.pieces.find((_, index) => x >= steps[index]! && x < steps[index + 1]!);
    const off = row ? Math.abs(rowOf(row) - y) : Infinity;
    const met = cut.pieces.includes(piece) ? [] : piece.solids.filter(({ radius }) => radius && radius > off);
    return met.map(({ role, points, radius }) => {
      const half = Math.sqrt(radius! ** 2 - off ** 2);
      return slab(role, [x - half, x + half], range(points.map(([, , z]) => z)));
    });
  });
}

function bridges({ plate: { x, z, post } }: Model, cut: Cut): Solid[] {
  return cut.pieces.flatMap(({ bridge }) =>
    bridge
      ? [
          slab('body', x, bridge),
          slab('body', [x[0], x[0] + post], [z[1], bridge[1]]),
          slab('body', [x[1] - post, x[1]], [z[1], bridge[1]]),
        ]
      : [],
  );
}

/** The stretches of the slide that the section meets: all of it, but for a clearance around each fixed element. */
function slideSpans({ pieces, plate: { margin } }: Model, cut: Cut): Span[] {
  if (!cut.pieces.some(ridesSlide)) return [];
  const [left, right] = range(pieces.filter(ridesSlide).flatMap(extentOf));
  return cut.pieces
    .filter((piece) => !ridesSlide(piece) && !piece.bridge)
    .map(extentOf)
    .reduce<Span[]>(
      (spans, [from, to]) =>
        spans
          .flatMap(([low, high]): Span[] => [
            [low, Math.min(high, from - margin)],
            [Math.max(low, to + margin), high],
          ])
          .filter(([low, high]) => low < high),
      [[left - margin / 3, right + margin / 3]],
    );
}

function widthOf(outline: Convex): number {
  const [left, right] = range(outline.map(([x]) => x));
  return right - left;
}

/** The far half of a bore shows its rims across the gap. */
function backEdges({ item, solids, axis }: Piece, paper: Paper): Shape[] {
  const bores = isRoundElement(item.shape) ? solids.filter(({ role }) => role === 'void') : [];
  const [dx, , dz] = unit(subtract(axis[1], axis[0]));
  return bores
    .flatMap(({ points }) => edgesOf(hull(points.map((point) => project(paper, point)))))
    .filter(([a, b]) => Math.abs((b[0] - a[0]) * dx - (b[1] - a[1]) * dz) < 1e-3)
    .map((rim) => line(rim, { pen: 'outline' }));
}

export function cutMetal(model: Model, cut: Cut, paper: Paper): Shape[] {
  const { x, z, margin, slide } = model.plate;
  const outlines = (solids: readonly Solid[], role: Solid['role']): Convex[] =>
    solids
      .filter((solid) => solid.role === role)
      .map(({ points }) => hull(points.map((point) => project(paper, point))));
  const rails = model.pieces.filter(({ item }) => item.size === 0 && isParallel(item.direction, X));
  const own = [...cut.pieces, ...rails].flatMap((piece) => piece.solids);
  const passed = chords(model, cut);
  const spans = slideSpans(model, cut);
  const depth: Span = [z[1] - slide, z[1]];
  const pockets = spans.map(([low, high]) => slab('void', [low - margin / 3, high + margin / 3], depth));
  const solids = [slab('body', x, z), ...own, ...passed, ...bridges(model, cut), ...pockets];
  const faces = [
    cutFace(outlines(solids, 'body'), outlines(solids, 'void'), 2.6),
    ...(spans.length > 0
      ? [
          cutFace(
            outlines(
              spans.map((span) => slab('body', span, depth)),
              'body',
            ),
            outlines(own, 'void'),
            1.2,
          ),
        ]
      : []),
  ];
  // The narrower of two steps on one axis is drawn first, so that the wider covers its foot.
  const inserts = [
    ...outlines(passed, 'insert'),
    ...outlines(own, 'insert').toSorted((a, b) => widthOf(a) - widthOf(b)),
  ];
  return [
    ...faces.flatMap(({ hatching }) => hatching.map((segment) => line(segment, { pen: 'hatch' }))),
    ...cut.pieces.flatMap((piece) => backEdges(piece, paper)),
    ...faces.flatMap(({ edges }) => edges.map((segment) => line(segment, { pen: 'outline' }))),
    ...inserts.map((outline) => polygon(outline, { pen: 'outline', fill: 'accentTint' })),
    ...cut.pieces.flatMap(({ axis }) => centreLine(project(paper, axis[0]), project(paper, axis[1]))),
  ];
}
