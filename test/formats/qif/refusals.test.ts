import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt, GaugewrightError } from '../../../src/core/errors.js';
import { LIMITS } from '../../../src/core/limits.js';
import { toJson } from '../../../src/core/message.js';
import { importQif, inspectQif } from '../../../src/formats/qif/index.js';
import { FLANGE, ids, qif, xml } from './documents.js';

const model = qif(FLANGE);
const inside = (text) => `<QIFDocument>${text}</QIFDocument>`;
const part = (id) => ({ [`Part id="${id}" label="P${id}"`]: ids('CharacteristicNominalIds', [43]) });
const external = xml({ ExternalQIFReferences: { 'ExternalQIFDocument id="1"': { URI: 'plan.qif' } } });

test.each(
  [
    ['Quicken', '!Type:Bank\nD03/03/10\nT-379.00\n^\n', 'unreadable-file', /Quicken finance file/],
    ['empty', '  \n', 'unreadable-file', /is empty/],
    ['STEP', 'ISO-10303-21;\nHEADER;', 'unreadable-file', /starts with "ISO-10303-21;"/],
    ['other XML', '<?xml version="1.0"?><svg/>', 'unreadable-file', /holds <svg>/],
    ['truncated', model.slice(0, 2000), 'unreadable-file', /cut short/],
    [
      'mismatched',
      model.replace('</Features>', '</Feature>'),
      'unreadable-file',
      /^line \d+, column \d+: the XML is malformed/,
    ],
    ['unclosed', model.replace('</Features>', ''), 'unreadable-file', /malformed/],
    ['undefined entity', inside('&x;'), 'unreadable-file', /malformed/],
    [
      'external entity',
      `<!DOCTYPE QIFDocument [<!ENTITY x SYSTEM "examples/flange.qif">]>${inside('&x;')}`,
      'unreadable-file',
      /no entity is ever loaded/,
    ],
    ['nested', inside('<a>'.repeat(100_000)), 'too-large', /201 levels of nesting is past the limit of 200/],
    ['nested behind quotes', inside('<a b="/>">'.repeat(100_000)), 'too-large', /levels of nesting/],
    ['countless', inside('<a/>'.repeat(1_000_000)), 'too-large', /elements is past the limit/],
    ['large', new Uint8Array(LIMITS.qifBytes + 1), 'too-large', /bytes is past the limit/],
    [
      'repeated id',
      model.replace('Nominal id="12"', 'Nominal id="11"'),
      'unreadable-file',
      /id="11">: this id is used twice/,
    ],
    [
      'assembly',
      qif({ ...FLANGE, product: { PartSet: { ...part(1), ...part(2) } } }),
      'unreadable-file',
      /2 parts \(P1, P2\)/,
    ],
    ['no tolerances', qif({ features: FLANGE.features }), 'cannot-evaluate', /no size, frame or datum/],
    [
      'tolerances elsewhere',
      inside(external),
      'cannot-evaluate',
      /in another file \(plan.qif\), which is never opened/,
    ],
  ].map(([name, contents, code, message]) => ({ name, contents, code, message })),
)('$name: refused, with the reason', ({ contents, code, message }) => {
  const error = attempt(() => importQif(contents));
  expect(error).toBeInstanceOf(GaugewrightError);
  expect(error.code).toBe(code);
  expect(error.message).toMatch(message);
  expect(error.text['pt-BR']).not.toBe(error.message);
});

test('tags in comments and character data are not nesting', () => {
  const tags = '<a>'.repeat(500);
  expect(importQif(model.replace('<QPId>', `<!--${tags}--><QPId><![CDATA[${tags}]]>`)).part.features).toHaveLength(3);
});

test('a model has no parts to inspect', () => {
  expect(() => inspectQif(model)).toThrow(/holds no measured part/);
});

test('a file that is cut anywhere is refused', () => {
  fc.assert(
    fc.property(fc.nat(model.length - 1), (length) => {
      expect(attempt(() => importQif(model.slice(0, length))).code).toBe('unreadable-file');
    }),
  );
});

test('whatever is changed or removed, the answer is a result without NaN, or a refusal', () => {
  const lines = readFileSync('examples/flange-results.qif', 'utf8').split('\n');
  const leaves = lines.flatMap((line, index) => (/>[^<]+</.test(line) ? [index] : []));
  const values = [
    null,
    '',
    '0',
    '-1',
    '2',
    '11',
    'NaN',
    '1e300',
    '1e-300',
    '0 0 0',
    '1 0 0',
    '9e5 9e5 9e5',
    'LEAST',
    'true',
    'constructor',
    'A-B',
  ];
  const edits = fc.array(fc.tuple(fc.constantFrom(...leaves), fc.constantFrom(...values)), {
    minLength: 1,
    maxLength: 6,
  });
  fc.assert(
    fc.property(edits, (changes) => {
      const changed = [...lines];
      for (const [index, value] of changes)
        changed[index] = value === null ? '' : lines[index].replace(/>[^<]+</, `>${value}<`);
      for (const read of [importQif, inspectQif]) {
        const result = attempt(() => read(changed.join('\n')));
        JSON.stringify(result, (_, value) => {
          if (typeof value === 'number') expect(Number.isFinite(value)).toBe(true);
          return value;
        });
        expect(toJson(result)).not.toMatch(/undefined|Infinity/);
      }
    }),
    { numRuns: 60 },
  );
});
