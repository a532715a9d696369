import { exact, type Length } from './length.js';
import type { Spellings } from './words.js';

export type Unit = 'mm' | 'in';

export const UNIT_SPELLINGS: Spellings<Unit> = {
  mm: ['millimetre', 'millimetres', 'millimeter', 'millimeters', 'milímetro', 'milímetros'],
  in: ['inch', 'inches', 'pol', 'polegada', 'polegadas'],
};

export const MM_PER_UNIT: Readonly<Record<Unit, Length>> = { mm: exact(1), in: exact('25.4') };

export function fromMicrometres(micrometres: number): Length {
  return exact(micrometres).dividedBy(1000);
}
