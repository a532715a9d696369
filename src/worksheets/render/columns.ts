import { range } from '../../core/groups.js';
import { textWidth } from '../drawing/metrics.js';
import { LONGEST_UNBROKEN } from './cells.js';

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Widths that add up to `total`: each column gets its longest word, and the rest goes where lines would wrap. */
export function columnWidths(
  header: readonly string[] | null,
  rows: readonly (readonly string[])[],
  total: number,
  size: number,
  padding: number,
): number[] {
  const widest = (texts: readonly string[], bold: boolean): number =>
    range([0, ...texts.map((text) => textWidth(text, size, bold))])[1] + padding;
  const demands = (header ?? rows[0] ?? []).map((_, column) => {
    const cells = rows.map((row) => row[column] ?? '');
    const name = header?.[column] ?? '';
    const words = cells.flatMap((cell) => (cell.length <= LONGEST_UNBROKEN ? cell : cell.split(' ')));
    return {
      least: Math.min(total / 3, Math.max(widest(words, !header), widest(name.split(' '), true))),
      most: Math.min(total, Math.max(widest(cells, !header), widest([name], true))),
    };
  });
  const [least, most] = [sum(demands.map((each) => each.least)), sum(demands.map((each) => each.most))];
  if (most <= total) return demands.map((each) => (each.most * total) / most);
  if (least >= total) return demands.map((each) => (each.least * total) / least);
  return demands.map((each) => each.least + ((each.most - each.least) * (total - least)) / (most - least));
}
