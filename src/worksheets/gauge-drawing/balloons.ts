import { line, type Box, type Point, type Shape } from '../drawing/drawing.js';
import { arrowhead, balloon, BALLOON_RADIUS, spread } from '../drawing/marks.js';

interface Target {
  readonly item: number;
  readonly tip: Point;
}

function withLeader([x, y]: Point, { item, tip }: Target): Shape[] {
  const share = BALLOON_RADIUS / Math.hypot(tip[0] - x, tip[1] - y);
  return [
    line([[x + (tip[0] - x) * share, y + (tip[1] - y) * share], tip]),
    arrowhead(tip, [x, y]),
    ...balloon([x, y], item),
  ];
}

function balloonRow(items: readonly Target[], plate: Box): Shape[] {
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
  return targets.flatMap((target, index) => withLeader(centres[index]!, target));
}

/** A leader from the row above the plate is no longer than this, where its item has room beside it. */
const LONGEST_LEADER = 30;
const BESIDE: readonly Point[] = [
  [-7, -7],
  [-4, -9],
  [-10, -5],
  [8, -8],
  [-12, -12],
];

/** A balloon for each item, with its leader. `obstacles` are the elements, which a balloon must not cover. */
export function balloonsFor(items: readonly Target[], plate: Box, obstacles: readonly Box[]): Shape[] {
  const taken = [...obstacles];
  const clear = BALLOON_RADIUS + 1.5;
  const around = ([x, y]: Point): Box => ({ left: x - clear, right: x + clear, top: y - clear, bottom: y + clear });
  const isFree = ({ left, right, top, bottom }: Box): boolean =>
    left > plate.left &&
    right < plate.right &&
    top > plate.top &&
    taken.every((box) => left > box.right || right < box.left || top > box.bottom || bottom < box.top);
  const near: Shape[] = [];
  const far = items.filter((target) => {
    const [x, y] = target.tip;
    const centre =
      y - plate.top > LONGEST_LEADER &&
      BESIDE.map(([dx, dy]): Point => [x + dx, y + dy]).find((each) => isFree(around(each)));
    if (!centre) return true;
    taken.push(around(centre));
    near.push(...withLeader(centre, target));
    return false;
  });
  return [...near, ...balloonRow(far, plate)];
}
