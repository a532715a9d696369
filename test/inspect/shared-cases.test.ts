import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parsePart } from '../../src/frames/parse-part.js';
import { inspect, measurementsFrom } from '../../src/inspect/index.js';
import { describeShared, sharedCsv, sharedPath } from '../shared.js';

const folder = sharedPath('cases/inspection');
const cases = existsSync(folder) ? readdirSync(folder).filter((name) => !name.includes('.')) : [];

describeShared('margins that two other solvers agree on', () => {
  test.each(cases)('%s', (name) => {
    const part = parsePart(JSON.parse(readFileSync(`${folder}/${name}/part.json`, 'utf8')));
    const { parts, problems } = inspect(part, measurementsFrom(sharedCsv(`cases/inspection/${name}/measured.csv`)));
    expect(problems).toEqual([]);
    const expected = sharedCsv(`cases/inspection/${name}/expected.csv`);
    expect(expected.length).toBeGreaterThan(0);
    for (const row of expected) {
      const { verdict, margin } = parts
        .find((each) => each.part === row.part)
        .requirements.find((each) => each.feature === row.feature && each.requirement === row.requirement);
      const label = `${row.part} ${row.feature} ${row.requirement}: ${margin} for ${row.margin}`;
      expect(verdict, label).toBe(row.verdict);
      if (row.margin === '') expect(margin, label).toBeNull();
      else expect(Math.abs(margin - Number(row.margin)), label).toBeLessThan(1e-6);
    }
  });
});
