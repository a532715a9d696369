import type { Language } from '../../core/message.js';
import type { Block, Cell, Document } from '../document.js';
import { cellText, toned } from './cells.js';

/** A longer cell pushes the rest of its own row along, and does not widen its column. */
const WIDEST_COLUMN = 64;

function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce(
      (widest, row) => (row[column]!.length > WIDEST_COLUMN ? widest : Math.max(widest, row[column]!.length)),
      0,
    ),
  );
  return rows.map((row) => `  ${row.map((cell, column) => cell.padEnd(widths[column]!)).join('  ')}`.trimEnd());
}

function paragraphs(block: Block, language: Language): string[] {
  const text = (cell: Cell): string => cellText(cell, language);
  switch (block.type) {
    case 'heading':
      return [`${text(block.text)}\n${(block.level === 1 ? '=' : '-').repeat(Math.min(100, text(block.text).length))}`];
    case 'paragraph':
      return [toned(text(block.text), block.tone, language)];
    case 'list':
      return [block.items.map((item, index) => `  ${block.ordered ? `${index + 1}.` : '-'} ${text(item)}`).join('\n')];
    case 'facts':
      return [columns(block.rows.map((row) => row.map(text))).join('\n')];
    case 'table':
      return [columns([block.header, ...block.rows].map((row) => row.map(text))).join('\n')];
    case 'figure':
      return block.text === undefined ? [] : [`  ${text(block.text)}`];
    case 'beside':
      return [...block.left, ...block.right].flatMap((each) => paragraphs(each, language));
  }
}

/** A document as plain text, for a terminal. */
export function renderText({ title, fields, blocks }: Document, language: Language = 'en'): string {
  const details = fields
    .map(([name, value]) => `${cellText(name, language)}: ${cellText(value, language)}`)
    .join(' · ');
  const head = [cellText(title, language), details].filter(Boolean).join('\n');
  return `${[head, ...blocks.flatMap((block) => paragraphs(block, language))].filter(Boolean).join('\n\n')}\n`;
}
