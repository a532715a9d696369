import { refuse } from '../core/errors.js';
import { say } from '../core/message.js';
import { crossAxes, isParallel, reject, unit, X, Y, Z, type Vector } from '../core/vector.js';
import { familyOf, zoneShape, type Control } from './control.js';
import { referencedFeatures } from './freedom.js';
import { isRound, type Part } from './part.js';

/** For a zone without Ø on a hole or pin: the normal of its two planes, where the drawing decides it. */
export function planarZoneNormal(part: Part, { feature, row }: Control): Vector | undefined {
  if (!isRound(feature)) return feature.direction;
  if (feature.across) return feature.across;
  if (familyOf(row) === 'form') return crossAxes(feature.direction)[0];
  const [primary] = referencedFeatures(part, row.datums[0] ?? []);
  if (!primary || primary.kind === 'surface' || isParallel(primary.direction, feature.direction)) return undefined;
  const decides = familyOf(row) === 'orientation' || row.characteristic === 'symmetry' || row.datums.length === 1;
  return decides ? unit(reject(primary.direction, feature.direction)) : undefined;
}

/** The directions in which a zone limits its feature: one for two planes, two for a cylinder, three for a sphere. */
export function zoneNormals(part: Part, control: Control): Vector[] {
  const shape = zoneShape(control);
  if (shape !== 'planes') return shape === 'sphere' ? [X, Y, Z] : crossAxes(control.feature.direction);
  return [
    planarZoneNormal(part, control) ??
      refuse(
        'cannot-evaluate',
        say(
          'A zone without Ø on a hole or pin is two planes, and the part does not say which way they face. Give the feature "across", or add Ø.',
          'Um campo sem Ø em furo ou pino são dois planos, e a peça não diz para onde se voltam. Informe "across" no elemento, ou acrescente Ø.',
        ),
      ),
  ];
}
