import { say } from '../../core/message.js';
import { X, Y, Z, type Vector } from '../../core/vector.js';
import { CHARACTERISTICS, type Characteristic } from '../../frames/characteristics.js';
import type { FrameRow, Zone } from '../../frames/frame.js';
import type { Callout } from './callouts.js';
import { bracketed, isInForce, readCompartments, readMaterial, type Compartment } from './compartments.js';
import type { Datums } from './datums.js';
import { child, childrenOf, follow, missing, nameOf, placeOf, textOf, type Node, type Table } from './nodes.js';
import { readUnitVector } from './numbers.js';
import type { Ruler } from './units.js';
import { unreadable } from './xml.js';

export interface DraftRow extends Omit<FrameRow, 'datums'> {
  readonly datums: readonly Compartment[];
}

/** A frame whose datums are not yet letters. */
export interface DraftFrame {
  readonly callout: Callout;
  readonly rows: readonly DraftRow[];
  readonly notes: readonly string[];
  /** The direction in which a zone of two planes limits its feature, where the file gives one. */
  readonly across: Vector | null;
}

export interface FrameContext {
  readonly systems: Table;
  readonly datums: Datums;
  readonly ruler: Ruler;
}

export const FRAME_TYPES: ReadonlyMap<string, Characteristic> = new Map([
  ['Straightness', 'straightness'],
  ['Flatness', 'flatness'],
  ['Circularity', 'circularity'],
  ['Cylindricity', 'cylindricity'],
  ['LineProfile', 'line-profile'],
  ['SurfaceProfile', 'surface-profile'],
  ['SurfaceProfileNonUniform', 'surface-profile'],
  // A surface's profile, checked at one point of it.
  ['PointProfile', 'surface-profile'],
  ['Parallelism', 'parallelism'],
  ['Perpendicularity', 'perpendicularity'],
  ['Angularity', 'angularity'],
  ['Position', 'position'],
  ['Concentricity', 'coaxiality'],
  ['Coaxiality', 'coaxiality'],
  ['Symmetry', 'symmetry'],
  ['CircularRunout', 'circular-runout'],
  ['TotalRunout', 'total-runout'],
]);

export const SEGMENT = /^(?:Second|Third|Fourth)CompositeSegment/;

/** Elements that are read by name below, or that do not bear on what conforms. */
const HANDLED =
  /^(?:Attributes|Description|Name|KeyCharacteristic|CharacteristicDesignator|Tolerance(?:Dual)?Value|ToleranceZonePerUnit(?:Length|Area)|DatumReferenceFrameId|MaterialCondition|SizeCharacteristicDefinitionId|ZoneShape|MaximumToleranceValue|ProjectedToleranceZone(?:Value)?|Extent|MedianFeature)$/;

const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ['FreeState', 'Ⓕ'],
  ['TangentPlane', 'Ⓣ'],
  ['StatisticalCharacteristic', 'ST'],
  ['CommonZone', 'CZ'],
  ['SeparateZone', 'SZ'],
  ['OffsetZone', 'OZ'],
  ['VariableAngle', 'VA'],
  ['OrientationOnly', '><'],
]);

const AXES: ReadonlyMap<string, Vector> = new Map([
  ['XAXIS', X],
  ['YAXIS', Y],
  ['ZAXIS', Z],
]);

function numeral(node: Node, ruler: Ruler): string {
  const value = ruler.length(node);
  if (!value.isNegative()) return value.toFixed();
  return unreadable(
    say(
      '{0} is {1}, and cannot be less than zero. Correct it in the software that wrote the file.',
      '{0} é {1}, e não pode ser menor que zero. Corrija no software que gravou o arquivo.',
      placeOf(node),
      value,
    ),
  );
}

function otherModifiers(node: Node, ruler: Ruler): string[] {
  const zone = childrenOf(childrenOf(child(node, 'ZoneShape'))[0]).filter((each) => nameOf(each) === 'ElongatedZone');
  return [...childrenOf(node), ...zone].flatMap((each) => {
    const name = nameOf(each);
    if (name === 'OuterDisposition' || name === 'UnequallyDisposedZone') {
      const value = ruler.length(each);
      if (name === 'UnequallyDisposedZone') return [`UZ${value.isNegative() ? '' : '+'}${value.toFixed()}`];
      return [value.isNegative() ? `[U${value.toFixed()}]` : `Ⓤ${value.toFixed()}`];
    }
    const isSilent = HANDLED.test(name) || SEGMENT.test(name) || (!isInForce(each) && !name.startsWith('ToPoint'));
    return isSilent ? [] : [SYMBOLS.get(name) ?? bracketed(name)];
  });
}

function zoneOf(node: Node, fallback: Zone): Zone {
  const [shape] = childrenOf(child(node, 'ZoneShape'));
  if (!shape) return fallback;
  return nameOf(shape) === 'DiametricalZone' ? 'diameter' : nameOf(shape) === 'SphericalZone' ? 'sphere' : 'plain';
}

function perUnit(node: Node, ruler: Ruler): string {
  const part = (owner: Node, name: string): string => numeral(child(owner, name) ?? missing(owner, name), ruler);
  const [rectangle, circle] = [child(node, 'RectangularUnitArea'), child(node, 'CircularUnitArea')];
  if (rectangle)
    return `${part(rectangle, 'RectangularUnitAreaLength')}x${part(rectangle, 'RectangularUnitAreaWidth')}`;
  return circle ? `Ø${part(circle, 'CircularUnitAreaDiameter')}` : part(node, 'UnitLength');
}

/** The row that a definition or a composite's segment states, and the per-unit row that may follow it. */
function readRows(
  node: Node,
  characteristic: Characteristic,
  above: DraftRow | undefined,
  context: FrameContext,
): DraftRow[] {
  const { ruler } = context;
  const optional = (name: string): string | null => {
    const value = child(node, name);
    return value ? numeral(value, ruler) : null;
  };
  const projected = optional('ProjectedToleranceZoneValue') ?? optional('ProjectedToleranceZone');
  const maximum = optional('MaximumToleranceValue');
  const system = child(node, 'DatumReferenceFrameId') && follow(context.systems, node, 'DatumReferenceFrameId');
  const row = {
    characteristic,
    composite: above !== undefined,
    zone: zoneOf(node, above?.zone ?? 'plain'),
    ...readMaterial(child(node, 'MaterialCondition')),
    // Exporters write a zero where there is none.
    projected: projected && projected !== '0' ? { length: projected } : null,
    maximum: maximum === '0' ? null : maximum,
    others: otherModifiers(node, ruler),
    datums: system ? readCompartments(system, context.datums, ruler) : [],
  };
  const tolerance = optional('ToleranceValue');
  const rows: DraftRow[] = tolerance === null ? [] : [{ ...row, tolerance, per: null }];
  const refinement = child(node, 'ToleranceZonePerUnitLength') ?? child(node, 'ToleranceZonePerUnitArea');
  if (refinement) {
    const value = child(refinement, 'ToleranceValuePerUnit') ?? missing(refinement, 'ToleranceValuePerUnit');
    rows.push({ ...row, tolerance: numeral(value, ruler), per: perUnit(refinement, ruler) });
  }
  return rows.length > 0 ? rows : missing(node, 'ToleranceValue');
}

function readAcross(definition: Node, characteristic: Characteristic): Vector | null {
  const zone = child(definition, 'ZoneShape', 'NonDiametricalZone');
  if (!zone || CHARACTERISTICS[characteristic].family !== 'location') return null;
  const vector = child(zone, 'ZoneOrientationVector');
  if (vector) return readUnitVector(vector);
  return child(zone, 'CoordinateSystemId') ? null : (AXES.get(textOf(zone, 'ZoneOrientationEnum')) ?? null);
}

export function readFrame(callout: Callout, characteristic: Characteristic, context: FrameContext): DraftFrame {
  const { definition, nominal } = callout;
  const top = readRows(definition, characteristic, undefined, context);
  const lower = childrenOf(definition)
    .filter((node) => SEGMENT.test(nameOf(node)))
    .flatMap((segment) => readRows(segment, characteristic, top[0], context));
  const extent = textOf(definition, 'Extent')
    .replace(/[^A-Za-z]+/g, ' ')
    .trim()
    .slice(0, 60);
  const isBoundary = /^(?:true|1)$/.test(textOf(definition, 'ZoneShape', 'NonDiametricalZone', 'BoundaryZone'));
  const notes = [
    ...(extent && extent !== 'UNDEFINED' ? [extent] : []),
    ...(isBoundary ? ['BOUNDARY'] : []),
    ...(child(nominal, 'FeatureZoneIds') ? ['LIMITED AREA'] : []),
  ];
  return { callout, rows: [...top, ...lower], notes, across: readAcross(definition, characteristic) };
}
