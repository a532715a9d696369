import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  analyze,
  CHARACTERISTICS,
  designGauges,
  formatFrame,
  formatSize,
  GaugewrightError,
  parseCallout,
  parseFrame,
  parseSize,
  toJson,
} from '../../src/index.js';
import { plain, refusal } from '../helpers.js';
import { describeShared, sharedPath } from '../shared.js';

describe('frames', () => {
  test.each([
    ['position|dia 0.1(M)|A|B(M)', '⌖|Ø0.1Ⓜ|A|BⓂ'],
    ['posição|Ø0,1 (M)|A|B (M)', '⌖|Ø0.1Ⓜ|A|BⓂ'],
    ['| ⊕ | ∅0.1 Ⓜ | a | bⓂ |', '⌖|Ø0.1Ⓜ|A|BⓂ'],
    ['POSICAO|φ0,1(m)(r)|A', '⌖|Ø0.1ⓂⓇ|A'],
    ['⏊|⌀.010(L)|A', '⟂|Ø.010Ⓛ|A'],
    ['//|0.06(M)|A', '∥|0.06Ⓜ|A'],
    ['▱|0.1', '⏥|0.1'],
    ['position|Sdia 0.2|A|B|C', '⌖|SØ0.2|A|B|C'],
    ['batimento total|0,05|A-B', '⌰|0.05|A-B'],
    ['⌖|Ø0.3(M)(P)25|A|B(M)[7.5]', '⌖|Ø0.3ⓂⓅ25|A|BⓂ[7.5]'],
    ['⌖|Ø0.6Ⓜ|A|B|C / |Ø0.1Ⓜ|A', '⌖|Ø0.6Ⓜ|A|B|C; |Ø0.1Ⓜ|A'],
    ['⌖|Ø0.6Ⓜ|A|B|C\r\n|Ø0.1Ⓜ|A', '⌖|Ø0.6Ⓜ|A|B|C; |Ø0.1Ⓜ|A'],
    ['3X ⊕ | .020(F) | A / SEP REQT', '3x ⌖|.020Ⓕ|A / SEP REQT'],
  ])('%s reads as %s', (typed, symbols) => {
    expect(formatFrame(parseFrame(typed))).toBe(symbols);
  });

  test('all 14 characteristics have a name in each language', () => {
    expect(Object.keys(CHARACTERISTICS)).toHaveLength(14);
    for (const [key, { name, symbol }] of Object.entries(CHARACTERISTICS)) {
      for (const word of [name.en, name['pt-BR'], symbol])
        expect(parseFrame(`${word}|0.1`).rows[0].characteristic).toBe(key);
    }
  });

  test.each([
    ['positon|0.1|A', 1, 'position'],
    ['⌖|Ø|A', 4, 'a tolerance'],
    ['⌖|Ø0.1ⓂⓁ', 8, 'only one of'],
    ['⌖|Ø0.1|A|B|C|D', 14, 'three datums'],
    ['⌖|Ø-0.1|A', 4, 'zero or more'],
  ])('%s fails at column %i', (text, column, words) => {
    const error = refusal(() => parseFrame(text));
    expect([error.code, error.column]).toEqual(['syntax', column]);
    expect(error.message).toContain(words);
  });

  test('a modifier that is not evaluated is kept and reported', () => {
    const part = parseCallout('8.1..8.2', '⌖|Ø0.1Ⓜ(F)|A▷', { kind: 'hole' });
    expect(analyze(part).requirements[0].notEvaluated).toEqual(['Ⓕ', 'A▷']);
  });
});

describe('sizes', () => {
  test.each([
    ['Ø8.1 +0.1/0', 'hole', '8.1', '8.2'],
    ['Ø20 0/-0.1 Ⓔ', 'pin', '19.9', '20'],
    ['16 -0,20/-0,41', 'pin', '15.59', '15.8'],
    ['20 +0.28/+0.18', 'pin', '20.18', '20.28'],
    ['12 ±0.5', 'slot', '11.5', '12.5'],
    ['12 +/-0,5', 'tab', '11.5', '12.5'],
    ['8.1..8.2', 'hole', '8.1', '8.2'],
    ['35.2/34.8', 'hole', '34.8', '35.2'],
    ['40 H7', 'hole', '40', '40.025'],
    ['40g6', 'pin', '39.975', '39.991'],
    ['4x Ø.250 +.003/-.000', 'hole', '0.25', '0.253'],
  ])('%s', (text, kind, min, max) => {
    expect(plain(parseCallout(text, null, { kind }).features[0].limits)).toMatchObject({ min, max });
  });

  test.each([
    ['20', 'no tolerance'],
    ['1.250,5 ±1', 'thousands'],
    ['20 0.1/0', 'needs its sign'],
    ['20 -21/-41', 'not in µm'],
    ['40x7', 'for a pattern'],
    ['40 g6', 'not a class for a hole'],
    ['0x 10', 'count'],
  ])('%s is refused', (text, words) => {
    expect(refusal(() => parseCallout(text, null, { kind: 'hole' })).message).toContain(words);
  });

  test('a general tolerance serves a size with none of its own', () => {
    const [{ limits }] = parseCallout('40', null, { kind: 'pin', generalTolerance: 'ISO 2768-m' }).features;
    expect(plain(limits)).toMatchObject({ min: '39.7', max: '40.3' });
  });
});

const numeral = fc.stringMatching(/^(?:[1-9]\d?|\d?\.\d{1,3})$/);
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 2 });
const modifier = fc.constantFrom(null, 'M', 'L');
const letter = fc
  .record({
    label: fc.constantFrom('A', 'B', 'L', 'M', 'AA'),
    modifier,
    boundary: maybe(numeral),
    others: fc.subarray(['▷']),
  })
  .map((each) => ({ ...each, boundary: each.modifier && each.boundary }));
const row = fc.record({
  characteristic: fc.constantFrom(...Object.keys(CHARACTERISTICS)),
  composite: fc.boolean(),
  zone: fc.constantFrom('plain', 'diameter', 'sphere'),
  tolerance: numeral,
  modifier,
  reciprocity: fc.boolean(),
  projected: maybe(fc.record({ length: maybe(numeral) })),
  maximum: maybe(numeral),
  per: fc.constant(null),
  others: fc.subarray(['Ⓕ', 'Ⓣ', 'CZ']),
  datums: fc.array(fc.array(letter, { minLength: 1, maxLength: 2 }), { maxLength: 3 }),
});
const frames = fc
  .record({
    count: maybe(fc.integer({ min: 1, max: 99 })),
    rows: fc.array(row, { minLength: 1, maxLength: 3 }),
    notes: fc.subarray(['SEP REQT', '2 SURFACES']),
  })
  .map(({ rows, ...frame }) => {
    rows.forEach((each, index) => {
      each.composite &&= index > 0;
      if (each.composite) each.characteristic = rows[index - 1].characteristic;
    });
    return { ...frame, rows };
  });

test('any frame round-trips', () => {
  fc.assert(
    fc.property(frames, (frame) => {
      expect(parseFrame(formatFrame(frame))).toEqual(frame);
    }),
    { numRuns: 1000 },
  );
});

const PIECES =
  '⌖ ⟂ ⏤ ◎ position posição | | | Ø SØ dia 0 0.1 ,5 .25 8.1 40 1e9 999999 Ⓜ Ⓛ Ⓡ Ⓟ Ⓔ (M) ( ) [ ] A B - + ± / .. ; x 4x H7 g6 zc18 MAX SIM NaN \n \u0000 😀'.split(
    ' ',
  );
const garbage = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.array(fc.constantFrom(...PIECES, ' '), { maxLength: 14 }).map((pieces) => pieces.join('')),
);

function resultOrRefusal(action) {
  try {
    return action();
  } catch (error) {
    expect(error).toBeInstanceOf(GaugewrightError);
    return undefined;
  }
}

test('any text gives a size that round-trips, or our own error', () => {
  let read = 0;
  const texts = fc.tuple(fc.constantFrom('', '8', 'Ø20 ', '2x 8.1'), garbage).map((parts) => parts.join(''));
  fc.assert(
    fc.property(texts, (text) => {
      const size = resultOrRefusal(() => parseSize(text));
      if (!size) return;
      read++;
      expect(parseSize(formatSize(size))).toEqual(size);
      expect(
        toJson(resultOrRefusal(() => designGauges(parseCallout(text, '⌖|Ø0.1Ⓜ', { kind: 'hole' }))) ?? null),
      ).not.toMatch(/NaN|Infinity/);
    }),
    { numRuns: 4000 },
  );
  expect(read).toBeGreaterThan(100);
});

test('any text gives a frame that round-trips, or our own error', () => {
  let read = 0;
  const texts = fc.oneof(
    fc.tuple(fc.constantFrom('', '⌖|Ø0.1', '⏤|0.1', '⌖|Ø0.1Ⓜ|A'), garbage).map((parts) => parts.join('')),
    frames.map(formatFrame),
  );
  fc.assert(
    fc.property(texts, fc.constantFrom('hole', 'pin', 'slot', 'tab'), (text, kind) => {
      const frame = resultOrRefusal(() => parseFrame(text));
      if (!frame) return;
      read++;
      expect(parseFrame(formatFrame(frame))).toEqual(frame);
      const part = parseCallout('8.1..8.2', text, { kind });
      expect(toJson([analyze(part), designGauges(part)])).not.toMatch(
        text.includes('NaN') ? /: "NaN"|Infinity/ : /NaN|Infinity/,
      );
    }),
    { numRuns: 2000 },
  );
  expect(read).toBeGreaterThan(100);
});

describeShared("the callouts of NIST's test drawings", () => {
  const lines = (name) =>
    readFileSync(sharedPath(`data/nist-pmi/${name}`), 'utf8')
      .trim()
      .split(/\r?\n/);
  const numbers = (text) => (text.replace('..', ' ').match(/\d*\.?\d+/g) ?? []).toSorted();
  const letters = (text) =>
    (
      text
        .normalize('NFKC')
        .replace(/(?<=\d) ?[xX]/g, '')
        .match(/[A-Z]/g) ?? []
    ).toSorted();

  test.each([
    ['frames.txt', parseFrame, formatFrame],
    ['sizes.txt', parseSize, formatSize],
  ])('%s round-trips, and keeps every number and letter', (name, parse, format) => {
    for (const line of lines(name)) {
      const written = format(parse(line));
      expect(parse(written), line).toEqual(parse(line));
      expect([numbers(written), letters(written)], line).toEqual([numbers(line), letters(line)]);
    }
  });
});
