import { say, type Language } from '../../core/message.js';
import { paragraph, type Block, type Document } from '../document.js';
import { label, placed, type Shape } from '../drawing/drawing.js';
import { shortened } from '../drawing/metrics.js';
import { glyphOf } from '../drawing/symbols.js';
import { cellText } from '../render/cells.js';
import { stripsOf, titleStrip, type Column, type Strip } from '../render/strips.js';

/** A4, in millimetres. */
export const PAGE = { width: 210, height: 297, margin: 15 } as const;

/** What the standard fonts have: Windows-1252. */
const NOT_IN_FONT = /[^\x20-\x7E\xA0-\xFF€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]/gu;

const ESCAPES = say(
  'Characters that the font of this PDF lacks are shown by their Unicode number, as in [U+4E2D]. The HTML output shows them as they are.',
  'Caracteres ausentes da fonte deste PDF aparecem pelo seu número Unicode, como em [U+4E2D]. A saída em HTML os mostra como são.',
);

/** A figure stays with the line or the figure before it. */
function bodyStrips(blocks: readonly Block[], column: Column): Strip[] {
  return blocks.flatMap((block, index) => {
    const leadsFigure = blocks[index + 1]?.type === 'figure' && (block.type === 'paragraph' || block.type === 'figure');
    return stripsOf(block, column).map((strip) => (leadsFigure ? { ...strip, keep: true } : strip));
  });
}

function paginate(strips: readonly Strip[], height: number): Shape[][] {
  const pages: Shape[][] = [[]];
  let y = 0;
  const put = (strip: Strip): void => {
    for (const shape of placed(strip.shapes, [PAGE.margin, PAGE.margin + y])) pages.at(-1)!.push(shape);
    y += strip.height;
  };
  for (const [index, strip] of strips.entries()) {
    // As much of a chain of kept strips as one page can hold stays together.
    let needed = strip.height;
    for (let next = index + 1; strips[next - 1]?.keep && needed + (strips[next]?.height ?? height) <= height; next++) {
      needed += strips[next]!.height;
    }
    const isGap = strip.shapes.length === 0 && !strip.keep;
    if (y > 0 && !isGap && y + (strips[index - 1]?.keep ? strip.height : needed) > height) {
      pages.push([]);
      y = 0;
      if (strip.header) put(strip.header);
    }
    put(strip);
  }
  return pages;
}

/** A document laid out as the shapes of each page. */
export function pagesOf(document: Document, language: Language): Shape[][] {
  let hasEscapes = false;
  const encode = (text: string): string =>
    text
      .normalize('NFC')
      .replace(/−/g, '–')
      .replace(/μ/g, 'µ')
      .replace(NOT_IN_FONT, (character) => {
        if (glyphOf(character)) return character;
        hasEscapes = true;
        return `[U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]`;
      });
  const column: Column = {
    width: PAGE.width - 2 * PAGE.margin,
    height: PAGE.height - 2 * PAGE.margin - 3,
    language,
    encode,
  };
  const strips = [titleStrip(document, column), ...bodyStrips(document.blocks, column)];
  const pages = paginate(
    hasEscapes ? [...strips, ...stripsOf(paragraph(ESCAPES, 'note'), column)] : strips,
    column.height,
  );
  const style = { size: 2.4, colour: 'muted' } as const;
  const title = shortened(encode(cellText(document.title, language)), 150, style.size);
  const y = PAGE.height - 10;
  return pages.map((shapes, index) => [
    ...shapes,
    label([PAGE.margin, y], `gaugewright · ${title}`, style),
    label([PAGE.width - PAGE.margin, y], `${index + 1} / ${pages.length}`, { ...style, anchor: 'end' }),
  ]);
}
