// The bands that two features keep in one frame of reference, which is what bounds the distance between them.
import { leastBy } from '../core/groups.js';
import { ZERO, type Length } from '../core/length.js';
import { say } from '../core/message.js';
import { isParallel } from '../core/vector.js';
import { controlsOf, familyOf } from '../frames/control.js';
import { freedomUnder, placesOf } from '../frames/freedom.js';
import { isRound, type Feature, type Part } from '../frames/part.js';
import { offsetBetween } from '../mmc/mating.js';
import { datumSystem, floatingDatums, heldIn, type Held } from './held.js';
import { settingsOf, type Setting } from './settings.js';

export type HeldPair = readonly [Held, Held];

/**
 * The shift between two placings of the part in the same datums, where it is a plain translation: one round datum
 * floats, it stands on a primary plane, and `still` lies on its axis. Undefined where the shift could act on a lever.
 */
function shiftBetween(setting: Setting, still: Feature): Length | undefined {
  const [datum, another] = floatingDatums(setting);
  if (!datum) return ZERO;
  const { feature, float } = datum;
  const base = setting.datums[0]?.[0]?.feature;
  if (another || !feature || !float || !isRound(feature) || feature.count > 1 || still.count > 1) return undefined;
  if (base?.kind !== 'plane' || !isParallel(base.direction, feature.direction) || !isRound(still)) return undefined;
  const offset = offsetBetween({ feature, at: placesOf(feature)[0]! }, { at: placesOf(still)[0]! });
  return offset < 1e-9 && isParallel(still.direction, feature.direction) ? float.maxShift : undefined;
}

function widened(held: Held, shift: Length): Held {
  if (shift.isZero()) return held;
  // Each placing can use the whole shift, in opposite directions.
  const both = shift.times(2);
  return {
    ...held,
    band: { inner: held.band.inner.minus(both), outer: held.band.outer.plus(both) },
    source: say('{0}, with 2·{1} of datum shift', '{0}, com 2·{1} de flutuação da referência', held.source, shift),
  };
}

/** Two frames that are checked apart bound a distance only where the same datums hold one of the features still. */
function heldApart(
  part: Part,
  settings: readonly [Setting, Setting],
  features: readonly [Feature, Feature],
): HeldPair[] {
  const system = datumSystem(settings[0]);
  if (!system || system !== datumSystem(settings[1])) return [];
  const { row } = settings[0].controls[0];
  const freedom = freedomUnder(part, row.datums, features);
  const isStill = (feature: Feature, setting: Setting): boolean =>
    freedom ? !freedom.moves(feature) : setting.controls.every((each) => each.row.characteristic === 'coaxiality');
  return ([0, 1] as const).flatMap((side) => {
    const shift = isStill(features[side], settings[side]) && shiftBetween(settings[side], features[side]);
    if (!shift) return [];
    const [first, second] = [heldIn(part, settings[0], features[0]), heldIn(part, settings[1], features[1])];
    return first.flatMap((a) =>
      second.map((b): HeldPair => (side === 0 ? [widened(a, shift), b] : [a, widened(b, shift)])),
    );
  });
}

/** Every pair of bands that the drawing promises for two features at once. */
export function heldPairs(part: Part, a: Feature, b: Feature): HeldPair[] {
  const settings = settingsOf(part);
  const holding = (feature: Feature): Setting[] =>
    settings.filter((setting) => heldIn(part, setting, feature).length > 0);
  const isControlled = (setting: Setting, feature: Feature): boolean =>
    setting.controls.some((control) => control.feature === feature);
  const together = holding(a).flatMap((setting) =>
    heldIn(part, setting, a)
      .flatMap((first) => (a === b ? [first] : heldIn(part, setting, b)).map((second): HeldPair => [first, second]))
      .filter(([first, second]) => {
        const controls = [first.control, second.control];
        // A lower row does not locate its pattern from the datums, and two datums are not located by a third feature.
        return controls.some(Boolean) && (controls.every(Boolean) || !setting.controls[0].row.composite);
      }),
  );
  if (a === b) return together;
  const [first, second] = [
    holding(a).filter((each) => isControlled(each, a)),
    holding(b).filter((each) => isControlled(each, b)),
  ];
  return [
    ...together,
    ...first.flatMap((one) => second.flatMap((other) => (one === other ? [] : heldApart(part, [one, other], [a, b])))),
  ];
}

/** How far a datum face can lie back from the plane that simulates it: its tightest tolerance of form or orientation. */
export function faceRecess(feature: Feature, isPrimary: boolean): Length | undefined {
  const limiting = controlsOf(feature).filter(
    ({ row }) => !row.per && (familyOf(row) === 'orientation' || (isPrimary && row.characteristic === 'flatness')),
  );
  return leastBy(limiting, ({ tolerance }) => tolerance.toNumber())?.tolerance;
}
