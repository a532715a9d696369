import { larger, smaller, type Length } from '../core/length.js';
import { controlsOf } from '../frames/control.js';
import type { FeatureOfSize, Part } from '../frames/part.js';
import { isSound } from '../frames/rules/drawing-errors.js';
import { reciprocityLimit } from './evaluate-zone.js';

/** The limits that a size must keep. Ⓡ moves one of them to the virtual size: the nearest, where several frames have it. */
export function permittedSizes(part: Part, feature: FeatureOfSize): { readonly min: Length; readonly max: Length } {
  const { min, max } = feature.limits;
  const moved = controlsOf(feature).flatMap(
    (control) => (isSound(part, control.frame) && reciprocityLimit(control)) || [],
  );
  const [below, above] = [moved.filter((limit) => limit.lt(min)), moved.filter((limit) => limit.gt(max))];
  return { min: below.length > 0 ? below.reduce(larger) : min, max: above.length > 0 ? above.reduce(smaller) : max };
}
