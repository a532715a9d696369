import { attempt, certain, GaugewrightError, refuse } from '../core/errors.js';
import { readLength, readPositive, type Length, type LengthInput } from '../core/length.js';
import { say, type Message } from '../core/message.js';
import { keysOf, readChoice, type Spellings } from '../core/words.js';
import { classFit, type Fit } from './fit.js';
import { classLimits, LETTERS } from './iso286.js';

export type FitUse = 'free' | 'running' | 'sliding' | 'close-sliding' | 'light-drive' | 'hard-drive' | 'press';

export interface ChooseFitOptions {
  /** The wanted range of clearance in millimetres; an interference is negative. */
  readonly clearance?: { readonly min: LengthInput; readonly max: LengthInput };
  /** Keeps to the recommended fits for one use. */
  readonly use?: FitUse;
  /** Which member is H or h when searching by clearance. Default `hole`. */
  readonly basis?: 'hole' | 'shaft';
}

export interface FitChoice extends Fit {
  /** What the fit is recommended for, or null where it is not among the recommended ones. */
  readonly recommendation: Message | null;
}

const USE_SPELLINGS: Spellings<FitUse> = {
  free: ['livre'],
  running: ['rotativo'],
  sliding: ['deslizante'],
  'close-sliding': ['deslizante justo'],
  'light-drive': ['aderente forçado leve', 'forçado leve'],
  'hard-drive': ['forçado duro'],
  press: ['à pressão com esforço', 'pressão'],
};

const PRECISIONS = [
  say('extra precise', 'extrapreciso'),
  say('precise', 'mecânica precisa'),
  say('medium', 'mecânica média'),
  say('ordinary', 'mecânica ordinária'),
];

/** As taught in Brazil. Each use lists its fits in the order of PRECISIONS. */
const RECOMMENDED: Readonly<Record<FitUse, { fits: readonly string[]; purpose: Message }>> = {
  free: {
    fits: ['H6/e7', 'H7/e7 H7/e8', 'H8/e9', 'H11/a11'],
    purpose: say('free: by hand; expansion, misalignment', 'livre: à mão; dilatação, desalinhamento'),
  },
  running: {
    fits: ['H6/f6', 'H7/f7', 'H8/f8', 'H10/d10 H11/d11'],
    purpose: say('running: by hand; lubricated bearings', 'rotativo: à mão; mancais lubrificados'),
  },
  sliding: {
    fits: ['H6/g5', 'H7/g6', 'H8/g8 H8/h8', 'H10/h10 H11/h11'],
    purpose: say('sliding: light hand pressure; precise slides', 'deslizante: leve pressão da mão; guias precisas'),
  },
  'close-sliding': {
    fits: ['H6/h5', 'H7/h6'],
    purpose: say(
      'close sliding: firm hand pressure; punches, guides',
      'deslizante justo: pressão firme da mão; punções, guias',
    ),
  },
  'light-drive': {
    fits: ['H6/j5', 'H7/j6'],
    purpose: say(
      'light drive: hammer; pulleys and gears often removed',
      'aderente forçado leve: martelo; polias e engrenagens desmontadas com frequência',
    ),
  },
  'hard-drive': {
    fits: ['H6/m5', 'H7/m6'],
    purpose: say(
      'hard drive: heavy hammer; removable without damage',
      'forçado duro: martelo pesado; desmontável sem dano',
    ),
  },
  press: {
    fits: ['H6/p5', 'H7/p6'],
    purpose: say(
      'press: press or heat; permanent bushes',
      'à pressão com esforço: prensa ou calor; buchas permanentes',
    ),
  },
};

const MOST_CHOICES = 8;

function recommendations(uses: readonly FitUse[]): Map<string, Message> {
  return new Map(
    uses.flatMap((use) =>
      RECOMMENDED[use].fits.flatMap((names, index) =>
        names
          .split(' ')
          .map((name): [string, Message] => [
            name,
            say('{0} ({1})', '{0} ({1})', RECOMMENDED[use].purpose, PRECISIONS[index]!),
          ]),
      ),
    ),
  );
}

/** Mating grades, with the shaft as fine as the hole or up to two grades finer. */
function candidates(basis: 'hole' | 'shaft'): string[] {
  return [5, 6, 7, 8, 9, 10, 11].flatMap((hole) =>
    [hole, hole - 1, hole - 2]
      .filter((shaft) => shaft >= 4)
      .flatMap((shaft) =>
        LETTERS.map((letter) =>
          basis === 'hole' ? `H${hole}/${letter}${shaft}` : `${letter.toUpperCase()}${hole}/h${shaft}`,
        ),
      ),
  );
}

/**
 * Fits for a size: those within a range of clearance, widest (cheapest) first, or else the recommended ones.
 * The list is empty where no fit keeps within the range.
 */
export function chooseFit(size: LengthInput, options: ChooseFitOptions = {}): FitChoice[] {
  const nominal = readPositive(size, say('size', 'dimensão'));
  // Refuses a size that the standard does not cover, which would otherwise read as "no fit found".
  classLimits(nominal, 'H7');
  const recommended = recommendations(
    options.use ? [readChoice(options.use, USE_SPELLINGS, 'use')] : keysOf(RECOMMENDED),
  );
  const fitsNamed = (names: Iterable<string>): FitChoice[] =>
    [...new Set(names)].flatMap((name) => {
      const result = attempt(() => classFit(nominal, name.split('/')));
      return result instanceof GaugewrightError ? [] : [{ ...result, recommendation: recommended.get(name) ?? null }];
    });
  if (!options.clearance) return fitsNamed(recommended.keys());

  const min = readLength(options.clearance.min, say('least clearance', 'folga mínima'));
  const max = readLength(options.clearance.max, say('greatest clearance', 'folga máxima'));
  if (min.gte(max)) {
    refuse(
      'invalid-argument',
      say(
        'The least clearance, {0}, must be below the greatest, {1}. An interference is a negative clearance.',
        'A folga mínima, {0}, deve ser menor que a máxima, {1}. Uma interferência é uma folga negativa.',
        min,
        max,
      ),
    );
  }
  const basis = readChoice(options.basis ?? 'hole', { hole: ['furo'], shaft: ['eixo'] }, 'basis');
  const names = options.use
    ? [...recommended.keys()]
    : [...(basis === 'hole' ? recommended.keys() : []), ...candidates(basis)];
  const spread = (each: Fit): Length => certain(each.maxClearance).minus(certain(each.minClearance));
  return fitsNamed(names)
    .filter((each) => certain(each.minClearance).gte(min) && certain(each.maxClearance).lte(max))
    .toSorted((a, b) => spread(b).comparedTo(spread(a)))
    .slice(0, MOST_CHOICES);
}
