// An element is a few convex solids, in the gauge's axes. Only the gauging surfaces are exact: the rest is a suggestion.
import { add, along, crossAxes, isParallel, scale, subtract, unit, Z, type Vector } from '../../core/vector.js';
import { isRound } from '../../frames/part.js';
import { entersPart } from '../../gauges/gauge.js';
import type { ViewItem } from './view.js';

/** An `insert` is a pin or blade, which a section does not hatch. A `body` is hatched, less every `void`. */
export interface Solid {
  readonly role: 'insert' | 'body' | 'void';
  readonly points: readonly Vector[];
  /** Set for an upright cylinder, which a plan shows as a true circle. */
  readonly radius?: number;
}

export interface Piece {
  readonly item: ViewItem;
  readonly index: number;
  /** The point whose place is dimensioned. */
  readonly at: Vector;
  readonly solids: readonly Solid[];
  /** The centre line, and the two points between which the size is taken. */
  readonly axis: readonly [Vector, Vector];
  readonly span: readonly [Vector, Vector];
  /** The heights of the working length's ends, for an upright element whose length is known. */
  readonly heights?: readonly [number, number];
  /** The heights of the bridge that carries it, where it comes from above. */
  readonly bridge?: readonly [number, number];
}

export interface Bench {
  /** The height of the plate's top, and its thickness before any deep element adds to it. */
  readonly top: number;
  readonly thickness: number;
  readonly centre: Vector;
  /** How far the upright elements reach from that centre. */
  readonly reach: number;
}

export type Geometry = Omit<Piece, 'item' | 'index' | 'at'>;

export function cylinder(role: Solid['role'], [from, to]: readonly [Vector, Vector], diameter: number): Solid {
  const direction = unit(subtract(to, from));
  const [u, v] = crossAxes(direction);
  const sides = isParallel(direction, Z) ? 4 : 32;
  const rim = Array.from({ length: sides }, (_, index) => {
    const angle = (2 * Math.PI * index) / sides;
    return add(scale(u, (Math.cos(angle) * diameter) / 2), scale(v, (Math.sin(angle) * diameter) / 2));
  });
  return {
    role,
    points: [from, to].flatMap((end) => rim.map((offset) => add(end, offset))),
    radius: sides === 4 ? diameter / 2 : undefined,
  };
}

type Extent = readonly [direction: Vector, from: number, to: number];

export function block(role: Solid['role'], origin: Vector, extents: readonly Extent[]): Solid {
  const points = extents.reduce<Vector[]>(
    (corners, [direction, from, to]) =>
      corners.flatMap((corner) => [along(corner, direction, from), along(corner, direction, to)]),
    [origin],
  );
  return { role, points };
}

/** A body carried down to the plate. */
export function standing({ role, points }: Solid, { top }: Bench): Solid {
  return { role, points: [...points, ...points.map(([x, y]): Vector => [x, y, top])] };
}

export function workingLength({ element, size }: ViewItem): number {
  return element.length?.toNumber() ?? 1.5 * size;
}

export function spanAt(point: Vector, direction: Vector, size: number): [Vector, Vector] {
  return [along(point, direction, -size / 2), along(point, direction, size / 2)];
}

/** The heights of an upright element's ends. With no length, it stands on its place. */
export function uprightEnds(item: ViewItem, [, , z]: Vector): [number, number] {
  const end = z + workingLength(item) * (item.element.length || !entersPart(item.shape) ? item.direction[2] : 1);
  return [Math.min(z, end), Math.max(z, end)];
}

export function isUprightRound({ feature, shape, direction }: ViewItem): boolean {
  return isRound(feature) && shape !== 'two-planes' && isParallel(direction, Z);
}
