import { refuse } from '../core/errors.js';
import { exact, type Length } from '../core/length.js';
import { say } from '../core/message.js';
import { excerpt, keyword } from '../core/words.js';
import { cell, definedRange, type Table } from './table.js';

/** A tolerance class of ISO 2768-1: fine, medium, coarse or very coarse. */
export type GeneralTolerance = 'ISO 2768-f' | 'ISO 2768-m' | 'ISO 2768-c' | 'ISO 2768-v';

const SMALLEST = 0.5;
const DEVIATIONS: Table = {
  steps: '3 6 30 120 400 1000 2000 4000',
  columns: {
    'ISO 2768-f': '0.05 0.05 0.1 0.15 0.2 0.3 0.5',
    'ISO 2768-m': '0.1 0.1 0.2 0.3 0.5 0.8 1.2 2',
    'ISO 2768-c': '0.2 0.3 0.5 0.8 1.2 2 3 4',
    'ISO 2768-v': '_ 0.5 1 1.5 2.5 4 6 8',
  },
};

/** Reads `ISO 2768-m`, `NBR ISO 2768-mK` or `m`. The second letter is ISO 2768-2's, and sets no size. */
export function readGeneralTolerance(text: string): GeneralTolerance {
  const letter = /^(?:(?:abnt)?(?:nbr|din)?(?:iso)?27681?)?([fmcv])[hkl]?$/.exec(keyword(text))?.[1];
  if (letter) return `ISO 2768-${letter}` as GeneralTolerance;
  return refuse(
    'invalid-argument',
    say(
      '"{0}" is not a general tolerance. Use ISO 2768-f, -m, -c or -v.',
      '"{0}" não é uma tolerância geral. Use ISO 2768-f, -m, -c ou -v.',
      excerpt(text),
    ),
  );
}

/** The ± deviation of a linear size in millimetres. */
export function generalDeviation(size: Length, tolerance: GeneralTolerance): Length {
  const value = size.gte(SMALLEST) ? cell(DEVIATIONS, tolerance, size) : undefined;
  if (value !== undefined) return exact(value);
  const [from = 0, to = 0] = definedRange(DEVIATIONS, tolerance) ?? [];
  return refuse(
    'undefined-class',
    say(
      '{0} covers sizes between {1} and {2} mm, and not {3}. Give this size its own tolerance.',
      'A {0} cobre dimensões entre {1} e {2} mm, e não {3}. Dê a esta dimensão uma tolerância própria.',
      tolerance,
      Math.max(SMALLEST, from),
      to,
      size,
    ),
  );
}
