import { certain, refuse } from '../core/errors.js';
import { exact, withSign, ZERO, type Length } from '../core/length.js';
import { formula, notation, say, type Message } from '../core/message.js';
import { fromMicrometres } from '../core/units.js';
import { step, type Step } from '../core/work.js';
import { DELTA, HOLE_DEVIATIONS, SHAFT_DEVIATIONS, STANDARD_TOLERANCES } from './iso286-tables.js';
import { cell, definedRange, sizeStep, type Table } from './table.js';

/** The limits of one tolerance class at one size, in millimetres. */
export interface ClassLimits {
  /** Such as `H7` or `g6`. */
  readonly class: string;
  readonly member: 'hole' | 'shaft';
  readonly upper: Length;
  readonly lower: Length;
  readonly min: Length;
  readonly max: Length;
  /** The standard tolerance, IT. */
  readonly tolerance: Length;
  readonly work: readonly Step[];
  readonly notes: readonly Message[];
}

interface Query {
  readonly size: Length;
  readonly name: string;
  /** In lower case. */
  readonly letter: string;
  readonly grade: string;
  /** IT01 is −1, so that grades compare in order. */
  readonly rank: number;
}

/** The fundamental deviation, and whether it is the upper limit. */
interface Fundamental {
  readonly value: Length;
  readonly isUpper: boolean;
  readonly formula: Message;
}

export const ISO_286 = 'ISO 286-1';
const CLEARANCE_LETTERS = 'a b c cd d e ef f fg g h'.split(' ');
export const LETTERS: readonly string[] = [...CLEARANCE_LETTERS, ...'js j k m n p r s t u v x y z za zb zc'.split(' ')];

export function isHoleClass(name: string): boolean {
  return /^[A-Z]/.test(name);
}

function undefinedClass({ size, name }: Pick<Query, 'size' | 'name'>, reason: Message): never {
  refuse(
    'undefined-class',
    say('{0} {1} does not exist in ISO 286: {2}.', '{0} {1} não existe na ISO 286: {2}.', size, name, reason),
  );
}

function lookUp(query: Query, table: Table, column: string, label: string): Length {
  const value = cell(table, column, query.size);
  if (value !== undefined) return fromMicrometres(value);
  const sizes = definedRange(table, column);
  return undefinedClass(
    query,
    sizes
      ? say('{0} is defined only over {1} up to {2} mm', '{0} só é definido acima de {1} até {2} mm', label, ...sizes)
      : say('j has grades 5 to 8 only, and J grades 6 to 8', 'j só tem os graus 5 a 8, e J os graus 6 a 8'),
  );
}

function readClass(size: Length, name: string): Query {
  const [, letter = '', grade = ''] = /^([a-z]{1,2})(\d{1,2})$/.exec(name.toLowerCase()) ?? [];
  const query = { size, name, letter, grade, rank: grade === '01' ? -1 : Number(grade) };
  if (!LETTERS.includes(letter)) {
    undefinedClass(query, say('its letters are {0}', 'suas letras são {0}', LETTERS.join(' ')));
  }
  if (!(grade in STANDARD_TOLERANCES.columns)) {
    undefinedClass(query, say('its grades are 01, 0 and 1 to 18', 'seus graus são 01, 0 e 1 a 18'));
  }
  if (size.lte(0) || size.gt(3150)) {
    undefinedClass(query, say('it covers sizes over 0 up to 3150 mm', 'ela cobre dimensões acima de 0 até 3150 mm'));
  }
  const coarseN = isHoleClass(name) && letter === 'n' && query.rank > 8;
  if (size.lte(1) && (letter === 'a' || letter === 'b' || query.rank >= 14 || coarseN)) {
    undefinedClass(
      query,
      say(
        'a, b, A, B, IT14 to IT18 and N coarser than IT8 start over 1 mm',
        'a, b, A, B, IT14 a IT18 e N acima de IT8 começam acima de 1 mm',
      ),
    );
  }
  return query;
}

function shaftDeviation(query: Query): Fundamental {
  const { letter, rank, name } = query;
  const isUpper = CLEARANCE_LETTERS.includes(letter);
  const value =
    letter === 'k' && (rank < 4 || rank > 7)
      ? ZERO
      : letter === 'j'
        ? lookUp(query, SHAFT_DEVIATIONS, `j${query.grade}`, name)
        : lookUp(query, SHAFT_DEVIATIONS, letter, name.replace(/\d+/, ''));
  return { value, isUpper, formula: formula`${isUpper ? 'es' : 'ei'} = ${value}` };
}

function delta(query: Query): Length {
  if (query.size.lte(3) || query.size.gt(500)) return ZERO;
  if (query.rank < 3) {
    undefinedClass(
      query,
      say('the correction Δ is not published below IT3', 'a correção Δ não é publicada abaixo de IT3'),
    );
  }
  return lookUp(query, DELTA, query.grade, 'Δ');
}

function holeDeviation(query: Query): Fundamental {
  const { letter, rank, name, size } = query;
  const tabled = (value: Length): Fundamental => ({ value, isUpper: true, formula: formula`ES = ${value}` });
  if (CLEARANCE_LETTERS.includes(letter)) {
    const value = ZERO.minus(shaftDeviation(query).value);
    return { value, isUpper: false, formula: formula`EI = −es = ${value}` };
  }
  if (letter === 'j') return tabled(lookUp(query, HOLE_DEVIATIONS, `J${query.grade}`, name));
  if ((letter === 'k' || letter === 'n') && rank > 8) {
    return tabled(lookUp(query, HOLE_DEVIATIONS, `coarse${letter.toUpperCase()}`, name));
  }
  // The standard's one exception to its own rule.
  if (letter === 'm' && rank === 6 && size.gt(250) && size.lte(315)) return tabled(fromMicrometres(-9));
  const base = letter === 'k' ? lookUp(query, HOLE_DEVIATIONS, 'K', 'K') : ZERO.minus(shaftDeviation(query).value);
  const correction = rank <= ('kmn'.includes(letter) ? 8 : 7) ? delta(query) : ZERO;
  const value = base.plus(correction);
  return { value, isUpper: true, formula: formula`ES = −ei + Δ = ${base} + ${correction} = ${value}` };
}

/** The standard tolerance of a grade such as `7`, or undefined where the table has none. */
export function standardTolerance(size: Length, grade: string): Length | undefined {
  const value = cell(STANDARD_TOLERANCES, grade, size);
  return value === undefined ? undefined : fromMicrometres(value);
}

/** The limits of a class (ISO 286-1). Capitals are holes: 40 H7 is 40..40.025, and 40 g6 is 39.975..39.991. */
export function classLimits(size: Length, name: string): ClassLimits {
  const query = readClass(size, name);
  const isHole = isHoleClass(name);
  const tolerance = lookUp(query, STANDARD_TOLERANCES, query.grade, `IT${query.grade}`);
  const half = tolerance.dividedBy(2);
  const fundamental: Fundamental =
    query.letter === 'js'
      ? { value: half, isUpper: true, formula: formula`±IT/2 = ±${half}` }
      : (isHole ? holeDeviation : shaftDeviation)(query);
  const upper = fundamental.isUpper ? fundamental.value : fundamental.value.plus(tolerance);
  const lower = upper.minus(tolerance);
  const [min, max] = [size.plus(lower), size.plus(upper)];
  if (min.lte(0)) undefinedClass(query, say('its lower limit would be {0}', 'seu limite inferior seria {0}', min));
  const { over, upTo } = certain(sizeStep(STANDARD_TOLERANCES, size));
  const work = [
    step(
      say('{0}: standard tolerance', '{0}: tolerância-padrão', name),
      say(
        'IT{0} over {1} up to {2} mm = {3}',
        'IT{0} acima de {1} até {2} mm = {3}',
        query.grade,
        over,
        upTo,
        tolerance,
      ),
      ISO_286,
    ),
    step(say('{0}: fundamental deviation', '{0}: afastamento fundamental', name), fundamental.formula, ISO_286),
    step(
      say('{0}: limits', '{0}: dimensões limites', name),
      formula`${size} ${notation(`${withSign(upper)}/${withSign(lower)}`)} = ${min} … ${max}`,
      ISO_286,
    ),
  ];
  const notes =
    ['cd', 'ef', 'fg'].includes(query.letter) && size.gt(10)
      ? [
          say(
            '{0} over 10 mm exists only since the 2010 edition, and its table values are less well confirmed.',
            '{0} acima de 10 mm só existe desde a edição de 2010, e seus valores de tabela são menos confirmados.',
            name,
          ),
        ]
      : [];
  return { class: name, member: isHole ? 'hole' : 'shaft', upper, lower, min, max, tolerance, work, notes };
}

/**
 * The tolerance unit in µm: i = 0.45·∛D + 0.001·D to 500 mm and I = 0.004·D + 2.1 above, with D the geometric mean of
 * the size step. It explains the table of grades but does not reproduce it: at 12 mm, 16i is 17.3 where IT7 is 18.
 */
export function toleranceUnit(size: Length): { readonly value: Length; readonly work: Step } | undefined {
  const range = sizeStep(STANDARD_TOLERANCES, size);
  if (!range) return undefined;
  const mean = Math.sqrt(Math.max(1, range.over) * range.upTo);
  const isLarge = range.over >= 500;
  const value = exact((isLarge ? 0.004 * mean + 2.1 : 0.45 * Math.cbrt(mean) + 0.001 * mean).toFixed(3));
  const rule = notation(isLarge ? 'I = 0.004·D + 2.1' : 'i = 0.45·D^(1/3) + 0.001·D');
  return {
    value,
    work: step(
      say('Tolerance unit', 'Unidade de tolerância'),
      formula`D = ${exact(mean.toFixed(3))}; ${rule} = ${value} µm`,
      ISO_286,
    ),
  };
}
