import type { Row } from '../../core/span.js';
import { add, along, dot, ORIGIN, subtract, type Vector } from '../../core/vector.js';
import type { Body } from '../../frames/freedom.js';
import { WIDTH } from './active-set.js';
import type { Cones } from './cones.js';
import { place, rotate, type Pose } from './pose.js';

/** A `point` follows the pose, a `sliding` point the slide as well, and a `span` between two points only the rotation. */
export type ProbeKind = 'point' | 'sliding' | 'span';

/** Something measured that must come within a zone about its target. */
export interface Probe {
  readonly kind: ProbeKind;
  readonly measured: Vector;
  readonly target: Vector;
  /** Orthonormal directions in which the distance counts. */
  readonly normals: readonly Vector[];
  /** The diameter or width of the zone. */
  readonly allowed: number;
  /** True for a zone that must be kept, and false for one whose clearance is to be made greatest. */
  readonly rigid: boolean;
}

export function probe(
  kind: ProbeKind,
  measured: Vector,
  target: Vector,
  normals: readonly Vector[],
  allowed = 0,
  rigid = false,
): Probe {
  return { kind, measured, target, normals, allowed, rigid };
}

function positionOf({ kind, measured }: Probe, pose: Pose): Vector {
  if (kind === 'span') return rotate(pose.rotation, measured);
  return kind === 'point' ? place(pose, measured) : add(place(pose, measured), pose.slide);
}

/** From the middle of the zone to the probe. */
export function offsetOf(each: Probe, pose: Pose): Vector {
  const error = subtract(positionOf(each, pose), each.target);
  return each.normals.reduce((sum, normal) => along(sum, normal, dot(error, normal)), ORIGIN);
}

/** The least zone that holds the probe. */
export function deviationOf(each: Probe, pose: Pose): number {
  const error = subtract(positionOf(each, pose), each.target);
  let square = 0;
  for (const normal of each.normals) square += dot(error, normal) ** 2;
  return 2 * Math.sqrt(square);
}

/** The least clearance among the probes that are not rigid. */
export function marginOf(probes: readonly Probe[], pose: Pose): number {
  let margin = Infinity;
  for (const each of probes) if (!each.rigid) margin = Math.min(margin, each.allowed - deviationOf(each, pose));
  return margin;
}

/**
 * Fills `cones` with each probe's error, and its change under each of `motions`. With `perfect`, the changes are those
 * of a probe in the middle of its zone, for which a motion that does nothing gives exactly zero.
 */
export function linearise(
  cones: Cones,
  probes: readonly Probe[],
  pose: Pose,
  motions: readonly Row[],
  { centre, reach }: Body,
  perfect = false,
): void {
  cones.resize(probes.length, motions.length);
  const { starts, jacobian, residuals, radii, weights } = cones;
  let row = 0;
  for (let index = 0; index < probes.length; index++) {
    const each = probes[index]!;
    const position = positionOf(each, pose);
    const error = subtract(position, each.target);
    const shifts = each.kind === 'span' ? 0 : 1;
    const slides = each.kind === 'sliding' ? 1 : 0;
    let arm = shifts ? subtract(position, centre) : position;
    if (perfect) for (const normal of each.normals) arm = along(arm, normal, -dot(shifts ? error : position, normal));
    for (const n of each.normals) {
      const tx = (arm[1] * n[2] - arm[2] * n[1]) / reach;
      const ty = (arm[2] * n[0] - arm[0] * n[2]) / reach;
      const tz = (arm[0] * n[1] - arm[1] * n[0]) / reach;
      for (let j = 0; j < motions.length; j++) {
        const m = motions[j]!;
        let change = shifts * (n[0] * m[0]! + n[1] * m[1]! + n[2] * m[2]!) + tx * m[3]! + ty * m[4]! + tz * m[5]!;
        if (slides) change += n[0] * m[6]! + n[1] * m[7]! + n[2] * m[8]!;
        jacobian[row * WIDTH + j] = change;
      }
      residuals[row++] = dot(error, n);
    }
    starts[index + 1] = row;
    radii[index] = each.allowed / 2;
    weights[index] = each.rigid ? 0 : 0.5;
  }
}
