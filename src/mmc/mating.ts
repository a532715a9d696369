import { fromFloat, type Length } from '../core/length.js';
import { formula, say } from '../core/message.js';
import { dot, isParallel, norm, reject, subtract, type Vector } from '../core/vector.js';
import { nbr, step, type Step } from '../core/work.js';
import { isExternal, isRound, type Feature, type FeatureOfSize } from '../frames/part.js';

/** One hole, pin, slot or tab, with the boundary that its material never crosses. */
export interface MatingInstance {
  readonly feature: FeatureOfSize;
  readonly name: string;
  readonly at: Vector;
  readonly boundary: Length;
}

/** The distance between the exact axes or mid-planes of two parallel features. */
export function offsetBetween(a: { feature: Feature; at: Vector }, b: { at: Vector }): number {
  const between = subtract(b.at, a.at);
  return isRound(a.feature) ? norm(reject(between, a.feature.direction)) : Math.abs(dot(between, a.feature.direction));
}

/** True for a pin and a hole, or a tab and a slot, that point the same way. */
export function canMate(a: FeatureOfSize, b: FeatureOfSize): boolean {
  return isExternal(a) !== isExternal(b) && isRound(a) === isRound(b) && isParallel(a.direction, b.direction);
}

/**
 * Two features always assemble when their virtual conditions do not overlap (NBR 14646, 5.1.5). The clearance is
 * diametral: twice the least gap between the two surfaces.
 */
export function leastClearance(
  internal: MatingInstance,
  external: MatingInstance,
): { readonly value: Length; readonly work: Step } {
  const offset = fromFloat(offsetBetween(internal, external));
  const value = internal.boundary.minus(external.boundary).minus(offset.times(2));
  return {
    value,
    work: step(
      say('Least clearance, {0} in {1}', 'Folga mínima, {0} em {1}', external.feature.id, internal.feature.id),
      formula`V1 − V2 − 2·e = ${internal.boundary} − ${external.boundary} − 2·${offset} = ${value}`,
      nbr('5.1.5'),
    ),
  };
}
