// CSV and its kin. Most lines have no quote, and take a path as short as a bare split.
import type { Table, TableRow } from './table.js';

/** A quote that is not closed within this many characters is a stray one, and must not swallow the rows after it. */
const LONGEST_QUOTED = 10_000;

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** The cells of a row that has quotes, and where it ends. */
function quotedRow(text: string, start: number, delimiter: string, quoted: RegExp): [string[], number] {
  const cells: string[] = [];
  let end = endOfLine(text, start);
  for (let at = start; ; at++) {
    quoted.lastIndex = at;
    const match = quoted.exec(text);
    if (match) {
      cells.push(match[1]!.replaceAll('""', '"'));
      at = quoted.lastIndex;
      if (at > end) end = endOfLine(text, at);
    } else {
      const from = at;
      while (at < end && text[at] !== delimiter) at++;
      cells.push(text.slice(from, at));
    }
    if (at >= end) return [cells, end];
  }
}

function countLines(text: string): number {
  let count = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

function* rowsOf(text: string, delimiter: string): Generator<TableRow> {
  const quoted = new RegExp(` {0,99}"((?:[^"]|""){0,${LONGEST_QUOTED}})" {0,99}(?=[${delimiter}\\r\\n]|$)`, 'y');
  for (let start = 0, line = 1; start < text.length;) {
    const end = endOfLine(text, start);
    const plain = text.slice(start, end);
    if (plain.includes('"')) {
      const [cells, last] = quotedRow(text, start, delimiter, quoted);
      yield { line, cells };
      line += last > end ? countLines(text.slice(start, last)) : 1;
      start = last + 1;
    } else {
      if (end > start) yield { line, cells: plain.split(delimiter) };
      line++;
      start = end + 1;
    }
  }
}

/** The text as a table under each delimiter that it might have. */
export function delimitedTables(contents: string): Table[] {
  // A carriage return before a line feed is trimmed with its cell; one on its own ends a line.
  const text = contents.replace(/\r(?!\n)/g, '\n');
  const capacity = countLines(text);
  return ['\t', ';', ',', '|'].map((delimiter) => ({ capacity, rows: () => rowsOf(text, delimiter) }));
}
