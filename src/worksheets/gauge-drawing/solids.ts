// Each element as a few convex solids, in the gauge's axes. Only the gauging surfaces are exact: the rest is a suggestion.
import {
  add,
  along,
  cross,
  crossAxes,
  dot,
  isParallel,
  norm,
  reject,
  scale,
  subtract,
  unit,
  X,
  Z,
  type Vector,
} from '../../core/vector.js';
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
}

export interface Bench {
  /** The height of the plate's top, and its thickness before any deep element adds to it. */
  readonly top: number;
  readonly thickness: number;
  readonly centre: Vector;
}

type Geometry = Omit<Piece, 'item' | 'index' | 'at'>;

const TOUCHING = 1e-6;

function cylinder(role: Solid['role'], [from, to]: readonly [Vector, Vector], diameter: number): Solid {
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
function standing({ role, points }: Solid, { top }: Bench): Solid {
  return { role, points: [...points, ...points.map(([x, y]): Vector => [x, y, top])] };
}

export function workingLength({ element, size }: ViewItem): number {
  return element.length?.toNumber() ?? 1.5 * size;
}

function spanAt(point: Vector, direction: Vector, size: number): [Vector, Vector] {
  return [along(point, direction, -size / 2), along(point, direction, size / 2)];
}

/** The heights of an upright element's ends. With no length, it stands on its place. */
export function uprightEnds(item: ViewItem, [, , z]: Vector): [number, number] {
  const end = z + workingLength(item) * (item.element.length || !entersPart(item.shape) ? item.direction[2] : 1);
  return [Math.min(z, end), Math.max(z, end)];
}

function upright(item: ViewItem, at: Vector, bench: Bench): Geometry {
  const { size, element, shape, across } = item;
  const [bottom, top] = uprightEnds(item, at);
  const point = (z: number): Vector => [at[0], at[1], z];
  const round = (role: Solid['role'], from: number, to: number, diameter: number): Solid =>
    cylinder(role, [point(from), point(to)], diameter);
  const foot = Math.min(bottom, bench.top);
  const shank = Math.min(bench.thickness * 0.8, 3 * size);
  const solids: Solid[] = [];
  if (!entersPart(shape)) {
    if (top > bench.top + TOUCHING) solids.push(round('body', bench.top, top, size * 1.3 + bench.thickness / 2));
    solids.push(round('void', bottom, Math.max(top, bench.top), size));
  } else if (element.mount === 'sliding') {
    const end = foot - bench.thickness - size / 3;
    solids.push(round('insert', end, top, size), round('insert', end - size, end, size * 1.3));
  } else {
    const side = across ? cross(Z, across) : X;
    const corners = across && [...spanAt(at, across, size), ...spanAt(at, side, size / 2)];
    const head: Solid = corners
      ? {
          role: 'insert',
          points: corners.flatMap(([x, y]): Vector[] => [
            [x, y, foot],
            [x, y, top],
          ]),
        }
      : round('insert', foot, top, size);
    solids.push(head, round('insert', foot - shank, foot, size * (across ? 0.4 : 0.7)));
    // A projected zone lies behind the datum face, so its pin stands in a pocket.
    if (foot < bench.top - TOUCHING) solids.push(round('void', foot, bench.top, size * 2));
  }
  return {
    solids,
    axis: [point(entersPart(shape) ? foot - shank : bottom), point(Math.max(top, bench.top))],
    span: spanAt(point(top), X, size),
    heights: element.length ? [bottom, top] : undefined,
  };
}

/** A pin or bush that comes from the side or from above, through a guide or in a post of its own. */
function guided(item: ViewItem, at: Vector, bench: Bench): Geometry {
  const { size, element, shape } = item;
  const length = workingLength(item);
  const middle = along(at, item.direction, length / 2);
  const isUpright = isParallel(item.direction, Z);
  const leaning =
    isUpright || Math.abs(item.direction[2]) > 0.2
      ? item.direction[2]
      : dot(subtract(middle, bench.centre), item.direction);
  const outward = scale(item.direction, leaning < -TOUCHING ? -1 : 1);
  const point = (distance: number): Vector => along(middle, outward, distance);
  const [u, v] = crossAxes(outward);
  const post = (from: number, to: number): Solid => {
    const body = block('body', middle, [
      [outward, from, to],
      [u, -size, size],
      [v, -size, size],
    ]);
    return Math.abs(outward[2]) > 0.2 ? body : standing(body, bench);
  };
  const sideways = isUpright || Math.abs(outward[1]) > 0.9 ? X : unit(cross(outward, [0, 1, 0]));
  if (!entersPart(shape)) {
    const axis = [point(-length / 2), point(length / 2)] as const;
    return {
      solids: [post(-length / 2, length / 2), cylinder('void', axis, size)],
      axis,
      span: spanAt(axis[0], sideways, size),
    };
  }
  const face = Math.max(length / 2, (element.guide?.overhang?.toNumber() ?? 0) - length / 2);
  const back = face + (element.guide?.length?.toNumber() ?? 1.5 * size);
  const handle =
    element.mount === 'sliding'
      ? [cylinder('insert', [point(back + size / 3), point(back + size * 1.3)], size * 1.3)]
      : [];
  const axis = [point(-length / 2), point(back + (handle.length > 0 ? size / 3 : 0))] as const;
  return {
    solids: [post(face, back), cylinder('insert', axis, size), ...handle],
    axis,
    span: spanAt(point(-length / 3), sideways, size),
  };
}

/** A blade, or the two jaws of a slot. `run` and `rise` are its directions within its mid-plane. */
function flat(item: ViewItem, at: Vector, bench: Bench): Geometry {
  const { size, feature, element } = item;
  const normal = item.across ?? item.direction;
  const level = norm(reject(normal, Z)) < 1e-3;
  const first = isRound(feature) ? item.direction : (item.along ?? (level ? X : unit(cross(Z, normal))));
  const middle = isRound(feature) ? along(at, first, workingLength(item) / 2) : at;
  const [run, rise] = [
    { direction: first, extent: isRound(feature) ? workingLength(item) : element.length?.toNumber() },
    { direction: cross(normal, first), extent: isRound(feature) ? 2 * size : feature.depth?.toNumber() },
  ].toSorted((a, b) => Math.round(1e3 * (Math.abs(a.direction[2]) - Math.abs(b.direction[2]))));
  const up = scale(rise!.direction, rise!.direction[2] < 0 ? -1 : 1);
  const [half, height] = [(run!.extent ?? 3 * size) / 2, rise!.extent ?? 2 * size];
  const stands = up[2] > 0.2;
  const plate = stands ? (bench.top - middle[2]) / up[2] : -height / 2;
  const tip = stands && !rise!.extent && plate <= TOUCHING ? Math.max(height / 2, plate + height) : height / 2;
  const slab = (role: Solid['role'], from: number, to: number, foot: number, end = tip): Solid =>
    block(role, middle, [
      [normal, from, to],
      [run!.direction, -half, half],
      [up, foot, end],
    ]);
  const jaw = Math.max(size * 0.6, bench.thickness / 2);
  // An inclined root must be long enough for its upper corner to reach the plate too.
  const root = (reach: number): number =>
    Math.min(plate, -height / 2) - (stands ? (reach * Math.abs(normal[2])) / up[2] : 0);
  const solids = entersPart(item.shape)
    ? [slab('insert', -size / 2, size / 2, root(size / 2) - (stands ? bench.thickness / 3 : 0))]
    : [
        slab('body', -size / 2 - jaw, size / 2 + jaw, root(size / 2 + jaw)),
        slab('void', -size / 2, size / 2, Math.min(plate, -height / 2), Math.max(tip, plate)),
      ];
  if (!stands) {
    const reach = size / 2 + (entersPart(item.shape) ? 0 : jaw);
    solids.push(
      standing(
        block('body', middle, [
          [normal, -reach, reach],
          [run!.direction, half, half + 2 * jaw],
          [up, -height / 2, height / 2],
        ]),
        bench,
      ),
    );
  }
  const open = stands ? along(middle, up, tip) : along(middle, run!.direction, -half);
  const closed = stands ? along(middle, up, Math.min(plate, -height / 2)) : along(middle, run!.direction, half);
  return { solids, axis: [closed, open], span: spanAt(open, normal, size) };
}

export function isUprightRound({ feature, shape, direction }: ViewItem): boolean {
  return isRound(feature) && shape !== 'two-planes' && isParallel(direction, Z);
}

export function pieceOf(item: ViewItem, index: number, bench: Bench): Piece {
  const at = item.places[index]!;
  const isDetached = item.element.mount === 'sliding' && uprightEnds(item, at)[0] > bench.top + TOUCHING;
  const shape =
    !isRound(item.feature) || item.shape === 'two-planes'
      ? flat
      : isUprightRound(item) && !isDetached
        ? upright
        : guided;
  return { item, index, at, ...shape(item, at, bench) };
}
