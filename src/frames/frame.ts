import type { Characteristic } from './characteristics.js';

/** A decimal number as it was written, with a point: `.250` keeps its zeros, as on the drawing. */
export type Numeral = string;

/** `M` is the maximum material requirement, Ⓜ, and `L` the least, Ⓛ. */
export type MaterialModifier = 'M' | 'L';

/** No prefix, Ø or SØ. */
export type Zone = 'plain' | 'diameter' | 'sphere';

/** One datum letter in a frame. */
export interface DatumLetter {
  readonly label: string;
  readonly modifier: MaterialModifier | null;
  /** The boundary stated outright, as in `BⓂ[7.5]`. */
  readonly boundary: Numeral | null;
  /** Modifiers that are kept but not evaluated, such as `▷` or `[PL]`. */
  readonly others: readonly string[];
}

/** One compartment: a single letter, or the letters of a common datum such as `A-B`. */
export type DatumReference = readonly DatumLetter[];

export interface FrameRow {
  readonly characteristic: Characteristic;
  /** True for a composite's lower row, which shares the symbol above it. A row with its own symbol stands alone. */
  readonly composite: boolean;
  readonly zone: Zone;
  readonly tolerance: Numeral;
  readonly modifier: MaterialModifier | null;
  /** Ⓡ. */
  readonly reciprocity: boolean;
  /** Ⓟ, with its length where the frame gives one. */
  readonly projected: { readonly length: Numeral | null } | null;
  /** The cap on the tolerance with its bonus, as in `Ø0.2 MAX`. */
  readonly maximum: Numeral | null;
  /** The length or area of a per-unit tolerance: `15`, `25x25` or `Ø10`. */
  readonly per: string | null;
  /** Modifiers that are kept but not evaluated, such as `Ⓕ`, `Ⓤ0.5` or a second unit's `[0.76]`. */
  readonly others: readonly string[];
  /** In order of precedence. */
  readonly datums: readonly DatumReference[];
}

/** A tolerance frame (feature control frame) as plain data. */
export interface Frame {
  /** The `3X` in front of it. */
  readonly count: number | null;
  readonly rows: readonly FrameRow[];
  /** Text beside it, such as `SEP REQT`. */
  readonly notes: readonly string[];
}

export const ZONE_PREFIX: Readonly<Record<Zone, string>> = { plain: '', diameter: 'Ø', sphere: 'SØ' };

/** The circled form of a capital letter. */
export function circled(letter: string): string {
  return String.fromCodePoint(0x24b6 + letter.charCodeAt(0) - 65);
}

export function datumLabel(reference: DatumReference): string {
  return reference.map((letter) => letter.label).join('-');
}

/** True where `datums` begins with the letters of `leading`, in the same order. */
export function beginsWith(datums: readonly DatumReference[], leading: readonly DatumReference[]): boolean {
  return leading.every((reference, index) => datumLabel(reference) === datumLabel(datums[index] ?? []));
}
