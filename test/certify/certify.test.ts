import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { certify } from '../../src/index.js';
import { EXAMPLES, gaugewright, read, refusal, scratch } from '../helpers.js';

const folder = scratch();

test('the norm is reproduced, but for its three errata', () => {
  const { status, stdout } = gaugewright(['certify', '--json']);
  const { examples } = JSON.parse(stdout);
  const others = examples.flatMap(({ clause, values }) =>
    values
      .filter((value) => value.status !== 'match')
      .map((value) => [clause, value.status, value.printed, value.computed]),
  );
  expect([status, examples.length]).toEqual([0, EXAMPLES.length]);
  expect(others).toEqual([
    ['3.10', 'erratum', '70', '69.8'],
    ['5.2.2', 'erratum', '20.0', '20.2'],
    ['7.2.1', 'erratum', '8.18', '8.16'],
  ]);
});

test("a wrong value in a user's folder makes it fail", () => {
  const text = read('spec/examples/6.3-perpendicular-hole.json');
  writeFileSync(join(folder, 'mine.json'), text);
  expect(gaugewright(['certify', folder]).status).toBe(0);
  writeFileSync(join(folder, 'mine.json'), text.replace('49.92', '49.93'));
  const { status, stdout } = gaugewright(['certify', folder]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/6\.3 +virtual size +49\.93 +49\.92 +DIFFERS/);
});

const { part } = EXAMPLES.find(({ clause }) => clause === '6.3');
const certified = (value) =>
  certify({ clause: '1', part, values: [{ name: 'v', path: 'requirements.0.virtualSize', ...value }] }).values[0]
    .status;

test('an erratum excuses only the value that its proof gives', () => {
  expect(certified({ printed: '50', erratum: { right: '49,920', proof: 'p' } })).toBe('erratum');
  expect(certified({ printed: '50', erratum: { right: '49.9', proof: 'p' } })).toBe('differs');
});

test('a value that is absent differs, and a misspelt path is refused', () => {
  expect(certified({ printed: '0', path: 'requirements.0.bonus' })).toBe('differs');
  expect(refusal(() => certified({ printed: '0', path: 'requirements.0.virtualsize' })).message).toContain(
    'Did you mean "virtualSize"',
  );
});
