// The arithmetic that Ⓜ and Ⓛ share, for holes and pins alike. `mmc` and `lmc` say what is their own.
import { beyond, offset, operator, opposite, smaller, type Length, type Sign } from '../core/length.js';
import { formula, say, type Message } from '../core/message.js';
import { step, type Step } from '../core/work.js';
import type { MaterialModifier } from './frame.js';
import { isExternal, type FeatureOfSize } from './part.js';
import { cite, type Standard } from './standards.js';

export interface MaterialRequirement {
  readonly modifier: MaterialModifier;
  /** +1 where the boundary lies outside the material, and −1 where inside. */
  readonly side: Sign;
  /** The symbol of the limit at which the stated tolerance holds, and that of the other limit. */
  readonly startSymbol: Message;
  readonly endSymbol: Message;
  /** Clauses of NBR 14646. */
  readonly clauses: { readonly virtualSize: string; readonly bonus: string; readonly datum: string };
}

/** A feature's limits as one requirement sees them. */
export interface MaterialCondition {
  readonly requirement: MaterialRequirement;
  /** MMS for Ⓜ, and LMS for Ⓛ. */
  readonly start: Length;
  readonly end: Length;
  /** The direction in size from `start` to the virtual size: +1 for a pin at Ⓜ or a hole at Ⓛ. */
  readonly toward: Sign;
  /** T. */
  readonly sizeTolerance: Length;
}

export const MMS: Message = say('MMS', 'DMM');
export const LMS: Message = say('LMS', 'DmM');

/** The direction in size that adds material: +1 for a pin or tab. */
export function moreMaterial(feature: FeatureOfSize): Sign {
  return isExternal(feature) ? 1 : -1;
}

export function maximumMaterialSize(feature: FeatureOfSize): Length {
  return isExternal(feature) ? feature.limits.max : feature.limits.min;
}

export function leastMaterialSize(feature: FeatureOfSize): Length {
  return isExternal(feature) ? feature.limits.min : feature.limits.max;
}

export function sizeTolerance({ limits }: FeatureOfSize): Length {
  return limits.max.minus(limits.min);
}

export function materialCondition(feature: FeatureOfSize, requirement: MaterialRequirement): MaterialCondition {
  const toward = requirement.side > 0 ? moreMaterial(feature) : opposite(moreMaterial(feature));
  const { min, max } = feature.limits;
  const [start, end] = toward > 0 ? [max, min] : [min, max];
  return { requirement, start, end, toward, sizeTolerance: sizeTolerance(feature) };
}

/** The size of the perfect boundary that the surface may not cross. A hole of 8.1..8.2 with 0.1Ⓜ gives 8. */
export function virtualSize(condition: MaterialCondition, tolerance: Length): Length {
  return offset(condition.start, condition.toward, tolerance);
}

/** The distance of `size` from the limit at which the tolerance is stated: never more than T, and negative past that limit. */
export function bonus(condition: MaterialCondition, size: Length): Length {
  return smaller(beyond(condition.start, condition.toward, size), condition.sizeTolerance);
}

/** The opposite boundary, which the feature reaches at its other limit with its greatest deviation. */
export function resultantSize(condition: MaterialCondition, greatestTolerance: Length): Length {
  return offset(condition.end, opposite(condition.toward), greatestTolerance);
}

export function virtualSizeStep(condition: MaterialCondition, tolerance: Length, standard: Standard): Step {
  const { requirement, start, toward } = condition;
  const sign = operator(toward);
  return step(
    say('Virtual size', 'Dimensão virtual'),
    formula`${requirement.startSymbol} ${sign} t = ${start} ${sign} ${tolerance} = ${virtualSize(condition, tolerance)}`,
    cite(standard, requirement.clauses.virtualSize),
  );
}

/** `a − b = result`, with the terms in the order that makes a distance toward the virtual size positive. */
export function distanceFormula(toward: Sign, outer: Length, inner: Length): Message {
  const [first, second] = toward > 0 ? [outer, inner] : [inner, outer];
  return formula`${first} − ${second} = ${first.minus(second)}`;
}
