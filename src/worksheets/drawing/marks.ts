// The marks of an engineering drawing: frames, datum symbols, arrows, balloons.
import { notation, type Language } from '../../core/message.js';
import { CHARACTERISTICS } from '../../frames/characteristics.js';
import { compartments } from '../../frames/format-frame.js';
import type { Frame } from '../../frames/frame.js';
import { CAP_HEIGHT, circle, label, line, polygon, rectangle, TEXT_SIZE } from './drawing.js';
import type { Colour, Point, Shape, TextStyle } from './drawing.js';
import { textWidth } from './metrics.js';

/** Text whose capitals are centred on `at` in height. */
export function centred([x, y]: Point, text: string, style: TextStyle = {}): Shape {
  const drop = ((style.size ?? TEXT_SIZE) * CAP_HEIGHT) / 2;
  return label(style.turned ? [x + drop, y] : [x, y + drop], text, { anchor: 'middle', ...style });
}

export function frameHeight(size: number): number {
  return size * 1.75;
}

function compartment([left, top]: Point, width: number, height: number, text: string, size: number): Shape[] {
  return [
    rectangle({ left, top, right: left + width, bottom: top + height }, { width: 0.25, fill: 'paper' }),
    centred([left + width / 2, top + height / 2], text, { size }),
  ];
}

/** A tolerance frame with its top left corner at `at`. A composite's rows share one symbol. */
export function frameMark([left, top]: Point, frame: Frame, language: Language, size = TEXT_SIZE): Shape[] {
  const height = frameHeight(size);
  const rows = frame.rows.flatMap((row, index) => {
    const y = top + index * height;
    const below = frame.rows.slice(index + 1).findIndex(({ composite }) => !composite);
    const span = below < 0 ? frame.rows.length - index : below + 1;
    const symbol = CHARACTERISTICS[row.characteristic].symbol;
    const shapes = row.composite ? [] : compartment([left, y], height * 1.15, height * span, symbol, size * 1.1);
    let x = left + height * 1.15;
    for (const text of compartments(row).map((each) => notation(each)[language])) {
      const width = Math.max(height, textWidth(text, size) + size * 0.8);
      shapes.push(...compartment([x, y], width, height, text, size));
      x += width;
    }
    return shapes;
  });
  const foot = top + frame.rows.length * height;
  return [
    ...rows,
    ...frame.notes.map((note, index) => label([left, foot + (index + 1) * size * 1.25], note, { size })),
  ];
}

/** A filled arrowhead at `tip`, pointing away from `from`. */
export function arrowhead(tip: Point, from: Point, colour: Colour = 'ink', length = 2.2): Shape {
  const distance = Math.hypot(tip[0] - from[0], tip[1] - from[1]) || 1;
  const [dx, dy] = [((tip[0] - from[0]) * length) / distance, ((tip[1] - from[1]) * length) / distance];
  const barb = (side: number): Point => [tip[0] - dx + side * dy * 0.17, tip[1] - dy - side * dx * 0.17];
  return polygon([tip, barb(1), barb(-1)], { pen: 'none', fill: colour });
}

/** A dimension line. Its arrows go outside where there is no room between its ends. */
export function dimensionLine(a: Point, b: Point): Shape[] {
  const distance = Math.hypot(b[0] - a[0], b[1] - a[1]);
  if (distance > 6) return [line([a, b]), arrowhead(a, b), arrowhead(b, a)];
  const past = (end: Point, other: Point): Point => {
    const factor = 3.5 / (distance || 1);
    return [end[0] + (end[0] - other[0]) * factor, end[1] + (end[1] - other[1]) * factor];
  };
  return [line([past(a, b), past(b, a)]), arrowhead(a, past(a, b)), arrowhead(b, past(b, a))];
}

export const BALLOON_RADIUS = 2.7;

/** An item's number in the parts list. */
export function balloon(centre: Point, item: number): Shape[] {
  return [
    circle(centre, BALLOON_RADIUS, { width: 0.25, fill: 'paper' }),
    centred(centre, String(item), { bold: true }),
  ];
}

/** A datum's triangle on `foot`, and its boxed letter a little way off in the direction `away`. */
export function datumMark(foot: Point, away: Point, letter: string): Shape[] {
  const at = (along: number, across = 0): Point => [
    foot[0] + away[0] * along - away[1] * across,
    foot[1] + away[1] * along + away[0] * across,
  ];
  const height = frameHeight(TEXT_SIZE);
  const width = Math.max(height, textWidth(letter, TEXT_SIZE) + 2);
  const [x, y] = at(3.4 + (away[0] ? width : height) / 2);
  return [
    polygon([at(0, -1.2), at(0, 1.2), at(2)], { fill: 'ink' }),
    line([at(2), at(3.4)]),
    ...compartment([x - width / 2, y - height / 2], width, height, letter, TEXT_SIZE),
  ];
}

/** Places as near as may be to the wanted ones, in the same ascending order, and at least `gap` apart. */
export function spread(wanted: readonly number[], gap: number): number[] {
  // Runs of crowded places merge, and each run is centred on its members' wishes.
  const runs: { start: number; count: number }[] = [];
  for (const place of wanted) {
    let run = { start: place, count: 1 };
    for (let last = runs.at(-1); last && last.start + last.count * gap > run.start; last = runs.at(-1)) {
      runs.pop();
      const count = last.count + run.count;
      run = { start: (last.start * last.count + (run.start - last.count * gap) * run.count) / count, count };
    }
    runs.push(run);
  }
  return runs.flatMap(({ start, count }) => Array.from({ length: count }, (_, index) => start + index * gap));
}
