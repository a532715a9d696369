import { line, type Box, type Point, type Shape } from '../drawing/drawing.js';
import { arrowhead, balloon, BALLOON_RADIUS, spread } from '../drawing/marks.js';

/** A row of balloons above the plate, each with a leader to its item. */
export function balloonRow(items: readonly { readonly item: number; readonly tip: Point }[], plate: Box): Shape[] {
  const targets = items.toSorted((a, b) => a.tip[0] - b.tip[0]);
  const wanted = targets.map(({ tip }) => Math.max(tip[0] - 4, plate.left + BALLOON_RADIUS + 1));
  const centres = spread(wanted, 2 * BALLOON_RADIUS + 1).map((x): Point => [x, plate.top - 6]);
  const length = (from: number, to: number): number =>
    Math.hypot(centres[from]![0] - targets[to]!.tip[0], centres[from]![1] - targets[to]!.tip[1]);
  // Two leaders that cross are shorter once swapped.
  for (let swapped = true; swapped;) {
    swapped = false;
    for (let next = 1; next < centres.length; next++) {
      if (length(next - 1, next) + length(next, next - 1) > length(next, next) + length(next - 1, next - 1) - 1e-6)
        continue;
      targets.splice(next - 1, 2, targets[next]!, targets[next - 1]!);
      swapped = true;
    }
  }
  return targets.flatMap(({ item, tip }, index) => {
    const [x, y] = centres[index]!;
    const share = BALLOON_RADIUS / length(index, index);
    return [
      line([[x + (tip[0] - x) * share, y + (tip[1] - y) * share], tip]),
      arrowhead(tip, [x, y]),
      ...balloon([x, y], item),
    ];
  });
}
