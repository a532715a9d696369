// Blocks as strips: slices of a column that a page break never cuts.
import type { Language } from '../../core/message.js';
import type { Block, Cell, Document, Tone } from '../document.js';
import { label, line, placed, rectangle, type Colour, type Shape, type TextStyle } from '../drawing/drawing.js';
import { wrap } from '../drawing/metrics.js';
import { cellText, SIGNATURE_HINT, toned } from './cells.js';
import { columnWidths } from './columns.js';

export interface Strip {
  readonly height: number;
  readonly shapes: readonly Shape[];
  /** Stays on one page with the next. */
  readonly keep?: boolean;
  /** The table header to repeat, where this strip begins a page. */
  readonly header?: Strip;
}

export interface Column {
  readonly width: number;
  /** The tallest strip that a page holds. */
  readonly height: number;
  readonly language: Language;
  /** Makes a text fit for the font. */
  readonly encode: (text: string) => string;
}

const BODY = 3.1;
const SMALL = 2.8;
const LEADING = 1.35;
const PAD = 1.4;

const TONES: Readonly<Record<Tone, readonly [Colour, Colour]>> = {
  note: ['accent', 'shade'],
  warning: ['warning', 'warningTint'],
  good: ['good', 'goodTint'],
  bad: ['bad', 'badTint'],
};

function gap(height: number, keep = false): Strip {
  return { height, shapes: [], keep };
}

function lines(text: string, left: number, width: number, style: TextStyle & { size: number }): Strip[] {
  return wrap(text, width, style.size, style.bold).map((each) => ({
    height: style.size * LEADING,
    shapes: [label([left, style.size], each, style)],
  }));
}

export function stacked(strips: readonly Strip[]): Strip {
  let height = 0;
  const shapes = strips.flatMap((strip) => placed(strip.shapes, [0, (height += strip.height) - strip.height]));
  return { height, shapes };
}

function sideBySide(strips: readonly Strip[]): Strip {
  return { height: Math.max(0, ...strips.map(({ height }) => height)), shapes: strips.flatMap(({ shapes }) => shapes) };
}

function row(
  cells: readonly string[],
  widths: readonly number[],
  style: (column: number) => TextStyle,
  fill?: Colour,
): Strip {
  let right = 0;
  const content = sideBySide(
    cells.map((text, column) => {
      const width = widths[column]!;
      right += width;
      return stacked([
        gap(0.55),
        ...lines(text, right - width + PAD, width - 2 * PAD, { ...style(column), size: SMALL }),
        gap(0.55),
      ]);
    }),
  );
  const { height } = content;
  const back = fill ? [rectangle({ left: 0, top: 0, right, bottom: height }, { pen: 'none', fill })] : [];
  return {
    height,
    shapes: [
      ...back,
      ...content.shapes,
      line(
        [
          [0, height],
          [right, height],
        ],
        { colour: 'rule' },
      ),
    ],
  };
}

function tableStrips(header: readonly string[] | null, rows: readonly (readonly string[])[], width: number): Strip[] {
  const widths = columnWidths(header, rows, width, SMALL, 2 * PAD);
  const head = header && { ...row(header, widths, () => ({ bold: true }), 'shade'), keep: true };
  const style = (column: number): TextStyle => (head ? {} : column === 0 ? { colour: 'muted' } : { bold: true });
  const body = rows.map((cells, index) => ({
    ...row(cells, widths, style),
    header: head ?? undefined,
    keep: index < rows.length - 1 && (rows.length <= 8 || index === 0 || index === rows.length - 2),
  }));
  return [gap(1, true), ...(head ? [head] : []), ...body, gap(2.5)];
}

function paragraphStrips(text: string, tone: Tone | undefined, width: number): Strip[] {
  if (!tone) return [...lines(text, 0, width, { size: BODY }), gap(1.8)];
  const [bar, fill] = TONES[tone];
  const bold = tone === 'good' || tone === 'bad';
  const { height, shapes } = stacked([gap(1.2), ...lines(text, 3, width - 5, { size: BODY, bold }), gap(1.2)]);
  const box = (right: number, colour: Colour): Shape =>
    rectangle({ left: 0, top: 0, right, bottom: height }, { pen: 'none', fill: colour });
  return [{ height, shapes: [box(width, fill), box(0.8, bar), ...shapes] }, gap(1.8)];
}

function figureStrip(block: Extract<Block, { type: 'figure' }>, column: Column): Strip {
  const drawing = block.draw(column.language);
  const shapes = drawing.shapes.map((shape) =>
    shape.type === 'text' ? { ...shape, text: column.encode(shape.text) } : shape,
  );
  const factor = Math.min(1, column.width / drawing.width, (column.height - 25) / drawing.height);
  return { height: drawing.height * factor + 2, shapes: placed(shapes, [0, 0], factor) };
}

export function stripsOf(block: Block, column: Column): Strip[] {
  const { width, language } = column;
  const text = (cell: Cell): string => column.encode(cellText(cell, language));
  switch (block.type) {
    case 'heading': {
      const isMain = block.level === 1;
      const title = lines(text(block.text), 0, width, {
        size: isMain ? 4.4 : 3.5,
        bold: true,
        colour: isMain ? 'ink' : 'accent',
      });
      const rule = {
        height: 2.5,
        shapes: [
          line(
            [
              [0, 0.3],
              [width, 0.3],
            ],
            { pen: 'outline' },
          ),
        ],
      };
      return [{ ...stacked([gap(isMain ? 4 : 2), ...title, isMain ? rule : gap(1.2)]), keep: true }];
    }
    case 'paragraph':
      return paragraphStrips(toned(text(block.text), block.tone, language), block.tone, width);
    case 'list':
      return [
        ...block.items.map((item, index) => {
          const { height, shapes } = stacked([...lines(text(item), 6, width - 6, { size: BODY }), gap(0.6)]);
          return {
            height,
            shapes: [
              label([4.5, BODY], block.ordered ? `${index + 1}.` : '•', { size: BODY, anchor: 'end' }),
              ...shapes,
            ],
          };
        }),
        gap(1.5),
      ];
    case 'facts':
      return tableStrips(
        null,
        block.rows.map((cells) => cells.map(text)),
        width,
      );
    case 'table':
      return tableStrips(
        block.header.map(text),
        block.rows.map((cells) => cells.map(text)),
        width,
      );
    case 'figure':
      return [{ ...figureStrip(block, column), keep: block.text !== undefined }];
    case 'beside': {
      const half = { ...column, width: (width - 6) / 2 };
      const [left, right] = [block.left, block.right].map((blocks) =>
        stacked(blocks.flatMap((each) => stripsOf(each, half))),
      );
      const both = sideBySide([left!, { ...right!, shapes: placed(right!.shapes, [half.width + 6, 0]) }]);
      return both.height < column.height
        ? [both]
        : [...block.left, ...block.right].flatMap((each) => stripsOf(each, column));
    }
  }
}

export function titleStrip({ title, fields, signatures = [] }: Document, { width, language, encode }: Column): Strip {
  const text = (cell: Cell): string => encode(cellText(cell, language));
  const boxes = (cells: readonly ((left: number, inner: number) => Strip[])[]): Strip => {
    const each = width / cells.length;
    const { height, shapes } = sideBySide(
      cells.map((cell, index) => stacked([gap(1.2), ...cell(index * each + 2.5, each - 5), gap(1.4)])),
    );
    const borders = cells.map((_, index) =>
      rectangle({ left: index * each, top: 0, right: (index + 1) * each, bottom: height }, { width: 0.3 }),
    );
    return { height, shapes: [...borders, ...shapes] };
  };
  const caption = (cell: Cell, left: number, inner: number): Strip[] =>
    lines(text(cell), left, inner, { size: 2.4, colour: 'muted' });
  return stacked([
    boxes([(left, inner) => [gap(1), ...lines(text(title), left, inner, { size: 5.4, bold: true }), gap(0.6)]]),
    boxes(
      fields.map(([name, value]) => (left, inner) => [
        ...caption(name, left, inner),
        ...lines(text(value), left, inner, { size: BODY }),
      ]),
    ),
    boxes(
      signatures.map((role) => (left, inner) => [
        ...caption(role, left, inner),
        {
          height: 9,
          shapes: [
            line(
              [
                [left, 8.6],
                [left + inner, 8.6],
              ],
              { colour: 'rule' },
            ),
          ],
        },
        ...caption(SIGNATURE_HINT, left, inner),
      ]),
    ),
    gap(3),
  ]);
}
