import { bignumberDependencies, create, unitDependencies, type MathJsInstance } from 'mathjs';
import { exact, type Length } from '../../core/length.js';
import { findChoice, type Spellings } from '../../core/words.js';

/** By mathjs's names. A file's own text is only ever matched against this table. */
const KNOWN = {
  mm: ['millimeter', 'millimetre', 'millimeters', 'millimetres'],
  cm: ['centimeter', 'centimetre'],
  m: ['meter', 'metre', 'meters', 'metres'],
  um: ['micron', 'microns', 'micrometer', 'micrometre'],
  inch: ['in', 'inches'],
  ft: ['foot', 'feet'],
  mil: ['thou'],
} as const satisfies Spellings<string>;

export type KnownUnit = keyof typeof KNOWN;

let math: MathJsInstance | undefined;

export function knownUnit(name: string): KnownUnit | undefined {
  return findChoice(name.replace(/[µμ]/, 'u'), KNOWN);
}

/** In BigNumber, since floats turn 0.3 in into 7.6199… mm. */
export function toMillimetres(amount: Length, unit: KnownUnit): Length {
  math ??= create(
    { bignumberDependencies: bignumberDependencies!, unitDependencies: unitDependencies! },
    { number: 'BigNumber' },
  );
  return exact(math.unit(math.bignumber(amount.toFixed()), unit).toNumeric('mm').toString());
}
