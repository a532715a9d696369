import { attempt, GaugewrightError } from '../../../core/errors.js';
import { groupBy, leastBy } from '../../../core/groups.js';
import type { Length } from '../../../core/length.js';
import { say } from '../../../core/message.js';
import { MM_PER_UNIT } from '../../../core/units.js';
import { dot, norm, reject, subtract } from '../../../core/vector.js';
import { excerpt } from '../../../core/words.js';
import { familyOf, zoneShape, type Control } from '../../../frames/control.js';
import { isRound } from '../../../frames/part.js';
import type { InstanceResult, RequirementResult } from '../../../inspect/results.js';
import { calloutLabel, type Callout } from '../callouts.js';
import { untoleranced } from '../dimensions.js';
import { SEGMENT } from '../frames.js';
import type { Model } from '../model.js';
import { childrenOf, choiceOf, nameOf, referenceOf, typeOf, type Node } from '../nodes.js';
import type { Check, Run } from '../runs.js';
import { shapeLabel } from '../shapes.js';
import type { Source } from '../source.js';
import { CONTRADICTED, reconcile } from './differences.js';
import type { Place, Placing, Tie } from './placing.js';
import type { Readings } from './readings.js';
import { fileVerdictOf, statedMargin, statedRange, statedValue } from './stated.js';
import type { QifComparison } from './types.js';

/** Coordinates and values are often stored to a micrometre, and a position doubles their error. */
const ROUNDING_MM = 0.003;

export interface Context {
  readonly source: Source;
  readonly model: Model;
  readonly placing: Placing;
  readonly callouts: ReadonlyMap<string, Callout>;
  readonly readings: Readings;
  /** The virtual gauge's results, by `requirementKey`. */
  readonly gauged: ReadonlyMap<string, RequirementResult>;
}

/** One result of the file, on the instances of one feature. */
interface Subject {
  readonly callout: Callout;
  readonly result: Node;
  readonly places: readonly Place[];
  readonly control: Control | undefined;
}

const UNDECIDED = {
  feature: null,
  requirement: null,
  instances: [],
  fileVerdict: null,
  fileValue: null,
  verdict: 'unmeasured',
  basis: 'nothing',
  asMeasured: null,
  deviation: null,
  allowed: null,
  margin: null,
  explanation: null,
} as const satisfies Omit<QifComparison, 'characteristic'>;

export function requirementKey(feature: string | null, requirement: string | null): string {
  return `${requirement} ${feature}`;
}

/** Twice the distance of the stored point from its exact place, which is how measuring software states a position. */
export function pointDeviation({ byPlace }: Readings, place: Place, control: Control): number | null {
  const { at, direction } = place.instance.shape;
  const point = byPlace.get(place)?.point;
  if (!at || !point || familyOf(control.row) !== 'location' || control.row.composite) return null;
  const offset = subtract(point, at);
  const shape = zoneShape(control);
  if (shape === 'sphere') return 2 * norm(offset);
  if (shape === 'cylinder') return direction && isRound(control.feature) ? 2 * norm(reject(offset, direction)) : null;
  const normal = isRound(control.feature) ? control.feature.across : direction;
  return normal && 2 * Math.abs(dot(offset, normal));
}

/** The instance with the least margin, where the virtual gauge has decided. */
function gaugedInstance(
  context: Context,
  base: QifComparison,
  places: readonly Place[],
): [RequirementResult, InstanceResult, Place] | undefined {
  const requirement = context.gauged.get(requirementKey(base.feature, base.requirement));
  if (!requirement || requirement.verdict === 'unmeasured') return undefined;
  const found = places.flatMap((place) => {
    const instance = requirement.instances[place.index];
    const isDecided = instance?.instance === place.name && (instance.margin !== null || requirement.margin === null);
    return instance && isDecided ? [[requirement, instance, place] satisfies [unknown, unknown, unknown]] : [];
  });
  return found.length === places.length ? leastBy(found, ([, instance]) => instance.margin ?? -Infinity) : undefined;
}

function onGeometry(context: Context, { places, control }: Subject, base: QifComparison): QifComparison | undefined {
  const found = gaugedInstance(context, base, places);
  if (!found) return undefined;
  const [requirement, instance, place] = found;
  const { asMeasured, deviation, allowed, margin } = instance;
  const verdict = requirement.verdict === 'pass' || (margin !== null && margin >= 0) ? 'pass' : 'fail';
  if (!control) {
    // Only Ⓡ, or a local size, makes the gauge's verdict on a size differ from a plain look at its value.
    const isPlain = verdict === 'pass' && !place.feature.frames.some(({ rows }) => rows.some((row) => row.reciprocity));
    if (base.fileValue && (isPlain || base.fileVerdict === verdict)) return undefined;
    const explanation =
      verdict === 'pass'
        ? say('Ⓡ lets the size pass its limit.', 'Ⓡ permite que a dimensão passe do limite.')
        : say(
            'A measured size is outside its limits, by {0}.',
            'Uma dimensão medida está fora dos limites, por {0}.',
            Math.abs(margin ?? 0),
          );
    if (isPlain && base.fileVerdict === 'fail') return { ...base, explanation: CONTRADICTED };
    return {
      ...base,
      verdict,
      basis: 'geometry',
      margin,
      explanation: base.fileVerdict && base.fileVerdict !== verdict ? explanation : null,
    };
  }
  const judgement = reconcile({
    ...base,
    control,
    requirement,
    instance,
    verdict,
    atPoint: pointDeviation(context.readings, place, control),
    rounding: ROUNDING_MM / MM_PER_UNIT[context.source.units.unit].toNumber(),
  });
  return { ...base, ...judgement, basis: 'geometry', asMeasured, deviation, allowed, margin };
}

function onValue(
  context: Context,
  { callout, result, places, control }: Subject,
  base: QifComparison,
  value: Length,
): QifComparison {
  const sizes = places.map((place) => context.readings.byPlace.get(place)?.size ?? null);
  const range = statedRange(context.source, callout, result, control, sizes);
  const margin = statedMargin(callout, value, range);
  if (!margin) return onVerdict(base);
  const points = places.map((place) => (control ? pointDeviation(context.readings, place, control) : null));
  const asMeasured = points.includes(null) ? null : (leastBy(points, (point) => -(point ?? 0)) ?? null);
  const row = {
    ...base,
    basis: 'value',
    asMeasured,
    allowed: control && !range.min ? range.max : null,
    margin: margin.toNumber(),
  } as const;
  if (margin.gte(0))
    return base.fileVerdict === 'fail'
      ? { ...row, margin: null, explanation: CONTRADICTED }
      : { ...row, verdict: 'pass' };
  if (base.fileVerdict === 'fail') return { ...row, verdict: 'fail' };
  const excess = say(
    'The stated value is outside its tolerance by {0}.',
    'O valor declarado excede a tolerância em {0}.',
    margin.abs().toDecimalPlaces(6),
  );
  if (!range.isOpen) return { ...row, verdict: 'fail', explanation: excess };
  const explanation = say(
    '{0} Bonus or datum shift may cover that, and the file does not hold what is needed to tell.',
    '{0} O bônus ou a flutuação da referência podem cobrir isso, e o arquivo não traz o necessário para saber.',
    excess,
  );
  return { ...row, margin: null, explanation };
}

function onVerdict(base: QifComparison): QifComparison {
  if (base.fileVerdict) return { ...base, verdict: base.fileVerdict, basis: 'verdict' };
  return {
    ...base,
    explanation: say('The file states neither a value nor a verdict.', 'O arquivo não declara valor nem veredito.'),
  };
}

function headingOf(characteristic: string, result: Node): QifComparison {
  return { ...UNDECIDED, characteristic, fileVerdict: fileVerdictOf(choiceOf(result, 'Status')) };
}

/** A result that cannot be checked never passes, and the file's failure stands. */
function unusable(base: QifComparison, error: GaugewrightError): QifComparison {
  return { ...(base.fileVerdict === 'fail' ? onVerdict(base) : base), explanation: error.text };
}

function compareSubject(context: Context, subject: Subject, names: readonly string[]): QifComparison {
  const { callout, result, places, control } = subject;
  const feature = places[0]?.feature.id ?? null;
  const requirement = feature === null ? null : (control?.name ?? 'size');
  const heading = { ...headingOf(callout.label, result), feature, requirement, instances: names };
  const fileValue = attempt(() => statedValue(context.source, callout, result));
  if (fileValue instanceof GaugewrightError) return unusable(heading, fileValue);
  const base = { ...heading, fileValue };
  const row = attempt(
    () =>
      onGeometry(context, subject, base) ?? (fileValue ? onValue(context, subject, base, fileValue) : onVerdict(base)),
  );
  return row instanceof GaugewrightError ? unusable(base, row) : row;
}

function compareTies(context: Context, callout: Callout, check: Check, ties: readonly Tie[]): QifComparison[] {
  const places = ties.map(({ place }) => place);
  const names = places.map(({ name }) => name);
  const [top, ...rest] = ties[0]?.controls ?? [];
  const lower = rest.filter(({ row }) => row.composite);
  const segments = childrenOf(check.node).filter((node) => SEGMENT.test(nameOf(node)));
  return [
    compareSubject(context, { callout, result: check.node, places, control: top }, names),
    ...segments
      .slice(0, lower.length)
      .map((result, index) => compareSubject(context, { callout, result, places, control: lower[index] }, names)),
  ];
}

function compareCheck(context: Context, check: Check): QifComparison[] {
  const { source, model, placing } = context;
  const callout = context.callouts.get(check.characteristic);
  if (!callout) {
    const nominal = source.characteristics.nominals.get(check.characteristic);
    const unknown = excerpt(`${typeOf(check.node)} ${referenceOf(check.node, 'CharacteristicItemId')}`);
    const base = headingOf(nominal ? calloutLabel(nominal, check.item) : unknown, check.node);
    const reason = say(
      'Its tolerance cannot be read from this file.',
      'Sua tolerância não pode ser lida deste arquivo.',
    );
    return [unusable(base, new GaugewrightError('unreadable-file', reason))];
  }
  if (untoleranced(callout)) return [];
  const shapes = model.catalogue.named(check.features);
  const ties = placing.tiesOf(
    callout.id,
    shapes.flatMap(({ ids }) => ids),
  );
  if (ties.length === 0) {
    return [
      compareSubject(context, { callout, result: check.node, places: [], control: undefined }, shapes.map(shapeLabel)),
    ];
  }
  return [...groupBy(ties, ({ place }) => place.feature).values()].flatMap((group) =>
    compareTies(context, callout, check, group),
  );
}

/** Every result of a run beside ours, and then the tolerances outside the part that the run did not measure. */
export function compareRun(context: Context, run: Run): QifComparison[] {
  const checked = new Set(run.checks.map((check) => check.characteristic));
  const skipped = [...context.source.characteristics.nominals].flatMap(([id, nominal]): QifComparison[] => {
    const callout = context.callouts.get(id);
    if (checked.has(id) || context.placing.countOf(id) > 0 || (callout && untoleranced(callout))) return [];
    const explanation = say(
      'The file has no result for this tolerance.',
      'O arquivo não traz resultado para esta tolerância.',
    );
    return [{ ...UNDECIDED, characteristic: callout?.label ?? calloutLabel(nominal, undefined), explanation }];
  });
  const rows = run.checks.flatMap((check) => compareCheck(context, check));
  // Some software states a point's profile twice, as its deviation on each side, and fails both when one is out.
  const subjectOf = (row: QifComparison): string => `${row.characteristic} ${row.requirement} ${row.instances.join()}`;
  const failed = new Set(rows.filter((row) => row.verdict === 'fail').map(subjectOf));
  const isEcho = (row: QifComparison): boolean => row.explanation === CONTRADICTED && failed.has(subjectOf(row));
  return [...rows.map((row) => (isEcho(row) ? { ...onVerdict(row), explanation: null } : row)), ...skipped];
}
