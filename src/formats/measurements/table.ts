/** A workbook's numbers stay numbers, so that no decimal mark has to be guessed for them. */
export type Cell = string | number;

export interface TableRow {
  /** Counted from 1. */
  readonly line: number;
  readonly cells: readonly Cell[];
}

export interface Table {
  /** At least the number of rows. */
  readonly capacity: number;
  /** Starts again from the top on each call. */
  rows(): Iterable<TableRow>;
}

export function textOf(cell: Cell | undefined): string {
  return typeof cell === 'string' ? cell.trim() : String(cell ?? '');
}
