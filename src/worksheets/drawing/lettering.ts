import { CAP_HEIGHT, circle, label, line, TEXT_SIZE, textLead, type Point, type Shape, type Text } from './drawing.js';
import { textWidth } from './metrics.js';
import { glyphOf } from './symbols.js';

/** Control characters and line breaks, which no output may be handed. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\u202A-\u202E\u2066-\u2069\uFFFE\uFFFF]/gu, ' ');
}

function letter(shape: Text): Shape[] {
  const { at, size = TEXT_SIZE, bold, turned, colour } = shape;
  const text = printable(shape.text);
  if (!Array.from(text).some(glyphOf)) return [{ ...shape, text }];
  const point = (along: number, up: number): Point =>
    turned ? [at[0] - up, at[1] - along] : [at[0] + along, at[1] - up];
  const stroke = { colour, width: size * (bold ? 0.095 : 0.07) };
  const shapes: Shape[] = [];
  let [x, run] = [-textLead(shape), ''];
  const flush = (): void => {
    const indent = textWidth(/^ */.exec(run)?.[0] ?? '', size, bold);
    if (run.trim()) shapes.push({ ...shape, at: point(x + indent, 0), text: run.trim(), anchor: 'start' });
    x += textWidth(run, size, bold);
    run = '';
  };
  for (const character of text) {
    const glyph = glyphOf(character);
    if (!glyph) {
      run += character;
      continue;
    }
    flush();
    const onGlyph = ([along, up]: readonly [number, number]): Point => point(x + along * size, up * size);
    shapes.push(...glyph.strokes.map((points) => line(points.map(onGlyph), stroke)));
    for (const [along, up, radius] of glyph.circles) {
      shapes.push(circle(onGlyph([along, up]), radius * size, stroke));
      const style = { size: size * 0.72, anchor: 'middle', bold, turned, colour } as const;
      if (glyph.letter) shapes.push(label(onGlyph([along, up - (0.72 * CAP_HEIGHT) / 2]), glyph.letter, style));
    }
    x += glyph.advance * size;
  }
  flush();
  return shapes;
}

/** The same shapes, with every symbol in their texts turned into strokes. */
export function lettered(shapes: readonly Shape[]): Shape[] {
  return shapes.flatMap((shape) => (shape.type === 'text' ? letter(shape) : shape));
}
