import { larger, smaller, withSign, type Length } from '../../core/length.js';
import { say, type Message } from '../../core/message.js';
import type { Zone } from '../../frames/frame.js';
import { parseSize } from '../../frames/parse-size.js';
import { formatSize, limitsOf, type Limits, type Size, type SizeTolerance } from '../../frames/size.js';
import type { Callout } from './callouts.js';
import { child, follow, isSet, missing, placeOf, textOf, type Node } from './nodes.js';
import type { Shape } from './shapes.js';
import type { Source } from './source.js';
import { unreadable } from './xml.js';

/** A tolerance as the file states it. A missing bound is null. */
export interface Bounds {
  readonly isLimits: boolean;
  readonly upper: Length | null;
  readonly lower: Length | null;
}

/** A size callout, resolved for one shape. */
export interface DraftSize {
  readonly callout: Callout;
  readonly size: Size;
  readonly limits: Limits;
}

export function readBounds(source: Source, definition: Node, read: (node: Node) => Length): Bounds | null {
  const tolerance = child(definition, 'Tolerance');
  if (!tolerance) return null;
  const values = child(tolerance, 'DefinitionId') ? follow(source.defaults, tolerance, 'DefinitionId') : tolerance;
  if (!child(tolerance, 'DefinedAsLimit')) missing(tolerance, 'DefinedAsLimit');
  const [max, min] = [child(values, 'MaxValue'), child(values, 'MinValue')];
  const [upper, lower] = [max ? read(max) : null, min ? read(min) : null];
  if (upper && lower && upper.lt(lower)) {
    unreadable(
      say(
        '{0}: MaxValue {1} is less than MinValue {2}.',
        '{0}: MaxValue {1} é menor que MinValue {2}.',
        placeOf(values),
        upper,
        lower,
      ),
    );
  }
  return { isLimits: isSet(tolerance, 'DefinedAsLimit'), upper, lower };
}

/** Why a dimension sets no limits, where it sets none. */
export function untoleranced({ definition }: Callout): Message | undefined {
  return child(definition, 'NonTolerance') || /^(?:BASIC|REFERENCE|SET)/.test(textOf(definition, 'DimensionType'))
    ? say(
        'a basic or reference dimension, with no tolerance.',
        'dimensão teoricamente exata ou auxiliar, sem tolerância.',
      )
    : undefined;
}

function sizeTolerance(source: Source, { definition, nominal }: Callout, target: Length | null): SizeTolerance {
  const bounds = readBounds(source, definition, (node) => source.units.tolerance.length(node));
  const size = (): string => (target ?? missing(nominal, 'TargetValue')).toFixed();
  const fit = child(definition, 'LimitsAndFitsSpecification');
  if (!bounds && fit) {
    const letters = textOf(fit, 'FormVariance');
    const zone = fit.attributes['zoneVariance'];
    const cased = zone === 'HOLE' ? letters.toUpperCase() : zone === 'SHAFT' ? letters.toLowerCase() : letters;
    return { form: 'class', nominal: size(), class: cased + textOf(fit, 'Grade').replace(/^IT/, '') };
  }
  if (!bounds) missing(definition, 'Tolerance');
  const { upper, lower } = bounds;
  if (!upper || !lower) {
    unreadable(
      say(
        '{0} has one limit, and a size needs both. Add the size in the part file.',
        '{0} tem um só limite, e uma dimensão exige os dois. Acrescente a dimensão no arquivo da peça.',
        placeOf(definition),
      ),
    );
  }
  if (bounds.isLimits) return { form: 'limits', min: lower.toFixed(), max: upper.toFixed() };
  return upper.plus(lower).isZero()
    ? { form: 'symmetric', nominal: size(), deviation: upper.toFixed() }
    : { form: 'deviations', nominal: size(), upper: withSign(upper), lower: withSign(lower) };
}

/** Deviations with no target value of their own apply to the size of the model. */
export function readSize(source: Source, callout: Callout, shape: Shape): DraftSize {
  const { definition, nominal } = callout;
  const target = source.units.tolerance.optional(nominal, 'TargetValue') ?? shape.size?.toDecimalPlaces(7) ?? null;
  const zone: Zone = shape.form === 'round' ? 'diameter' : shape.form === 'sphere' ? 'sphere' : 'plain';
  const draft: Size = {
    count: null,
    zone,
    tolerance: sizeTolerance(source, callout, target),
    envelope: isSet(definition, 'EnvelopeRequirement'),
    independency: isSet(definition, 'Independency'),
    others: isSet(definition, 'FreeState') ? ['Ⓕ'] : [],
  };
  const limits = limitsOf(
    draft.tolerance.form === 'class' ? parseSize(formatSize(draft)) : draft,
    source.units.unit,
    null,
  );
  // Through its text, so that what the part file cannot hold is refused here, with its place.
  return { callout, size: parseSize(formatSize(draft)), limits };
}

/** How far the model's size lies outside a callout. A model may be drawn at the nominal size or anywhere within the limits. */
export function misfit({ limits }: Pick<DraftSize, 'limits'>, size: Length): Length {
  const nominal = limits.nominal ?? limits.min;
  return larger(smaller(limits.min, nominal).minus(size), size.minus(larger(limits.max, nominal)));
}

/** True where a size is too far from a callout for rounding, or for a model drawn to a nominal size, to explain. */
export function isForeign(draft: Pick<DraftSize, 'limits'>, size: Length): boolean {
  const { min, max } = draft.limits;
  return misfit(draft, size).gt(larger(max.minus(min), size.times('0.02')));
}
