import { fromFloat, larger, roundToward, ZERO, type Length } from '../core/length.js';
import { formula, say } from '../core/message.js';
import { dot, subtract } from '../core/vector.js';
import { nbr, step, type Step } from '../core/work.js';
import type { Feature } from '../frames/part.js';

/** How far the feature reaches past the nearer end of its datum. Without places it is taken to adjoin it, as in 8.2. */
function overhang(feature: Feature, length: Length, datum: Feature, datumLength: Length): Length {
  const [start] = feature.at;
  const [datumStart] = datum.at;
  if (!start || !datumStart) return length;
  const first = fromFloat(dot(subtract(start, datumStart), datum.direction));
  const ends = [first, dot(feature.direction, datum.direction) > 0 ? first.plus(length) : first.minus(length)];
  return ends.flatMap((end) => [ZERO.minus(end), end.minus(datumLength)]).reduce(larger, ZERO);
}

/**
 * The greatest coaxiality deviation of one feature that stands alone on a datum at Ⓜ, which can both float and tilt
 * in the gauge (NBR 14646, 8.2): 2·((t + Δd2)/2 + Δd1/2 + Δd1·l2/l1). Undefined without both lengths.
 *
 * @example t + Δd2 = 0.09, Δd1 = 0.05, l1 = 30 and l2 = 15 give 0.19.
 */
export function greatestCoaxialityDeviation(
  feature: Feature,
  greatestTolerance: Length,
  datum: Feature,
  datumFloat: Length,
): { readonly value: Length; readonly work: Step } | undefined {
  if (!feature.length || !datum.length) return undefined;
  const reach = overhang(feature, feature.length, datum, datum.length);
  const tilt = datumFloat.times(reach).dividedBy(datum.length);
  // The quotient may not end, and a greatest value is rounded up.
  const value = roundToward(greatestTolerance.plus(datumFloat).plus(tilt.times(2)), 1, 9);
  return {
    value,
    work: step(
      say(
        'Greatest deviation from the datum axis, with float and tilt',
        'Maior desvio do eixo de referência, com flutuação e inclinação',
      ),
      formula`2·((t + Δd2)/2 + Δd1/2 + Δd1·l2/l1) = 2·(${greatestTolerance}/2 + ${datumFloat}/2 + ${datumFloat}·${reach}/${datum.length}) = ${value}`,
      nbr('8.2'),
    ),
  };
}
