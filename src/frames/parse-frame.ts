import { say } from '../core/message.js';
import { fold, keysOf, suggestion } from '../core/words.js';
import { CHARACTERISTICS, type Characteristic } from './characteristics.js';
import {
  circled,
  ZONE_PREFIX,
  type DatumLetter,
  type DatumReference,
  type Frame,
  type FrameRow,
  type MaterialModifier,
  type Numeral,
} from './frame.js';
import { Scanner } from './scanner.js';

type Draft<T> = { -readonly [Key in keyof T]: T[Key] };

const BAR = /\|/y;
const ROW_END = /$|[;\n/]/y;
const SETTING_NOTE = /(?:SIM|SEP)(?![a-z])[^|;/\n]*/iy;
const MOST_DATUMS = 3;

let names: Map<string, Characteristic> | undefined;

function spelled(text: string): string {
  return fold(text).replace(/(?<=\p{L})[ _-]+/gu, '');
}

function characteristicNamed(text: string): Characteristic | undefined {
  names ??= new Map(
    keysOf(CHARACTERISTICS).flatMap((key) =>
      CHARACTERISTICS[key].spellings.map((name) => [spelled(name), key] as const),
    ),
  );
  return names.get(spelled(text));
}

/** The symbol and the bar after it, or null where the next compartment is something else. */
function takeCharacteristic(scanner: Scanner): Characteristic | null {
  const compartment = scanner.peek(/([^|;\n]+)\|/y);
  const characteristic = characteristicNamed(compartment?.[1] ?? '');
  if (!compartment || !characteristic) return null;
  scanner.position += compartment[0].length;
  return characteristic;
}

function unknownCharacteristic(scanner: Scanner): never {
  const word = scanner.peek(/[^|\s\dØ∅⌀]*/y)?.[0] ?? '';
  if (characteristicNamed(word)) {
    scanner.position += word.length;
    scanner.expected(say('a bar, as in ⌖|Ø0.1Ⓜ|A', 'uma barra, como em ⌖|Ø0,1Ⓜ|A'));
  }
  const known = Object.values(CHARACTERISTICS).flatMap(({ name }) => Object.values(name));
  const hint = suggestion(word, known);
  scanner.expected(
    hint.en
      ? say('a characteristic ({0})', 'uma característica ({0})', { en: hint.en.trim(), 'pt-BR': hint['pt-BR'].trim() })
      : say('a characteristic, as in position|dia 0.1(M)|A', 'uma característica, como em posição|dia 0,1(M)|A'),
  );
}

/** Ⓜ, (M), or the abbreviations MMC and MMB and their kin. */
function takeModifier(scanner: Scanner): string | null {
  return (
    scanner.circledLetter() ??
    scanner
      .take(/\(([ML])M[CBR]\)|([ML])(?:M[CBR])?(?![a-z])/iy)
      ?.slice(1)
      .join('')
      .toUpperCase() ??
    null
  );
}

function setMaterial(
  scanner: Scanner,
  target: { modifier: MaterialModifier | null },
  letter: MaterialModifier,
  start: number,
): void {
  if (target.modifier) scanner.fail(say('only one of Ⓜ and Ⓛ may stand here', 'só cabe aqui um entre Ⓜ e Ⓛ'), start);
  target.modifier = letter;
}

function takeBracket(scanner: Scanner): string | null {
  return scanner.take(/\[[^[\]|;\n]+\]/y)?.[0].replaceAll(' ', '') ?? null;
}

/** The 15 of `0.1/15`, or an area. Null, with nothing read, where the text is something else. */
function takePerUnit(scanner: Scanner, end: RegExp): string | null {
  const start = scanner.position;
  if (scanner.take(/\//y)) {
    const prefix = ZONE_PREFIX[scanner.zone()];
    const first = scanner.numeral();
    const second = first && scanner.take(/[x×] *(?=[\d.,])/iy) ? scanner.numeral() : null;
    if (first && scanner.peek(end)) return `${prefix}${first}${second ? `x${second}` : ''}`;
  }
  scanner.position = start;
  return null;
}

function readToleranceModifiers(scanner: Scanner, row: Draft<FrameRow>): void {
  const isForm = CHARACTERISTICS[row.characteristic].family === 'form';
  for (;;) {
    // After a space, a slash starts a composite's next row; form tolerances have no composites.
    if (!row.per && (isForm || /^\/[^ ]/.test(scanner.text.slice(scanner.position)))) {
      row.per = takePerUnit(scanner, isForm ? /$|[;\n/|(Ⓐ-Ⓩ]/y : /[|(Ⓐ-Ⓩ]/y);
    }
    scanner.peek(BAR);
    const start = scanner.position;
    const letter = takeModifier(scanner);
    if (letter === 'M' || letter === 'L') setMaterial(scanner, row, letter, start);
    else if (letter === 'R') row.reciprocity = true;
    else if (letter === 'P' && row.projected) scanner.fail(say('Ⓟ stands twice', 'Ⓟ aparece duas vezes'), start);
    else if (letter === 'P') row.projected = { length: scanner.numeral() };
    else {
      const other = letter
        ? circled(letter) + (letter === 'U' ? (scanner.numeral() ?? '') : '')
        : (takeBracket(scanner) ??
          scanner.take(/(?:CZR?|SZ|OZ|VA|<ST>|ST)(?![a-z])|UZ[+-]?[\d.,]+|></iy)?.[0].toUpperCase());
      if (!other) return;
      row.others = [...row.others, other.replace(/,(?=\d)/g, '.')];
    }
  }
}

function takeMaximum(scanner: Scanner): Numeral | null {
  const start = scanner.position;
  scanner.take(BAR);
  scanner.zone();
  const value = scanner.numeral();
  if (value && scanner.take(/M[AÁ]X\.?/iy)) return value;
  scanner.position = start;
  return null;
}

function readDatumModifiers(scanner: Scanner, label: string): DatumLetter {
  const datum: Draft<DatumLetter> = { label, modifier: null, boundary: null, others: [] };
  for (;;) {
    scanner.peek(BAR);
    const start = scanner.position;
    const letter = takeModifier(scanner);
    if (letter === 'M' || letter === 'L') setMaterial(scanner, datum, letter, start);
    else if (datum.modifier && !datum.boundary && !letter && scanner.peek(/\[ *(?:[∅⌀Øøφ]|dia)? *[\d.,]+ *\]/iy)) {
      scanner.take(/\[/y);
      scanner.zone();
      datum.boundary = scanner.numeral();
      if (!scanner.take(/\]/y)) scanner.expected(say('a size and "]"', 'uma dimensão e "]"'));
    } else {
      const other = letter ? circled(letter) : (takeBracket(scanner) ?? scanner.take(/[▷▹⊳]|></y)?.[0]);
      if (!other) return datum;
      datum.others = [...datum.others, other];
    }
  }
}

function readDatumReference(scanner: Scanner): DatumReference {
  const grouped = scanner.take(/\((?= *[a-z]{1,2}\d* *[-–])/iy);
  const letters: DatumLetter[] = [];
  do {
    const label =
      scanner.take(/[a-z]{1,2}\d{0,2}(?![a-z\d])/iy)?.[0] ??
      scanner.expected(say('a datum letter, such as A or B(M)', 'uma letra de referência, como A ou B(M)'));
    letters.push(readDatumModifiers(scanner, label.toUpperCase()));
  } while (scanner.take(/[-–—−]/y));
  if (!grouped) return letters;
  if (!scanner.take(/\)/y)) scanner.expected(say('")"', '")"'));
  const shared = readDatumModifiers(scanner, '');
  return letters.map((letter) => ({
    ...letter,
    modifier: letter.modifier ?? shared.modifier,
    boundary: letter.boundary ?? shared.boundary,
    others: [...letter.others, ...shared.others],
  }));
}

function readRow(scanner: Scanner, characteristic: Characteristic, composite: boolean): FrameRow {
  const zone = scanner.zone();
  const tolerance =
    scanner.numeral() ??
    scanner.expected(say('a tolerance of zero or more, such as Ø0.1', 'uma tolerância de zero ou mais, como Ø0,1'));
  const row: Draft<FrameRow> = {
    characteristic,
    composite,
    zone,
    tolerance,
    modifier: null,
    reciprocity: false,
    projected: null,
    maximum: null,
    per: null,
    others: [],
    datums: [],
  };
  readToleranceModifiers(scanner, row);
  row.maximum = takeMaximum(scanner);
  while (scanner.take(/\|(?: *\|)*(?= *(?:$|[;\n/]))|\|/y) && !scanner.peek(ROW_END) && !scanner.peek(SETTING_NOTE)) {
    if (row.datums.length === MOST_DATUMS) {
      scanner.fail(say('a frame names at most three datums', 'um quadro cita no máximo três referências'));
    }
    row.datums = [...row.datums, readDatumReference(scanner)];
  }
  if (!scanner.peek(ROW_END) && !scanner.peek(SETTING_NOTE)) {
    scanner.expected(say('a modifier such as (M), a bar, or the end', 'um modificador como (M), uma barra ou o fim'));
  }
  return row;
}

/** What follows a separator is a row if it has a bar, or is a tolerance alone; `2 SURFACES` is a note. */
function startsRow(scanner: Scanner): boolean {
  if (scanner.peek(/(?:\/\/|\/o\/)?[^|;\n/]*\|/y)) return true;
  const start = scanner.position;
  const isRow =
    scanner.zone() !== 'plain' ||
    (scanner.numeral() !== null && scanner.peek(/$|[;\n/([Ⓐ-ⓩ]|[ML](?:M[CBR])?(?![a-z])/iy) !== null);
  scanner.position = start;
  return isRow;
}

/**
 * Reads a frame in symbols, or typed in plain English or Portuguese.
 *
 * @example parseFrame('⌖|Ø0.1Ⓜ|A|BⓂ'); parseFrame('posição|dia 0,1 (M)|A|B (M)')
 */
export function parseFrame(text: string): Frame {
  const scanner = new Scanner(text);
  const count = scanner.count(/(\d+) *[x×]/iy);
  scanner.take(BAR);
  let characteristic = takeCharacteristic(scanner) ?? unknownCharacteristic(scanner);
  const rows = [readRow(scanner, characteristic, false)];
  const notes: string[] = [];
  for (;;) {
    scanner.take(/(?:[;\n ]|\/(?!(?:\/|o\/) *\|))*/y);
    if (scanner.atEnd()) return { count, rows, notes };
    if (startsRow(scanner)) {
      scanner.take(/\|(?: *\|)?/y);
      const own = takeCharacteristic(scanner);
      characteristic = own ?? characteristic;
      rows.push(readRow(scanner, characteristic, own === null));
    } else {
      notes.push((scanner.take(/[^;\n/]+/y) ?? scanner.expected(say('a note', 'uma nota')))[0].trim());
    }
  }
}
