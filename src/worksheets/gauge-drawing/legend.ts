// What stands under the plan: bolt circles, the tolerances of datum planes other than the plate, and what moves.
import { say, type Message } from '../../core/message.js';
import { centroid, norm, subtract, type Vector } from '../../core/vector.js';
import { parseFrame } from '../../frames/parse-frame.js';
import { boundsOf, type Point, type Shape } from '../drawing/drawing.js';
import { balloon, BALLOON_RADIUS, centred, datumMark, frameHeight, frameMark } from '../drawing/marks.js';
import { textWidth } from '../drawing/metrics.js';
import type { Model } from './model.js';
import { boxWidth, DIMENSION_SIZE, exactDimension, numberOn, type Paper } from './paper.js';
import { isUprightRound } from './solids.js';
import type { ViewItem } from './view.js';

export interface BoltCircle {
  readonly centre: Vector;
  readonly diameter: number;
  /** Degrees anticlockwise from the plan's first axis to the nearest place. */
  readonly start: number;
}

const FLOATS = say('on a slide: free to move, never to turn', 'em um carro: livre para correr, sem girar');
const BRIDGED = say('on a removable bridge, shown in the section', 'em ponte removível, mostrada no corte');

/** Fewer places than this are as easily read from their coordinates. */
const FEWEST = 5;

function boltCircleOf({ places }: ViewItem): BoltCircle | undefined {
  const centre = centroid(places);
  const arms = places.map((place) => subtract(place, centre));
  const radius = norm(arms[0]!);
  const angles = arms
    .map(([x, y]) => ((Math.atan2(y, x) * 180) / Math.PI + 360 + 1e-7) % 360)
    .toSorted((a, b) => a - b);
  const isEven = angles.every((angle, index) => Math.abs(angle - angles[0]! - (360 * index) / places.length) < 1e-5);
  return isEven && arms.every((arm) => Math.abs(norm(arm) - radius) < 1e-6)
    ? { centre, diameter: 2 * radius, start: angles[0]! }
    : undefined;
}

export function boltCircles({ items }: Model): Map<ViewItem, BoltCircle> {
  return new Map(
    items.flatMap((item) => {
      const found = item.places.length >= FEWEST && isUprightRound(item) && boltCircleOf(item);
      return found ? [[item, found] as const] : [];
    }),
  );
}

function circleNote([x, y]: Point, count: number, { diameter, start }: BoltCircle, paper: Paper): Shape[] {
  const degrees = (value: number): string => `${numberOn({ ...paper, decimals: 4 }, value)}°`;
  const phrases = [
    [say('on', 'sobre')[paper.language], `Ø${numberOn(paper, diameter)}`],
    [`${count}x`, degrees(360 / count)],
    [say('from', 'a partir de')[paper.language], degrees(start)],
  ] as const;
  let left = x;
  return phrases.flatMap(([words, value]) => {
    const box = left + textWidth(words, DIMENSION_SIZE) + 1.2;
    const shapes = [
      centred([left, y], words, { size: DIMENSION_SIZE, anchor: 'start' }),
      ...exactDimension([box + boxWidth(value) / 2, y], value),
    ];
    left = box + boxWidth(value) + 2.5;
    return shapes;
  });
}

/** An element's own frame with its left edge's middle at `at`, and its datum letter where it has one. */
export function ownFrame([x, y]: Point, { element }: ViewItem, { language }: Paper): Shape[] {
  const frame = frameMark(
    [x, y - frameHeight(DIMENSION_SIZE) / 2],
    parseFrame(element.frame),
    language,
    DIMENSION_SIZE,
  );
  return [...frame, ...(element.datum ? datumMark([boundsOf(frame).right, y], [1, 0], element.datum) : [])];
}

export function legend(
  [x, top]: Point,
  { items, base, pieces }: Model,
  circles: ReadonlyMap<ViewItem, BoltCircle>,
  paper: Paper,
): Shape[] {
  const remark =
    (text: Message) =>
    (at: Point): Shape[] => [centred(at, text[paper.language], { size: DIMENSION_SIZE, anchor: 'start' })];
  const rows = items.flatMap((item) => {
    const found = circles.get(item);
    const notes = [
      found && ((at: Point) => circleNote(at, item.places.length, found, paper)),
      item.size === 0 && item !== base && ((at: Point) => ownFrame(at, item, paper)),
      item.element.mount === 'floating' && remark(FLOATS),
      pieces.some((piece) => piece.item === item && piece.bridge) && remark(BRIDGED),
    ];
    return notes.flatMap((note) => (note ? { item, note } : []));
  });
  return rows.flatMap(({ item, note }, index) => {
    const y = top + 6.5 * index;
    return [...balloon([x + BALLOON_RADIUS, y], item.element.item), ...note([x + 2 * BALLOON_RADIUS + 1.5, y])];
  });
}
