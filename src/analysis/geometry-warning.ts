import { say } from '../core/message.js';
import { isParallel, isSquare } from '../core/vector.js';
import { CHARACTERISTICS } from '../frames/characteristics.js';
import type { Control } from '../frames/control.js';
import { referencedFeatures } from '../frames/freedom.js';
import { isRound, type Feature, type Part } from '../frames/part.js';
import type { Fault, WarningRule } from '../frames/rules/finding.js';
import { frameStandard } from '../frames/standards.js';
import { offsetBetween } from '../mmc/mating.js';

function isKnown({ kind, at }: Feature): boolean {
  return kind !== 'surface' && at.length > 0;
}

function agrees({ feature, row }: Control, datum: Feature): boolean {
  // An axis is given by its direction and a plane by its normal, so between the two the senses swap.
  const [parallel, square] = isRound(feature) === isRound(datum) ? [isParallel, isSquare] : [isSquare, isParallel];
  switch (row.characteristic) {
    case 'parallelism':
      return parallel(feature.direction, datum.direction);
    case 'perpendicularity':
      return square(feature.direction, datum.direction);
    case 'coaxiality':
      return (
        datum.count > 1 ||
        (parallel(feature.direction, datum.direction) &&
          feature.at.every((at) => offsetBetween({ feature: datum, at: datum.at[0]! }, { at }) < 1e-4))
      );
    default:
      return true;
  }
}

/** A forgotten `direction` would otherwise give a gauge for a part that was never meant. */
export function* contradictsGeometry(part: Part, control: Control): Generator<Fault<WarningRule>> {
  const { feature, row } = control;
  const datums = row.datums.flatMap((reference) => referencedFeatures(part, reference));
  const compared = row.characteristic === 'coaxiality' ? datums.filter(isRound) : datums;
  if (
    compared.length === 0 ||
    ![feature, ...compared].every(isKnown) ||
    compared.some((datum) => agrees(control, datum))
  )
    return;
  yield [
    'geometry-contradicts-frame',
    frameStandard(part.standard),
    say(
      'The frame asks for {0}, but the feature does not lie so to its datum.',
      'O quadro pede {0}, mas o elemento não está assim em relação à referência.',
      CHARACTERISTICS[row.characteristic].name,
    ),
    say(
      'Check the direction and place of both, or use angularity or position.',
      'Confira a direção e a posição dos dois, ou use inclinação ou posição.',
    ),
  ];
}
