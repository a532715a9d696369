// Files of each released format version, which are never edited: they must keep opening, with the same results.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readPart } from '../../src/formats/index.js';
import { analyze } from '../../src/index.js';
import { plain, read, ROOT } from '../helpers.js';

/** Each requirement's virtual size, then the boundaries of its datums, from the rules of the norm. */
const VERSION_1 = {
  'cover.yaml': [['8', null, '10']],
  'every-key.json': [
    [null],
    ['29.95', null],
    ['8.3', null, '29.95', '8'],
    ['8.6', null],
    ['4.7', null, '29.9'],
    [null, null, null],
  ],
  'flange.json': [['8', null, '10']],
  'inches.yaml': [['0.236']],
};

test.each(readdirSync(join(ROOT, 'test/part-files/v1')))('version 1: %s', (name) => {
  const { requirements } = plain(analyze(readPart(read(`test/part-files/v1/${name}`))));
  expect(
    requirements.map(({ virtualSize, datums }) => [virtualSize, ...datums.map(({ boundary }) => boundary)]),
  ).toEqual(VERSION_1[name]);
  expect(requirements.filter(({ evaluated }) => !evaluated)).toEqual([]);
});
