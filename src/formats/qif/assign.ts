import { attempt, GaugewrightError } from '../../core/errors.js';
import { groupBy, leastBy } from '../../core/groups.js';
import { notation, say, type Message } from '../../core/message.js';
import { isParallel, isSquare } from '../../core/vector.js';
import { CHARACTERISTICS } from '../../frames/characteristics.js';
import { formatSize } from '../../frames/size.js';
import type { Callout } from './callouts.js';
import type { Catalogue } from './catalogue.js';
import { isInForce } from './compartments.js';
import type { Datums } from './datums.js';
import { isForeign, misfit, readSize, untoleranced, type DraftSize } from './dimensions.js';
import { FRAME_TYPES, readFrame, type DraftFrame } from './frames.js';
import { listed } from './journal.js';
import { childrenOf, idOf, nameOf, referenceOf, typeOf } from './nodes.js';
import { shapeLabel, type Form, type Shape } from './shapes.js';
import { listIn, type Source } from './source.js';

/** What one shape carries. */
export interface Instance {
  readonly shape: Shape;
  size: DraftSize | null;
  readonly frames: DraftFrame[];
}

/** The forms whose size each type of dimension can state. */
const SIZE_TYPES: ReadonlyMap<string, readonly Form[]> = new Map([
  ['Diameter', ['round', 'sphere', 'flat']],
  ['SphericalDiameter', ['sphere']],
  ['Width', ['flat']],
  ['Thickness', ['flat']],
  ['DistanceBetween', ['flat']],
]);

const SIZE_BASICS =
  /^(?:Attributes|Description|Name|KeyCharacteristic|CharacteristicDesignator|Tolerance|LimitsAndFitsSpecification|DimensionType|EnvelopeRequirement|Independency|FreeState)$/;

const UNTIED = say('it is tied to no feature.', 'não há vínculo com nenhum elemento.');
const NOT_HELD = say(
  'a part file holds only frames, and the sizes of holes, pins, slots and tabs.',
  'um arquivo de peça guarda apenas quadros e dimensões de furos, pinos, rasgos e ressaltos.',
);

export class Instances {
  private readonly instances = new Map<Shape, Instance>();

  of(shape: Shape): Instance {
    const instance = this.instances.get(shape) ?? { shape, size: null, frames: [] };
    this.instances.set(shape, instance);
    return instance;
  }

  all(): Instance[] {
    return [...this.instances.values()];
  }
}

/** Why a frame's zone cannot be put on a shape. A part file gives each feature one direction across. */
function zoneConflict(source: Source, frame: DraftFrame, { shape, frames }: Instance): Message | undefined {
  const { across } = frame;
  const link = source.characteristics.definitions.get(
    referenceOf(frame.callout.definition, 'SizeCharacteristicDefinitionId'),
  );
  const isLengthwise =
    (link && typeOf(link) === 'Length') || (across && shape.direction && !isParallel(across, shape.direction));
  if (shape.form === 'flat' && isLengthwise) {
    return say(
      'it holds the length of {0}, and a part file holds its width.',
      'controla o comprimento de {0}, e um arquivo de peça guarda a largura.',
      shapeLabel(shape),
    );
  }
  if (shape.form !== 'round' || !across || !shape.direction) return undefined;
  const other = frames.find((each) => each.across)?.across;
  if (isSquare(across, shape.direction) && (!other || isParallel(other, across))) return undefined;
  return say(
    'a part file holds one direction for the zones without Ø on {0}, square to its axis, and this zone has another.',
    'um arquivo de peça guarda uma só direção para os campos sem Ø de {0}, perpendicular ao eixo, e este campo tem outra.',
    shapeLabel(shape),
  );
}

export function assignFrames(
  source: Source,
  catalogue: Catalogue,
  datums: Datums,
  callouts: readonly Callout[],
  instances: Instances,
): void {
  const context = { systems: listIn(source.root, 'DatumReferenceFrames'), datums, ruler: source.units.tolerance };
  for (const callout of callouts) {
    const characteristic = FRAME_TYPES.get(callout.type);
    if (!characteristic) {
      if (!SIZE_TYPES.has(callout.type)) source.journal.leave(callout.label, untoleranced(callout) ?? NOT_HELD);
      continue;
    }
    const frame = attempt(() => readFrame(callout, characteristic, context));
    if (frame instanceof GaugewrightError || callout.shapes.length === 0) {
      source.journal.reject(callout.label, frame instanceof GaugewrightError ? frame.text : UNTIED);
      continue;
    }
    const holdsMiddle = CHARACTERISTICS[characteristic].family === 'location' || frame.rows.some((row) => row.modifier);
    for (const shape of holdsMiddle ? catalogue.paired(callout.shapes) : callout.shapes) {
      const conflict = zoneConflict(source, frame, instances.of(shape));
      if (conflict) source.journal.reject(callout.label, conflict);
      else instances.of(shape).frames.push(frame);
    }
  }
}

/** The shapes whose size a dimension states. A distance is a size only between the faces of a known slot or tab. */
function sizedShapes(catalogue: Catalogue, callout: Callout): readonly Shape[] {
  const pair = catalogue.knownPair(callout.shapes);
  if (callout.type === 'DistanceBetween') return pair ? [pair] : [];
  const shapes = callout.type.endsWith('Diameter') ? callout.shapes : catalogue.paired(callout.shapes);
  return shapes.filter(({ form }) => SIZE_TYPES.get(callout.type)?.includes(form));
}

function foreignSize({ size }: DraftSize, shape: Shape): Message {
  return say(
    'the size {0} is tied to {1}, which measures {2} in the model. It seems to belong to another feature, and would give a false bonus. Check the drawing.',
    'a dimensão {0} está vinculada a {1}, que mede {2} no modelo. Ela parece ser de outro elemento, e daria um bônus falso. Confira o desenho.',
    notation(formatSize(size)),
    shapeLabel(shape),
    shape.size?.toDecimalPlaces(6) ?? '',
  );
}

/** Gives a shape the one of its sizes that its model agrees with. */
function chooseSize({ journal }: Source, instance: Instance, drafts: readonly DraftSize[]): void {
  const { shape } = instance;
  const modelled = shape.size;
  const fitting = new Set(drafts.filter((draft) => !modelled || !isForeign(draft, modelled)));
  instance.size = leastBy(fitting, (draft) => (modelled ? Math.max(0, misfit(draft, modelled).toNumber()) : 0)) ?? null;
  const kept = instance.size ? formatSize(instance.size.size) : '';
  for (const draft of drafts) {
    if (!fitting.has(draft)) journal.reject(draft.callout.label, foreignSize(draft, shape));
    else if (formatSize(draft.size) !== kept) {
      journal.reject(
        draft.callout.label,
        say('{0} already has the size {1}.', '{0} já tem a dimensão {1}.', shapeLabel(shape), notation(kept)),
      );
    }
  }
}

function reportUnread({ journal }: Source, callout: Callout, sized: readonly Shape[]): void {
  const ids = new Set(sized.flatMap((shape) => shape.ids));
  const others = callout.shapes.filter((shape) => !shape.ids.some((id) => ids.has(id))).map(shapeLabel);
  if (others.length > 0 && callout.type !== 'DistanceBetween') {
    journal.reject(
      callout.label,
      say(
        'the size is tied to {0}, which cannot have a size of this kind. It may belong to another feature.',
        'a dimensão está vinculada a {0}, que não pode ter uma dimensão deste tipo. Ela pode ser de outro elemento.',
        listed(others),
      ),
    );
  }
  const unread = childrenOf(callout.definition).filter((node) => !SIZE_BASICS.test(nameOf(node)) && isInForce(node));
  if (sized.length > 0 && unread.length > 0) {
    journal.leave(
      callout.label,
      say('the size was read without its {0}.', 'a dimensão foi lida sem {0}.', listed(unread.map(nameOf))),
    );
  }
}

export function assignSizes(
  source: Source,
  catalogue: Catalogue,
  callouts: readonly Callout[],
  instances: Instances,
): void {
  const sizes = callouts.filter(({ type }) => SIZE_TYPES.has(type));
  const byDefinition = groupBy(sizes, ({ definition }) => idOf(definition));
  // A frame may name its size, where the size itself names no feature or only some.
  const linked = groupBy(
    instances.all().flatMap(({ shape, frames }) =>
      frames.flatMap(({ callout }) => {
        const named = byDefinition.get(referenceOf(callout.definition, 'SizeCharacteristicDefinitionId'));
        return named?.length === 1 && SIZE_TYPES.get(named[0].type)?.includes(shape.form)
          ? [{ size: named[0], shape }]
          : [];
      }),
    ),
    ({ size }) => size,
  );
  const drafts = sizes.flatMap((callout) => {
    const shapes = [
      ...new Set([...sizedShapes(catalogue, callout), ...(linked.get(callout) ?? []).map(({ shape }) => shape)]),
    ];
    const isDistance = callout.type === 'DistanceBetween';
    const isLoose = shapes.length === 0 && (isDistance || callout.shapes.length === 0);
    const reason = untoleranced(callout) ?? (isLoose ? (isDistance ? NOT_HELD : UNTIED) : undefined);
    if (reason) {
      source.journal.leave(callout.label, reason);
      return [];
    }
    reportUnread(source, callout, shapes);
    const read = attempt(() => shapes.map((shape) => ({ shape, draft: readSize(source, callout, shape) })));
    if (!(read instanceof GaugewrightError)) return read;
    source.journal.reject(callout.label, read.text);
    return [];
  });
  for (const [shape, group] of groupBy(drafts, (each) => each.shape)) {
    chooseSize(
      source,
      instances.of(shape),
      group.map(({ draft }) => draft),
    );
  }
}
