import type { Length } from '../core/length.js';

/** A standard's table by size step. Cells are split by spaces; `_`, or a column that ends early, is undefined. */
export interface Table {
  /** The upper end of each step, which belongs to it. */
  readonly steps: string;
  readonly columns: Readonly<Record<string, string>>;
}

export interface SizeStep {
  readonly index: number;
  readonly over: number;
  readonly upTo: number;
}

export function sizeStep(table: Table, size: Length): SizeStep | undefined {
  const ends = table.steps.split(' ').map(Number);
  const index = ends.findIndex((end) => size.lte(end));
  return index < 0 ? undefined : { index, over: ends[index - 1] ?? 0, upTo: ends[index]! };
}

export function cell(table: Table, column: string, size: Length): number | undefined {
  const text = table.columns[column]?.split(' ')[sizeStep(table, size)?.index ?? -1];
  return text === undefined || text === '_' ? undefined : Number(text);
}

/** The sizes over which a column is defined, or undefined where there is no such column. */
export function definedRange(table: Table, column: string): [number, number] | undefined {
  const cells = table.columns[column]?.split(' ');
  if (!cells) return undefined;
  const ends = table.steps.split(' ').map(Number);
  return [ends[cells.findIndex((text) => text !== '_') - 1] ?? 0, ends[cells.length - 1]!];
}
