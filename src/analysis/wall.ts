import { cannot, refuse } from '../core/errors.js';
import { leastBy } from '../core/groups.js';
import { readNonNegative, roundToward, ZERO, type Length, type LengthInput } from '../core/length.js';
import { formula, say, type Message } from '../core/message.js';
import { dot, subtract } from '../core/vector.js';
import { excerpt, suggestion } from '../core/words.js';
import { nbr, step, type Step } from '../core/work.js';
import { controlName } from '../frames/control.js';
import { placesOf } from '../frames/freedom.js';
import { instanceName, isExternal, isRound, type Part } from '../frames/part.js';
import { distancesBeside, distancesWithin, type FaceDistances } from '../lmc/walls.js';
import type { Held } from './held.js';
import { faceRecess, heldPairs, type HeldPair } from './wall-bands.js';
import { distanceBetween, facesMeet, isAround, nearestPair, type Instance } from './wall-geometry.js';

export interface WallOptions {
  /** A wanted least wall. The result then gives the greatest tolerance that keeps it. */
  readonly keep?: LengthInput;
}

export interface Wall extends FaceDistances {
  /** The two instances whose wall is the thinnest. */
  readonly between: readonly [string, string];
  /** For `keep`: the frame to change, and its greatest tolerance, which is null where not even zero would do. */
  readonly keep: { readonly feature: string; readonly requirement: string; readonly tolerance: Length | null } | null;
  readonly notes: readonly Message[];
}

function instancesNamed(part: Part, name: string): Instance[] {
  const all = part.features.flatMap((feature) =>
    placesOf(feature).map((at, index) => ({ feature, at, name: instanceName(feature, index) })),
  );
  const found = all.filter((each) => each.feature.id === name || each.name === name);
  if (found.length > 0) return found;
  const ids = part.features.map(({ id }) => id);
  return refuse(
    'invalid-argument',
    say(
      'The part has no feature "{0}".{1}',
      'A peça não tem o elemento "{0}".{1}',
      excerpt(name),
      suggestion(name, ids),
    ),
  );
}

/** A datum face can only lie back from its simulator, so its band is off centre. */
function withRecess(face: Instance, held: Held, other: Instance, pair: HeldPair, notes: Message[]): [Held, number] {
  if (face.feature.kind !== 'plane' || held.control) return [held, 0];
  const datums = pair.find(({ control }) => control)?.control?.row.datums;
  const recess = faceRecess(face.feature, datums?.[0]?.[0]?.label === face.feature.datum);
  if (!recess) {
    notes.push(
      say(
        '"{0}" has no tolerance of its own, and is taken as perfect.',
        '"{0}" não tem tolerância própria, e é tomada como perfeita.',
        face.name,
      ),
    );
    return [held, 0];
  }
  const side = Math.sign(dot(subtract(other.at, face.at), face.feature.direction));
  return [{ ...held, band: { inner: ZERO.minus(recess), outer: recess } }, (side * recess.toNumber()) / 2];
}

function distancesFor(
  a: Instance,
  b: Instance,
  pair: HeldPair,
): FaceDistances & { readonly pair: HeldPair; readonly notes: Message[] } {
  const notes: Message[] = [];
  const [first, firstShift] = withRecess(a, pair[0], b, pair, notes);
  const [second, secondShift] = withRecess(b, pair[1], a, pair, notes);
  const distance = distanceBetween(a, b) + firstShift + secondShift;
  const around = isAround(a, b, distance) ? a : isAround(b, a, distance) ? b : undefined;
  if (around?.feature.kind === 'slot') {
    const inside = around === a ? b : a;
    if (!isExternal(inside.feature))
      cannot(
        say(
          '"{0}" lies within the width of the slot "{1}", so there is no wall between their faces.',
          '"{0}" fica dentro da largura do rasgo "{1}", e não há parede entre suas faces.',
          inside.name,
          around.name,
        ),
      );
  }
  if (around && isRound(around.feature) && !(isRound(a.feature) && isRound(b.feature))) {
    cannot(
      say(
        'The wall between a flat face and the round one around it is not evaluated.',
        'A parede entre uma face plana e a face cilíndrica que a envolve não é avaliada.',
      ),
    );
  }
  const result = !around
    ? distancesBeside(first.band, second.band, distance)
    : around === a
      ? distancesWithin(first.band, second.band, distance)
      : distancesWithin(second.band, first.band, distance);
  const band = ({ name }: Instance, { band: { inner, outer }, source }: Held): Step =>
    step(say('Boundaries of {0}', 'Contornos de {0}', name), formula`${inner} … ${outer} (${source})`, nbr('10'));
  return { ...result, work: [band(a, first), band(b, second), ...result.work], pair, notes };
}

function toleranceKeeping(wanted: Length, least: Length, [first, second]: HeldPair): [Wall['keep'], Step] {
  const control = first.control ?? second.control!;
  if (control.row.maximum) {
    cannot(
      say('The tolerance has a MAX, so it cannot be solved for.', 'A tolerância tem MAX, e não pode ser calculada.'),
    );
  }
  // The tolerance is diametral, and counts twice between two instances of one pattern.
  const factor = first.control === second.control ? 1 : 2;
  const value = roundToward(control.tolerance.plus(least.minus(wanted).times(factor)), -1, 6);
  const isPossible = value.gt(0) || (value.isZero() && control.row.modifier !== null);
  return [
    { feature: control.feature.id, requirement: control.name, tolerance: isPossible ? value : null },
    step(
      say(
        'Tolerance of {0} that keeps {1}',
        'Tolerância de {0} que garante {1}',
        controlName(control.feature.id, control.name),
        wanted,
      ),
      formula`${control.tolerance} + ${factor}·(${least} − ${wanted}) = ${value}`,
      nbr('10'),
    ),
  ];
}

/**
 * The least wall or edge distance between two features, and the greatest distances between their faces, with datum
 * shift included (NBR 14646, clause 10). A pattern's id stands for its worst instance, and `holes.3` for one.
 */
export function wallBetween(part: Part, first: string, second: string, options: WallOptions = {}): Wall {
  const [a, b] =
    nearestPair(instancesNamed(part, first), instancesNamed(part, second)) ??
    cannot(
      say(
        'Name two different features, or a pattern with its places.',
        'Indique dois elementos diferentes, ou um conjunto com suas posições.',
      ),
    );
  const pairs = heldPairs(part, a.feature, b.feature);
  const isCoaxial = pairs.some((pair) =>
    pair.every(({ control }) => !control || control.row.characteristic === 'coaxiality'),
  );
  const unplaced = [a, b].find(({ feature }) => feature.at.length === 0);
  if (unplaced && !isCoaxial)
    cannot(say('"{0}" has no place. Give it "at".', '"{0}" não tem posição. Informe "at".', unplaced.feature.id));
  if (!facesMeet(a, b)) {
    cannot(
      say(
        'The faces of "{0}" and "{1}" do not lie opposite each other, and the ends of a slot or tab are not toleranced.',
        'As faces de "{0}" e "{1}" não ficam uma diante da outra, e as extremidades de um rasgo ou ressalto não são toleradas.',
        a.name,
        b.name,
      ),
    );
  }
  if (Number.isNaN(distanceBetween(a, b))) {
    cannot(
      say(
        'The faces of "{0}" and "{1}" are not parallel, and such a wall is not evaluated.',
        'As faces de "{0}" e "{1}" não são paralelas, e essa parede não é avaliada.',
        a.name,
        b.name,
      ),
    );
  }
  const best =
    leastBy(
      pairs.map((pair) => distancesFor(a, b, pair)),
      ({ least }) => -least.toNumber(),
    ) ??
    cannot(
      say(
        'No frame holds "{0}" and "{1}" to each other, or the datums can turn between their frames. Make one a datum of the other, or check both in one setting. A projected zone, or one without Ø on a hole or pin, does not bound a wall.',
        'Nenhum quadro relaciona "{0}" e "{1}", ou as referências podem girar entre seus quadros. Faça de um a referência do outro, ou verifique os dois em uma só fixação. Um campo projetado, ou sem Ø em furo ou pino, não limita uma parede.',
        a.feature.id,
        b.feature.id,
      ),
    );
  const { least, greatest, greatestAcross, pair } = best;
  const wanted =
    options.keep === undefined ? undefined : readNonNegative(options.keep, say('The wanted wall', 'A parede desejada'));
  const [keep, keepWork] = wanted ? toleranceKeeping(wanted, least, pair) : [null, null];
  const lacksLeast = pair.some(({ control }) => control?.row.modifier !== 'L' && control?.feature.kind !== 'plane');
  const form = say(
    'Only Ⓛ bounds the surface on the side of less material. Other features are taken to have perfect form at LMS.',
    'Só Ⓛ limita a superfície do lado de menos material. Os demais elementos são tomados com forma perfeita na DmM.',
  );
  return {
    between: [a.name, b.name],
    least,
    greatest,
    greatestAcross,
    keep,
    work: [...best.work, ...(keepWork ? [keepWork] : [])],
    notes: [...best.notes, ...(lacksLeast ? [form] : [])],
  };
}
