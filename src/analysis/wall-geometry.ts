// How two features lie to each other, at their exact places.
import { leastBy } from '../core/groups.js';
import { checkLimit } from '../core/limits.js';
import { say } from '../core/message.js';
import { dot, isParallel, isSquare, subtract, type Vector } from '../core/vector.js';
import { isExternal, isRound, roughSize, type Feature } from '../frames/part.js';
import { offsetBetween } from '../mmc/mating.js';

export interface Instance {
  readonly feature: Feature;
  readonly name: string;
  readonly at: Vector;
}

const MOST_PAIRS = 4_000_000;

/** The distance between two exact places, or NaN where the faces are not parallel. */
export function distanceBetween(a: Instance, b: Instance): number {
  const [flat, other] = isRound(a.feature) ? [b, a] : [a, b];
  const facing = isRound(flat.feature) === isRound(other.feature) ? isParallel : isSquare;
  return facing(a.feature.direction, b.feature.direction) ? offsetBetween(flat, other) : NaN;
}

/** A hole whose axis is inside a boss lies within it, even where it breaks out. */
export function isAround({ feature: outer }: Instance, { feature: inner }: Instance, distance: number): boolean {
  const reach = isExternal(outer) === isExternal(inner) ? roughSize(inner) : 0;
  return inner.kind !== 'plane' && roughSize(inner) < roughSize(outer) && 2 * distance + reach < roughSize(outer);
}

/** The wall at exact sizes and places, by which the thinnest pair is found. */
function nominalWall(a: Instance, b: Instance): number {
  const distance = distanceBetween(a, b);
  const [first, second] = [roughSize(a.feature) / 2, roughSize(b.feature) / 2];
  return isAround(a, b, distance) || isAround(b, a, distance)
    ? Math.abs(first - second) - distance
    : distance - first - second;
}

/** A slot or tab has faces only as far as its length, where the part gives that. */
export function facesMeet(a: Instance, b: Instance): boolean {
  const half = ({ feature }: Instance, run: Vector): number => {
    if (feature.kind === 'plane') return Infinity;
    if (isRound(feature)) return isSquare(feature.direction, run) ? roughSize(feature) / 2 : Infinity;
    return feature.along && feature.length && isParallel(feature.along, run) ? feature.length.toNumber() / 2 : Infinity;
  };
  return [a, b].every(
    ({ feature: { along: run } }) => !run || Math.abs(dot(subtract(a.at, b.at), run)) <= half(a, run) + half(b, run),
  );
}

function* pairsOf(first: readonly Instance[], second: readonly Instance[]): Generator<readonly [Instance, Instance]> {
  for (const a of first) for (const b of second) if (a.name !== b.name) yield [a, b];
}

/** The two instances with the thinnest wall between them. */
export function nearestPair(
  first: readonly Instance[],
  second: readonly Instance[],
): readonly [Instance, Instance] | undefined {
  checkLimit(first.length * second.length, MOST_PAIRS, say('pairs of instances', 'pares de ocorrências'));
  return leastBy(pairsOf(first, second), (pair) => (facesMeet(...pair) ? nominalWall(...pair) : Infinity));
}
