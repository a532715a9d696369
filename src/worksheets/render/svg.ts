import { plainNumber } from '../../core/message.js';
import { COLOURS, PENS, TEXT_SIZE, type Drawing, type Shape, type Style } from '../drawing/drawing.js';
import { lettered } from '../drawing/lettering.js';
import { escaped } from './markup.js';

function number(value: number): string {
  return plainNumber(value, 3);
}

function paint({ pen = 'thin', colour = 'ink', fill, width }: Style): string {
  const { dash, width: own } = PENS[pen];
  const stroke = pen === 'none' ? '' : ` stroke="${COLOURS[colour]}" stroke-width="${number(width ?? own)}"`;
  return ` fill="${fill ? COLOURS[fill] : 'none'}"${stroke}${dash.length > 0 ? ` stroke-dasharray="${dash.join(' ')}"` : ''}`;
}

function element(shape: Shape): string {
  if (shape.type === 'line') {
    const points = shape.points.map((point) => point.map(number).join(',')).join(' ');
    return `<${shape.closed ? 'polygon' : 'polyline'} points="${points}"${paint(shape)}/>`;
  }
  const [x, y] = (shape.type === 'circle' ? shape.centre : shape.at).map(number);
  if (shape.type === 'circle') return `<circle cx="${x}" cy="${y}" r="${number(shape.radius)}"${paint(shape)}/>`;
  const { size = TEXT_SIZE, anchor = 'start', colour = 'ink', bold, turned } = shape;
  const attributes = [
    `x="${x}" y="${y}" font-size="${number(size)}" fill="${COLOURS[colour]}"`,
    anchor !== 'start' && `text-anchor="${anchor}"`,
    bold && 'font-weight="bold"',
    turned && `transform="rotate(-90 ${x} ${y})"`,
  ];
  return `<text ${attributes.filter(Boolean).join(' ')}>${escaped(shape.text)}</text>`;
}

export const FONT_FAMILY = "Helvetica, Arial, 'Liberation Sans', sans-serif";

export function svgShapes(shapes: readonly Shape[]): string {
  return lettered(shapes).map(element).join('');
}

/** A drawing as SVG, at its size on paper. It stands as a file, or inside a page. */
export function renderSvg({ width, height, shapes }: Drawing, title = ''): string {
  const [w, h] = [number(width), number(height)];
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${w}mm" height="${h}mm" viewBox="0 0 ${w} ${h}"` +
    ` font-family="${FONT_FAMILY}" text-rendering="geometricPrecision" stroke-linejoin="round">` +
    `<title>${escaped(title)}</title><rect width="${w}" height="${h}" fill="${COLOURS.paper}"/>${svgShapes(shapes)}</svg>`
  );
}
