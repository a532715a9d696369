// What the plan and the sections share: the scale, and the marks for dimensions.
import { inLanguage, notation, plainNumber, type Language, type Message } from '../../core/message.js';
import { label, line, rectangle, TEXT_SIZE, type Point, type Shape } from '../drawing/drawing.js';
import { centred, dimensionLine } from '../drawing/marks.js';
import { textWidth } from '../drawing/metrics.js';

export interface Paper {
  /** Millimetres on paper for one unit of the part. */
  readonly factor: number;
  /** Such as `2:1`. */
  readonly scale: string;
  readonly decimals: number;
  readonly language: Language;
}

export const DIMENSION_SIZE = 2.6;
export const BOX_HEIGHT = 4;

export function numberOn({ decimals, language }: Paper, value: number): string {
  return notation(plainNumber(value, decimals))[language];
}

export function boxWidth(text: string): number {
  return textWidth(text, DIMENSION_SIZE) + 1.8;
}

/** A theoretically exact dimension, in its box. */
export function exactDimension([x, y]: Point, text: string, turned = false): Shape[] {
  const [dx, dy] = turned ? [BOX_HEIGHT / 2, boxWidth(text) / 2] : [boxWidth(text) / 2, BOX_HEIGHT / 2];
  return [
    rectangle({ left: x - dx, right: x + dx, top: y - dy, bottom: y + dy }, { fill: 'paper' }),
    centred([x, y], text, { size: DIMENSION_SIZE, turned }),
  ];
}

/** An upright dimension at `x`, between two points on the object. Its text goes beyond an end where it does not fit. */
export function heightDimension(x: number, a: Point, b: Point, text: string, isExact = false): Shape[] {
  const extension = ([from, y]: Point): Shape =>
    line([
      [from + Math.sign(x - from) * 0.8, y],
      [x + Math.sign(x - from) * 1.5, y],
    ]);
  const fits = Math.abs(a[1] - b[1]) > boxWidth(text) + 1;
  const y = fits ? (a[1] + b[1]) / 2 : Math.max(a[1], b[1]) + boxWidth(text) / 2 + 1;
  return [
    extension(a),
    extension(b),
    ...dimensionLine([x, a[1]], [x, b[1]]),
    ...(isExact
      ? exactDimension([x - 2.7, y], text, true)
      : [centred([x - 2, y], text, { size: DIMENSION_SIZE, turned: true })]),
  ];
}

export function viewTitle(at: Point, name: Message, paper: Paper): Shape {
  return label(at, `${inLanguage(name, paper.language)} (${paper.scale})`, {
    size: TEXT_SIZE * 1.15,
    bold: true,
    anchor: 'middle',
  });
}

/** A centre line that runs a little past both ends. */
export function centreLine(a: Point, b: Point): Shape[] {
  const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
  if (length < 0.1) return [];
  const [dx, dy] = [(1.5 * (b[0] - a[0])) / length, (1.5 * (b[1] - a[1])) / length];
  return [
    line(
      [
        [a[0] - dx, a[1] - dy],
        [b[0] + dx, b[1] + dy],
      ],
      { pen: length > 9 ? 'centre' : 'hatch' },
    ),
  ];
}
