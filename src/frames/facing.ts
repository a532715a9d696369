import { say, type Message } from '../core/message.js';
import { along, dot, subtract } from '../core/vector.js';
import { hasSize, isExternal, isRound, type Feature, type Part } from './part.js';

/**
 * A plane's direction points out of the material. Where every hole and slot lies on that side, it was probably written
 * the other way round, though the wall of a pocket looks the same.
 */
export function doubtfulFacing(part: Part, plane: Feature): Message | undefined {
  const [face] = plane.at;
  const hollows = part.features.filter((feature) => hasSize(feature) && !isExternal(feature) && feature.at.length > 0);
  if (plane.kind !== 'plane' || !face || hollows.length === 0) return undefined;
  const isOutside = (feature: Feature): boolean => {
    const half = isRound(feature) ? (feature.length?.toNumber() ?? 0) / 2 : 0;
    return feature.at.every((at) => dot(subtract(along(at, feature.direction, half), face), plane.direction) > 1e-9);
  };
  if (!hollows.every(isOutside)) return undefined;
  return say(
    'The direction of "{0}" must point out of the material, but every hole and slot lies on that side. Check it: the wrong way round, the face is met from the wrong side.',
    'A direção de "{0}" deve apontar para fora do material, mas todos os furos e rasgos ficam desse lado. Confira: se estiver invertida, a face é tocada pelo lado errado.',
    plane.id,
  );
}
