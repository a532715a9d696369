// Convex outlines in a plane, and what is left of lines among them. This is all the solid modelling that a section needs.
import { range } from '../../core/groups.js';
import type { Point } from '../drawing/drawing.js';

/** Corners in the order of a positive turn. */
export type Convex = readonly Point[];
export type Segment = readonly [Point, Point];

/** Edges closer than this, in millimetres on paper, are the same. */
const HAIR = 1e-4;

function turn([ox, oy]: Point, [ax, ay]: Point, [bx, by]: Point): number {
  return (ax - ox) * (by - oy) - (ay - oy) * (bx - ox);
}

export function hull(points: readonly Point[]): Convex {
  const sorted = points
    .map(([x, y]): Point => [Number(x.toFixed(6)), Number(y.toFixed(6))])
    .toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const half = (ordered: readonly Point[]): Point[] => {
    const chain: Point[] = [];
    for (const point of ordered) {
      while (chain.length > 1 && turn(chain.at(-2)!, chain.at(-1)!, point) <= 1e-5) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.toReversed())];
}

export function edgesOf(outline: Convex): Segment[] {
  return outline.map((corner, index) => [corner, outline[(index + 1) % outline.length]!]);
}

function contains(outline: Convex, point: Point): boolean {
  return edgesOf(outline).every(([a, b]) => turn(a, b, point) >= 0);
}

function at([a, b]: Segment, share: number): Point {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
}

/** The stretches of a segment that `keep` accepts, judged between its crossings with `edges`. */
function stretches(segment: Segment, edges: readonly Segment[], keep: (point: Point) => boolean): Segment[] {
  const crossings = edges.flatMap(([a, b]) => {
    const [start, end] = [turn(a, b, segment[0]), turn(a, b, segment[1])];
    return start * end < 0 ? start / (start - end) : [];
  });
  const shares = [0, ...crossings.toSorted((a, b) => a - b), 1];
  const kept: [number, number][] = [];
  for (const [index, to] of shares.slice(1).entries()) {
    const from = shares[index]!;
    if (to - from < 1e-7 || !keep(at(segment, (from + to) / 2))) continue;
    const last = kept.at(-1);
    if (last && from - last[1] < 1e-6) last[1] = to;
    else kept.push([from, to]);
  }
  return kept.map(([from, to]) => [at(segment, from), at(segment, to)]);
}

/** The outline and the hatching of the union of `bodies`, less `voids`. */
export function cutFace(
  bodies: readonly Convex[],
  voids: readonly Convex[],
  pitch: number,
): { edges: Segment[]; hatching: Segment[] } {
  const edges = [...bodies, ...voids].flatMap(edgesOf);
  const isMetal = (point: Point): boolean =>
    bodies.some((body) => contains(body, point)) && !voids.some((gap) => contains(gap, point));
  const bounds =
    (edge: Segment) =>
    (point: Point): boolean => {
      const [dx, dy] = [edge[1][0] - edge[0][0], edge[1][1] - edge[0][1]];
      const step = (10 * HAIR) / Math.hypot(dx, dy);
      return (
        isMetal([point[0] - dy * step, point[1] + dx * step]) !== isMetal([point[0] + dy * step, point[1] - dx * step])
      );
    };
  const corners = bodies.flat();
  const [low, high] = range(corners.map(([x, y]) => x + y));
  const [top, bottom] = range(corners.map(([, y]) => y));
  const lines = Array.from({ length: Math.ceil((high - low) / pitch) }, (_, index): Segment => {
    const sum = low + (index + 0.5) * pitch;
    return [
      [sum - top, top],
      [sum - bottom, bottom],
    ];
  });
  return {
    edges: edges.flatMap((edge) => stretches(edge, edges, bounds(edge))),
    hatching: lines.flatMap((each) => stretches(each, edges, isMetal)),
  };
}
