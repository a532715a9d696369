import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPart, readPartFile, writePart } from '../../src/formats/index.js';
import { analyze, designGauges, GaugewrightError, parsePart, toJson } from '../../src/index.js';
import { plain, read, refusal } from '../helpers.js';

const CLEAN =
  '{"name": "Peça – 1", "standard": "ISO 2692", "features": [\n{"id": "furo", "kind": "hole", "size": "Ø8.1 +0.1/0", "length": 10.5,\n"at": [[1.5, 2]], "frames": ["posição|Ø0.1(M)"]}]}\n';
const YAML =
  'name: Peça – 1\nstandard: iso 2692\nfeatures:\n  - id: furo\n    kind: Furo\n    size: Ø8.1 +0.1/0\n    length: 10,5\n    at: [["1,5", 2]]\n    frames: ["POSIÇÃO|Ø0,1 (m)"]\n';
const wide = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a byte-order mark', Buffer.from(`\uFEFF${CLEAN}`)],
  ['UTF-16', wide(`\uFEFF${CLEAN}`)],
  ['UTF-16 with no mark', wide(CLEAN)],
  ['UTF-16, big-endian', wide(`\uFEFF${CLEAN}`).swap16()],
  ['Windows-1252', Buffer.from(CLEAN.replace('–', '\x96'), 'latin1')],
  ['Windows line ends', CLEAN.replaceAll('\n', '\r\n')],
  ['a trailing comma', CLEAN.replace(']}]}', '],},]}')],
  ['other letter case', CLEAN.replace('"hole"', '"HOLE"').replace('ISO', 'iso')],
  ['YAML with decimal commas', YAML],
  ['YAML with old Mac line ends and no-break spaces', YAML.replaceAll('\n', '\r').replaceAll(': ', ':\u00A0')],
  ['empty keys, and a version in quotes', `formatVersion: "1"\nnote:\n${YAML}    function:\n`],
  ['one damaged byte in a comment', Buffer.concat([Buffer.from(YAML), Buffer.from('# \xE9\n', 'latin1')])],
])('%s reads the same', (_, contents) => {
  expect(readPart(contents)).toEqual(readPart(CLEAN));
});

test.each([
  ['', 'empty'],
  ['part,feature\n1,2', 'not JSON or YAML'],
  ['{"features": [\n{"id": "a" "kind": "hole"}]}', 'line 2'],
  ['{"unit": "mm", "unit": "in", "features": []}', 'twice'],
  [CLEAN.replace('"frames"', '"frame"'), 'Did you mean "frames"'],
  [CLEAN.replace('"standard"', '"standart"'), 'Did you mean "standard"? Known keys: formatVersion'],
  [CLEAN.replace('"hole"', '"hoel"'), 'feature "furo": kind: "hoel"'],
  [CLEAN.replace('(M)', '(M'), 'frame 1: column'],
  [CLEAN.replace('1.5, 2', '1,5, 2'), 'decimal commas'],
  [CLEAN.replace('10.5', '1e999'), 'length'],
  [CLEAN.replace('{', '{"formatVersion": 2,'), 'this release reads 1'],
  ['features: *missing', 'alias'],
  ['features: &self [*self]', 'features'],
])('%s is refused', (contents, words) => {
  expect(refusal(() => readPart(contents)).message).toContain(words);
});

test.each([
  ['bytes', ' '.repeat(5_000_001)],
  ['levels of nesting', '['.repeat(100_000)],
  ['levels of nesting', '- '.repeat(100_000)],
  ['features', JSON.stringify({ features: Array.from({ length: 2001 }, () => ({})) })],
  ['instances', CLEAN.replace('[[1.5, 2]]', '{"grid": {"columns": 9999, "rows": 9999, "pitch": [1, 1]}}')],
  ['YAML tokens', '[] '.repeat(300_001)],
  ['characters', CLEAN.replace('(M)', ' '.repeat(2000))],
])('too many %s', (what, contents) => {
  expect(refusal(() => readPart(contents))).toMatchObject({
    code: 'too-large',
    message: expect.stringContaining(what),
  });
});

test('bolt circles and grids have a short form', () => {
  const placesOf = (at) => parsePart({ features: [{ id: 'h', kind: 'hole', at }] }).features[0].at;
  expect(placesOf({ boltCircle: { count: 4, diameter: 20, centre: [1, 0], startAngle: 90 } })).toEqual([
    [1, 10, 0],
    [-9, 0, 0],
    [1, -10, 0],
    [11, 0, 0],
  ]);
  expect(placesOf({ grid: { columns: 2, rows: 2, pitch: [3, 4], origin: [1, 1] } })).toEqual([
    [1, 1, 0],
    [4, 1, 0],
    [1, 5, 0],
    [4, 5, 0],
  ]);
});

test.each(['json', 'yaml'])('a part written as %s reads back', (format) => {
  const file = { ...readPartFile(read('examples/cover.yaml')), name: '007: "a" #1' };
  expect(readPartFile(writePart(file, format))).toEqual(file);
});

test('a damaged part file gives a result or our own error', () => {
  const whole = read('examples/flange.json');
  const damage = fc.tuple(
    fc.nat(whole.length),
    fc.nat(4),
    fc.constantFrom('', '0', '-', '9e99', 'null', '[', '"', ',', '{}', ':', 'Ⓛ', '\n'),
  );
  let results = 0;
  fc.assert(
    fc.property(damage, ([at, length, text]) => {
      try {
        const part = readPart(whole.slice(0, at) + text + whole.slice(at + length));
        expect(toJson([analyze(part), designGauges(part)])).not.toMatch(/NaN|Infinity/);
        expect(plain(part.features.map((feature) => feature.at)).flat(2)).not.toContain(null);
        results++;
      } catch (error) {
        if (!(error instanceof GaugewrightError)) throw error;
      }
    }),
    { numRuns: 1500 },
  );
  expect(results).toBeGreaterThan(50);
});
