import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inspect, inspectBatch, measurementsFrom } from '../../src/inspect/index.js';
import { A, BORE, END, holes, judged, last, partOf, pattern, row, SIDE, SQUARE } from './helpers.js';

const FLANGE = [A, BORE, holes('⌖|Ø0.1Ⓜ|A|BⓂ')];
const good = (part) => [row('bore', 10.1, [0, 0]), ...pattern(8.15)].map((each) => ({ ...each, part }));
const run = (rows) => inspect(partOf(FLANGE), measurementsFrom(rows));
const texts = (problems) => problems.map(({ message }) => message.en).join('\n');

test('shows each step of a part that only the shift saves', () => {
  const result = last(FLANGE, [row('bore', 10.1, [100, 0]), ...pattern('8.12', [100.1, 0])]);
  expect(JSON.parse(JSON.stringify(result.instances[0]))).toMatchObject({
    instance: 'holes.1',
    size: '8.12',
    bonus: '0.02',
    allowed: '0.12',
    asMeasured: 200.2,
    beforeShift: 0.2,
    deviation: 0.1,
  });
  expect([result.margin, result.marginBeforeShift]).toEqual([0.02, -0.08]);
  expect(result.motion.translation[0]).toBeCloseTo(-100.05, 6);
  expect(JSON.parse(JSON.stringify(result.datums))).toMatchObject([{ boundary: '10', allowed: '0.1', shift: 0.1 }]);
  expect(result.limitedBy).toContain('bore');
});

describe('rework', () => {
  const fixed = (kind) => [A, SIDE, END, holes('⌖|Ø0.1Ⓜ|A|B|C', SQUARE, { kind })];
  const oneOff = (size, dx) => [row('holes.1', size, [16 + dx, 16]), ...pattern(8.15).slice(1)];
  const advice = (features, rows) => judged(features, rows).rework.map(({ message }) => message.en);

  test('opens a hole, or reduces a pin, by just enough', () => {
    expect(advice(fixed('hole'), oneOff(8.11, 0.08))).toEqual(['Open holes.1 by 0.05, from 8.11 to 8.16.']);
    expect(advice(fixed('pin'), oneOff(8.19, 0.08))).toEqual(['Reduce holes.1 by 0.05, from 8.19 to 8.14.']);
  });

  test('brings an undersize hole to MMS', () => {
    expect(advice(fixed('hole'), oneOff(8.0712, 0))).toEqual(['Open holes.1 by 0.0288, from 8.0712 to 8.1.']);
  });

  test('opens the datum where that frees the whole pattern', () => {
    expect(advice(FLANGE, [row('bore', 10, [0, 0]), ...pattern(8.2, [0.13, 0])])).toEqual([
      'Open bore by 0.06, from 10 to 10.06.',
    ]);
  });

  test('is not offered past LMS, nor for a good part', () => {
    expect(advice(fixed('hole'), oneOff(8.11, 0.101))).toEqual([]);
    expect(advice(fixed('hole'), oneOff(8.11, 0))).toEqual([]);
  });

  test('of a large pattern names only the holes that need it', () => {
    const at = Array.from({ length: 60 }, (_, index) => [10 * index, 5]);
    const rows = pattern(8.1, [0, 0], at).map((each, index) => (index % 2 ? { ...each, y: 5.07 } : each));
    const { rework } = judged([A, SIDE, END, holes('⌖|Ø0.1Ⓜ|A|B|C', at)], rows);
    expect(rework.map(({ instance, to }) => `${instance} ${to.toFixed()}`)).toEqual(
      at.flatMap((_, i) => (i % 2 ? `holes.${i + 1} 8.14` : [])),
    );
  });

  test('always saves the part, and is offered whenever LMS would', () => {
    const error = fc.integer({ min: -130, max: 130 }).map((value) => value / 1000);
    fc.assert(
      fc.property(fc.array(fc.tuple(error, error), { minLength: 4, maxLength: 4 }), (errors) => {
        const rows = [row('bore', 10.02, [0, 0]), ...errors.map((offset, index) => pattern(8.11, offset)[index])];
        const { verdict, rework } = judged(FLANGE, rows);
        const atLms = judged(
          FLANGE,
          rows.map((each) => ({ ...each, size: each.feature === 'bore' ? 10.2 : 8.2 })),
        );
        expect(rework.length > 0).toBe(verdict === 'fail' && atLms.verdict === 'pass');
        const after = rows.map((each) => ({
          ...each,
          size: rework.find(({ instance }) => instance === each.feature)?.to ?? each.size,
        }));
        if (rework.length > 0) expect(judged(FLANGE, after).verdict).toBe('pass');
      }),
      { numRuns: 60 },
    );
  });
});

describe('rows', () => {
  test('may come in any order and letter case', () => {
    const rows = [...good('P1'), ...good('P2')].toSorted((a, b) => a.feature.localeCompare(b.feature));
    const { parts, problems } = run(rows.map((each) => ({ ...each, feature: each.feature.toUpperCase() })));
    expect([parts.map(({ part, verdict }) => part + verdict), problems]).toEqual([['P1pass', 'P2pass'], []]);
  });

  test.each([
    [
      'an unreadable number',
      (rows) => rows.with(2, { ...rows[2], x: '1O' }),
      'line 3, part "P1": x: "1O" is not a number',
    ],
    ['half a point', (rows) => rows.with(2, { ...rows[2], y: null }), 'A coordinate is missing'],
    ['a negative size', (rows) => rows.with(2, { ...rows[2], size: -8 }), 'size is -8'],
    ['swapped local sizes', (rows) => rows.with(2, { ...rows[2], localMin: 8.2, localMax: 8.1 }), 'Swap them'],
    ['a duplicate', (rows) => [...rows, rows[1]], 'line 6, part "P1": "holes.1" already has a row'],
    ['a missing instance', (rows) => rows.slice(0, -1), 'part "P1": There is no row for holes.4'],
    [
      'an unknown feature',
      (rows) => [...rows, { ...rows[0], feature: 'face' }],
      'line 6: The part has no feature "face"',
    ],
    ['a missing datum', (rows) => rows.slice(1), 'There is no row for bore'],
    ['a misspelt feature', (rows) => rows.with(1, { ...rows[1], feature: 'hoels.1' }), 'Did you mean "holes"?'],
    [
      'a pattern with no number',
      (rows) => rows.with(1, { ...rows[1], feature: 'holes' }),
      'from "holes.1" to "holes.4"',
    ],
    [
      'an unreadable row of no known feature',
      (rows) => [...rows, { part: 'P1', feature: 'q', x: 'x' }],
      'is not a number',
    ],
  ])('%s is named, its part does not pass, and the next still does', (_, spoil, message) => {
    const { parts, problems } = run([...spoil(good('P1')), ...good('P2')]);
    expect(texts(problems)).toContain(message);
    expect(parts.map(({ verdict }) => verdict)).toEqual(['unmeasured', 'pass']);
  });

  test('that are there can fail a part whose others are missing', () => {
    expect(run([row('bore', 10, [0, 0]), row('holes.1', 8.1, [17, 17])]).parts[0].verdict).toBe('fail');
  });

  test('without z cannot place a cross hole', () => {
    const part = partOf([A, holes('⌖|Ø0.1Ⓜ|A', [[0, 0, 5]], { direction: [1, 0, 0] })]);
    expect(texts(inspect(part, measurementsFrom([row('holes', 8.1, [0, 0])])).problems)).toContain('without z');
  });

  test.each([
    [1 / 25.4, 'inches'],
    [1000, 'micrometres'],
    [0.5, 'radii'],
  ])('with sizes times %d get a warning of %s', (factor, name) => {
    const { warnings } = run(good('P1').map((each) => ({ ...each, size: each.size * factor })));
    expect(warnings.filter(({ en }) => en.includes(`look like ${name}`))).toHaveLength(2);
  });

  test('whose two points are not the ends get a warning', () => {
    const part = partOf([A, holes('⟂|Ø0.1Ⓜ|A', [[0, 0]], { length: 20 })]);
    const { warnings } = inspect(part, measurementsFrom([row('holes', 8.1, [0, 0, 5], [0, 0, 15])]));
    expect(warnings[0].en).toContain('span less than its length of 20');
  });

  test('of a face that only some parts have get a warning', () => {
    const face = SQUARE.map((place) => ({ ...row('a', null, [...place, 0]), part: 'P1' }));
    const { parts, warnings } = run([...face, ...good('P1'), ...good('P2')]);
    expect(parts.map(({ verdict }) => verdict)).toEqual(['pass', 'pass']);
    expect(warnings[0].en).toContain('Only some parts have rows for "a"');
  });

  test('past the first thousand problems are counted', () => {
    const { problems } = inspectBatch(partOf(FLANGE), measurementsFrom(Array(1201).fill(row('bore', 10, [0, 0]))));
    expect([problems.length, problems.at(-1).message.en]).toEqual([1001, '200 more problems are not listed.']);
  });

  test('are needed', () => {
    expect(() => run([])).toThrow('There are no measurements');
  });
});

test('a batch judges on demand, and agrees with its explanations', () => {
  const batch = inspectBatch(
    partOf(FLANGE),
    measurementsFrom([...good('P1'), ...good('P2').map((each) => ({ ...each, size: 9 }))]),
  );
  expect([...batch].map(({ verdict }) => verdict)).toEqual(['pass', 'fail']);
  expect(batch.explain(1)).toMatchObject(batch.judge(1));
  expect(() => batch.judge(2)).toThrow('from 0 to 1');
});
