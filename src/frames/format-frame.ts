import { CHARACTERISTICS } from './characteristics.js';
import { circled, ZONE_PREFIX, type DatumLetter, type DatumReference, type Frame, type FrameRow } from './frame.js';

function formatLetter({ label, modifier, boundary, others }: DatumLetter): string {
  return label + (modifier ? circled(modifier) : '') + (boundary ? `[${boundary}]` : '') + others.join('');
}

export function formatDatum(reference: DatumReference): string {
  return reference.map(formatLetter).join('-');
}

/** The compartments after the symbol. */
export function compartments(row: FrameRow): string[] {
  const prefix = ZONE_PREFIX[row.zone];
  const tolerance = [
    prefix + row.tolerance,
    row.per ? `/${row.per}` : '',
    row.modifier ? circled(row.modifier) : '',
    row.reciprocity ? 'Ⓡ' : '',
    row.projected ? `Ⓟ${row.projected.length ?? ''}` : '',
    ...row.others.map((other) => (/^[Ⓐ-Ⓩ]/.test(other) ? other : ` ${other}`)),
  ].join('');
  return [tolerance, ...(row.maximum ? [`${prefix}${row.maximum} MAX`] : []), ...row.datums.map(formatDatum)];
}

/** One row with its symbol, even where it is a composite's lower row. */
export function formatRow(row: FrameRow): string {
  return [CHARACTERISTICS[row.characteristic].symbol, ...compartments(row)].join('|');
}

/** A frame in symbols. `parseFrame` reads the text back to an equal frame. */
export function formatFrame(frame: Frame): string {
  const rows = frame.rows.map((row) => {
    const text = row.composite ? `|${compartments(row).join('|')}` : formatRow(row);
    // Without a closing bar, a per-unit length at the end would read as a composite's next row.
    return row.per && row.datums.length === 0 && CHARACTERISTICS[row.characteristic].family !== 'form'
      ? `${text}|`
      : text;
  });
  return (frame.count === null ? '' : `${frame.count}x `) + [rows.join('; '), ...frame.notes].join(' / ');
}
