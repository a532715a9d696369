import { notation, say, type Message } from '../../core/message.js';
import type { Vector } from '../../core/vector.js';
import { parseFrame } from '../../frames/parse-frame.js';
import { isRoundElement } from '../../gauges/gauge.js';
import { boundsOf, label, line, type Point, type Shape } from '../drawing/drawing.js';
import { balloon, BALLOON_RADIUS, datumMark, dimensionLine, frameMark } from '../drawing/marks.js';
import { textWidth } from '../drawing/metrics.js';
import { elementName } from '../reports/element-names.js';
import { cutMetal, project } from './cut-metal.js';
import { extentOf, type Cut } from './cuts.js';
import { ownFrame } from './legend.js';
import type { Model } from './model.js';
import { DIMENSION_SIZE, exactDimension, heightDimension, numberOn, viewTitle, type Paper } from './paper.js';
import type { Piece } from './solids.js';
import type { ViewItem } from './view.js';

const LEVEL_PITCH = 13;

function sizeText({ element, places, feature, shape }: ViewItem): Message {
  const count = places.length > 1 ? `${places.length}x ` : '';
  const prefix = count + (isRoundElement(shape) ? 'Ø' : '');
  const { min, max } = element.min && element.max ? { min: element.min, max: element.max } : feature.limits!;
  const decimals = Math.max(min.decimalPlaces(), max.decimalPlaces());
  return notation(`${prefix}${min.toFixed(decimals)} – ${max.toFixed(decimals)}`);
}

/** An item's balloon, limits, wear limit and frame, with the leader's end at `at`. */
function callout([x, y]: Point, item: ViewItem, paper: Paper): Shape[] {
  const { language } = paper;
  const { element } = item;
  const left = x + 2 * BALLOON_RADIUS + 1.5;
  const size = sizeText(item)[language];
  const remark = element.wearLimit ? say('worn {0}', 'gasto {0}', element.wearLimit) : say('centring', 'centrador');
  return [
    ...balloon([x + BALLOON_RADIUS, y], element.item),
    label([left, y - 1], size, { bold: true }),
    label([left + textWidth(size, 2.9, true) + 2, y - 1], remark[language], { size: 2.4 }),
    ...ownFrame([left, y + 2.7], item, paper),
    ...(element.mount === 'fixed' ? [] : [label([left, y + 7.5], elementName(element)[language], { size: 2.4 })]),
  ];
}

/** The size's dimension, and a leader from it that ends at `end`, above the metal. */
function sizeDimension({ span, axis }: Piece, end: Point, paper: Paper): Shape[] {
  const [a, b] = span.map((point) => project(paper, point)).toSorted((p, q) => p[0] - q[0] || q[1] - p[1]) as [
    Point,
    Point,
  ];
  if (Math.abs(a[1] - b[1]) < 0.01) {
    const [left, right]: Point[] = [
      [a[0], end[1]],
      [b[0], end[1]],
    ];
    const extensions =
      b[0] - a[0] > 0.01
        ? [
            line([
              [a[0], a[1] - 0.8],
              [a[0], end[1] - 1.5],
            ]),
            line([
              [b[0], b[1] - 0.8],
              [b[0], end[1] - 1.5],
            ]),
            ...dimensionLine(left!, right!),
          ]
        : [line([b, right!])];
    return [...extensions, line([right!, end])];
  }
  const [from, to] = axis.map((point) => project(paper, point)) as [Point, Point];
  const middle: Point = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
  const far =
    Math.hypot(from[0] - middle[0], from[1] - middle[1]) > Math.hypot(to[0] - middle[0], to[1] - middle[1]) ? from : to;
  const length = Math.hypot(middle[0] - far[0], middle[1] - far[1]) || 1;
  const out = ([px, py]: Point, distance: number): Point => [
    px + ((middle[0] - far[0]) * distance) / length,
    py + ((middle[1] - far[1]) * distance) / length,
  ];
  const upper = out(a[1] < b[1] ? a : b, 5);
  return [
    line([a, out(a, 6.5)]),
    line([b, out(b, 6.5)]),
    ...dimensionLine(out(a, 5), out(b, 5)),
    line([upper, [upper[0], end[1]], end]),
  ];
}

/** The exact angle between an inclined element and the plate. */
function angleMark({ axis }: Piece, top: number, paper: Paper): Shape[] {
  const [low, high] = axis.toSorted((a, b) => a[2] - b[2]) as [Vector, Vector];
  const [run, rise] = [high[0] - low[0], high[2] - low[2]];
  if (Math.abs(run) < 1e-6 || rise < 1e-6 || Math.abs(high[1] - low[1]) > 1e-6) return [];
  const angle = Math.atan2(rise, Math.abs(run));
  const [x, y] = project(paper, [low[0] + (run * (top - low[2])) / rise, 0, top]);
  const radius = (0.8 * paper.factor * (high[2] - top)) / Math.sin(angle);
  const on = (turn: number, distance: number): Point => [
    x + Math.sign(run) * distance * Math.cos(turn),
    y - distance * Math.sin(turn),
  ];
  const text = `${numberOn({ ...paper, decimals: 3 }, (angle * 180) / Math.PI)}°`;
  return [
    line(Array.from({ length: 13 }, (_, index) => on((angle * index) / 12, radius))),
    ...exactDimension(on(angle / 3.5, radius + 5.5), text),
  ];
}

/** Working lengths, and the heights of axes that lie level, each once. */
function heightDimensions({ plate }: Model, { called, pieces }: Cut, paper: Paper): Shape[] {
  const spans = called.flatMap(({ item }) => {
    const piece = pieces.find((each) => each.item === item)!;
    const { heights, axis } = piece;
    if (heights) {
      const x = piece.at[0] - item.size / 2;
      // A working length that does not start at the plate needs its place too.
      const [nearer] = heights.toSorted((a, b) => Math.abs(a - plate.z[1]) - Math.abs(b - plate.z[1]));
      const isApart = item.element.mount === 'sliding' && Math.abs(nearer! - plate.z[1]) > 1e-6;
      return [
        { x, ends: heights, isExact: false },
        ...(isApart ? [{ x, ends: [plate.z[1], nearer!] as const, isExact: true }] : []),
      ];
    }
    const isLevel = Math.abs(axis[0][2] - axis[1][2]) < 1e-6 && item.element.mount !== 'floating';
    return isLevel ? [{ x: extentOf(piece)[0], ends: [plate.z[1], axis[0][2]] as const, isExact: true }] : [];
  });
  const distinct = new Map(
    spans.toSorted((a, b) => b.x - a.x).map((span) => [span.ends.map((end) => end.toFixed(6)).join(), span]),
  );
  return [...distinct.values()]
    .toSorted((a, b) => Math.abs(a.ends[1] - a.ends[0]) - Math.abs(b.ends[1] - b.ends[0]))
    .flatMap(({ x, ends, isExact }, index) => {
      const value = numberOn(paper, Math.abs(ends[1] - ends[0]));
      const [a, b] = ends.map((z) => project(paper, [z === plate.z[1] ? plate.x[0] : x, 0, z]));
      return heightDimension(
        plate.x[0] * paper.factor - 5 - 6.5 * index,
        a!,
        b!,
        isExact ? value : `${value} min`,
        isExact,
      );
    });
}

/** A section, with each item's limits of size and its own frame. */
export function sectionShapes(model: Model, cut: Cut, paper: Paper): Shape[] {
  const { plate, base } = model;
  const metal = cutMetal(model, cut, paper);
  const { top, bottom } = boundsOf(metal);
  const [left, foot] = project(paper, [plate.x[0], 0, plate.z[0]]);
  const [right, face] = project(paper, [plate.x[1], 0, plate.z[1]]);
  // The leftmost dimension is the highest, so that its leader passes over the others.
  const called = cut.called.toSorted((a, b) => b.span[0][0] - a.span[0][0]);
  const level = (index: number): Point => [right + 9, Math.min(top - 7, face - 18) - index * LEVEL_PITCH];
  const baseMarks = base
    ? [
        line([
          [right + 0.8, face],
          [right + 21, face],
        ]),
        ...datumMark([right + 17, face], [0, -1], base.element.datum ?? ''),
        ...balloon([right + 21 + BALLOON_RADIUS, face], base.element.item),
        ...frameMark(
          [right + 22.5 + 2 * BALLOON_RADIUS, face - 2.3],
          parseFrame(base.element.frame),
          paper.language,
          DIMENSION_SIZE,
        ),
      ]
    : [];
  return [
    ...metal,
    ...called.flatMap((piece, index) => [
      ...sizeDimension(piece, level(index), paper),
      ...angleMark(piece, plate.z[1], paper),
      ...callout(level(index), piece.item, paper),
    ]),
    ...heightDimensions(model, cut, paper),
    ...heightDimension(right + 8, [right, face], [right, foot], numberOn(paper, plate.z[1] - plate.z[0])),
    ...baseMarks,
    viewTitle([(left + right) / 2, bottom + 7], say('Section {0}–{0}', 'Corte {0}–{0}', cut.name), paper),
  ];
}
