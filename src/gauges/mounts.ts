// Which elements can be fixed to the gauge, and which must slide or float for the part to go on at all.
import { complement, inner, newDirections } from '../core/span.js';
import { dot, isParallel, isSquare, norm, reject, scale, subtract, type Vector } from '../core/vector.js';
import { isLocatedByDatums } from '../frames/control.js';
import { locatingNormals } from '../frames/freedom.js';
import { isExternal, isRound, type Feature } from '../frames/part.js';
import type { Mount } from './gauge.js';
import type { Member } from './members.js';
import type { GaugeSettings } from './options.js';

const TOUCHING = 1e-6;

interface Placed extends Member {
  readonly feature: Feature;
}

function isPlaced(member: Member): member is Placed {
  return (member.feature?.at.length ?? 0) > 0;
}

/** True where the datums would stop the part from moving to an element whose place is not toleranced. */
function mustFloat(member: Member, datums: readonly Member[]): boolean {
  const { control } = member;
  if (!control || isLocatedByDatums(control) || datums.length === 0) return false;
  if (!datums.every(isPlaced) || !isPlaced(member))
    return datums.length > 1 || control.row.characteristic === 'parallelism';
  const held = newDirections(
    [],
    datums.flatMap(({ feature }) => locatingNormals(feature)),
  );
  const normals = member.across ? [member.across] : locatingNormals(member.feature);
  const reached = complement(held, 3).map((free) => normals.map((normal) => inner(free, normal)));
  return newDirections([], reached).length < normals.length;
}

/** The heights, along `up`, of an element's two ends. */
function heights({ feature, direction, length }: Placed, up: Vector): [number, number] {
  const start = dot(feature.at[0]!, up);
  const end = start + dot(direction, up) * (length?.toNumber() ?? 0);
  return [Math.min(start, end), Math.max(start, end)];
}

/** True where an upright element reaches the plate, by itself or as a step of another that does. */
function standsOnPlate(member: Placed, round: readonly Placed[], up: Vector, plate: number): boolean {
  const [bottom] = heights(member, up);
  if (bottom <= plate + TOUCHING || (!member.length && dot(member.direction, up) < 0)) return true;
  const size = ({ feature }: Placed): number => feature.limits?.min.toNumber() ?? 0;
  const narrows = isExternal(member.feature) ? -1 : 1;
  return round.some(
    (below) =>
      isParallel(below.direction, up) &&
      heights(below, up)[0] <= plate + TOUCHING &&
      narrows * (size(below) - size(member)) > 0 &&
      norm(reject(subtract(below.feature.at[0]!, member.feature.at[0]!), up)) < TOUCHING,
  );
}

/** The mount of each member. The part goes on in one direction, so only elements that lie along it can be fixed. */
export function mountsOf(members: readonly Member[], settings: GaugeSettings): Mount[] {
  const datums = members.filter(({ datum }) => datum !== null);
  const round = members.filter(isPlaced).filter(({ feature, shape }) => isRound(feature) && shape !== 'two-planes');
  const [first] = members;
  const base = first?.shape === 'plane' && isPlaced(first) ? first : undefined;
  const loading = (round.find(({ direction }) => base && isParallel(direction, base.direction)) ?? round[0])?.direction;
  const blocksLoading = (member: Member): boolean => {
    if (!loading || !isPlaced(member) || !member.boundary) return false;
    if (!round.includes(member)) return !isSquare(member.across ?? member.direction, loading);
    if (!isParallel(member.direction, loading)) return true;
    if (!base || !isParallel(base.direction, loading)) return false;
    const up = scale(base.direction, -1);
    return !standsOnPlate(member, round, up, dot(base.feature.at[0]!, up));
  };
  return members.map((member) => {
    if (mustFloat(member, datums)) return 'floating';
    const asked = settings.pins === 'sliding' && member.control && !(member.feature && isExternal(member.feature));
    return asked || blocksLoading(member) ? 'sliding' : 'fixed';
  });
}
