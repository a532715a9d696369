import type { Length } from '../../core/length.js';
import { along, dot, reject, tidy, unit, type Vector } from '../../core/vector.js';
import { formatFrame } from '../../frames/format-frame.js';
import type { FileFeature } from '../../frames/part-file.js';
import { formatSize } from '../../frames/size.js';
import type { Datum } from './datums.js';
import type { DraftFrame } from './frames.js';
import { listed } from './journal.js';
import type { Pattern } from './patterns.js';
import { shapeLabel, type Shape } from './shapes.js';

/** Far finer than any measurement, and coarser than the noise that CAD kernels leave in coordinates. */
const PLACE_DECIMALS = 7;

export interface Naming {
  readonly id: string;
  readonly letter: string | undefined;
  readonly letters: (datum: Datum) => readonly string[];
  /** SIM and SEP REQT, by the id of the characteristic. */
  readonly notes: ReadonlyMap<string, string>;
}

/** Gives each feature an id that a person can read, and that no other has. */
export function idMaker(): (wanted: string, isNumbered: boolean) => string {
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  return (wanted, isNumbered) => {
    let id = isNumbered ? '' : wanted;
    while (!id || taken.has(id.toLowerCase())) {
      const count = (counts.get(wanted) ?? (isNumbered ? 0 : 1)) + 1;
      counts.set(wanted, count);
      id = `${wanted}-${count}`;
    }
    taken.add(id.toLowerCase());
    return id;
  };
}

/** The file's name for a lone feature, else its datum letter. A point in an id would read as an instance's number. */
export function ownName({ members, isCopy }: Pattern, letter: string | undefined): string {
  const name = members.length === 1 && !isCopy ? members[0].shape.name : '';
  return name.replace(/[^\p{L}\p{N}_]+/gu, '-').replace(/^-|-$/g, '') || (letter ? `datum-${letter}` : '');
}

function frameText({ callout, rows, notes }: DraftFrame, naming: Naming): string {
  const setting = naming.notes.get(callout.id);
  return formatFrame({
    count: null,
    rows: rows.map((row) => ({
      ...row,
      datums: row.datums.map((uses) =>
        uses.flatMap(({ datum, ...use }) => naming.letters(datum).map((label) => ({ ...use, label }))),
      ),
    })),
    notes: setting ? [...notes, setting] : notes,
  });
}

/** Where an instance starts, once it is turned to run the way that its pattern does. */
function startOf(shape: Shape, direction: Vector | null): Vector | null {
  if (!shape.at || !shape.direction || !direction || shape.form !== 'round') return shape.at;
  return dot(shape.direction, direction) < 0
    ? along(shape.at, shape.direction, shape.length?.toNumber() ?? 0)
    : shape.at;
}

function geometry({ kind, members }: Pattern): Partial<FileFeature> {
  const [{ shape, frames }] = members;
  const at = members.flatMap((member) => {
    const start = startOf(member.shape, shape.direction);
    return start ? [tidy(start, PLACE_DECIMALS)] : [];
  });
  if (at.length === 0) return {};
  const { direction } = shape;
  if (kind === 'surface' || !direction) return { at };
  const extent = (length: Length): number => length.toDecimalPlaces(PLACE_DECIMALS).toNumber();
  const across = shape.form === 'round' ? frames.find((frame) => frame.across)?.across : null;
  return {
    at,
    direction: tidy(direction),
    ...(shape.length && { length: extent(shape.length) }),
    ...(shape.along && { along: tidy(shape.along) }),
    ...(shape.depth && { depth: extent(shape.depth) }),
    ...(across && { across: tidy(unit(reject(across, direction))) }),
  };
}

/** A pattern as an entry of the part file. */
export function entryOf(pattern: Pattern, naming: Naming): FileFeature {
  const { kind, members, isCopy } = pattern;
  const [{ shape, size, frames }] = members;
  const count = members.length > 1 ? members.length : null;
  return {
    id: naming.id,
    kind,
    ...(naming.letter && { datum: naming.letter }),
    ...(size && kind !== 'surface' && { size: formatSize({ ...size.size, count }) }),
    ...(frames.length > 0 && !isCopy && { frames: frames.map((frame) => frameText(frame, naming)) }),
    ...geometry(pattern),
    ...(shape.type === 'Threaded' && { function: 'thread' }),
    note: `QIF: ${listed(members.map((member) => shapeLabel(member.shape)))}`,
  };
}
