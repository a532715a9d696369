import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inspectQif } from '../../../src/formats/qif/index.js';
import {
  axis,
  characteristic,
  cylinder,
  datum,
  diameter,
  dimension,
  english,
  feature,
  FLANGE,
  flangeRun,
  HOLES,
  INCH,
  plane,
  position,
  qif,
  simple,
  system,
} from './documents.js';

const rowsOf = (part, type) => part.comparisons.filter(({ characteristic: label }) => label.startsWith(type));
const frameOf = (part, id) =>
  part.requirements.find((each) => each.feature === id && each.requirement.startsWith('frame'));
const shifted = (x) => HOLES.map(() => [x, 0]);

describe('the measured flanges', () => {
  const { parts, assumptions } = inspectQif(readFileSync('examples/flange-results.qif'));

  test('each part has our verdict beside that of the file', () => {
    expect(parts.map(({ part, verdict, fileVerdict }) => `${part} ${verdict} ${fileVerdict}`)).toEqual([
      'F-001 pass pass',
      'F-002 pass fail',
      'F-003 fail fail',
    ]);
    expect(frameOf(parts[0], 'holes-1').instances.map(({ asMeasured }) => asMeasured)).toEqual([
      0.04, 0.06, 0.04, 0.02,
    ]);
    expect(english(assumptions)).toMatch(/least-squares/);
  });

  test('datum shift saves the second, and the report says so', () => {
    // The holes are 0.1 off and the bore floats 0.08, which leaves Ø0.04 of the 0.15 allowed.
    expect(frameOf(parts[1], 'holes-1').margin).toBeCloseTo(0.11, 6);
    expect(rowsOf(parts[1], 'Position')[0].explanation.en).toBe(
      "The file's value ignores datum shift. With it the deviation goes from 0.2 to 0.04, within the 0.15 allowed.",
    );
    expect(parts[1].explanation.en).toBe('The verdicts differ on Position 43.');
  });

  test('the third has one hole out, along its radius', () => {
    expect(frameOf(parts[2], 'holes-1').margin).toBeCloseTo(0.15 - 0.18 * Math.SQRT2, 6);
  });
});

test('QIF 2 gives the same answer as QIF 3', () => {
  const runs = [flangeRun('1', 10.16, 8.15, shifted(0.1))];
  expect(inspectQif(qif({ ...FLANGE, runs, version: 2 })).parts).toEqual(inspectQif(qif({ ...FLANGE, runs })).parts);
});

test("asMeasured is the file's own value, wherever the holes lie", () => {
  const offset = fc.integer({ min: -300, max: 300 }).map((micrometres) => micrometres / 1000);
  fc.assert(
    fc.property(fc.array(fc.tuple(offset, offset), { minLength: 4, maxLength: 4 }), (offsets) => {
      const [part] = inspectQif(qif({ ...FLANGE, runs: [flangeRun('1', 10.1, 8.15, offsets)] })).parts;
      const rows = rowsOf(part, 'Position');
      expect(rows).toHaveLength(4);
      for (const row of rows) expect(row.asMeasured).toBeCloseTo(row.fileValue.toNumber(), 6);
    }),
    { numRuns: 25 },
  );
});

test('a pattern and its sizes are joined through the measurements, where the file names one hole', () => {
  const characteristics = [FLANGE.characteristics[0], diameter(42, [11], 8.1, 0.1, 0), position(43, [11], 0.1, 31)];
  const [part] = inspectQif(qif({ ...FLANGE, characteristics, runs: [flangeRun('1', 10, 8.17, shifted(0))] })).parts;
  expect(frameOf(part, 'holes-1').instances.map(({ bonus }) => bonus.toFixed())).toEqual([
    '0.07',
    '0.07',
    '0.07',
    '0.07',
  ]);
});

test("with no feature for its datums, a frame is judged in the machine's alignment", () => {
  const datums = [datum(21, 'A'), datum(22, 'B')];
  const { parts, assumptions } = inspectQif(
    qif({ ...FLANGE, datums, runs: [flangeRun('1', 10.16, 8.15, shifted(0.1))] }),
  );
  expect(frameOf(parts[0], 'holes-1')).toMatchObject({ callout: '⌖|Ø0.1Ⓜ|A|BⓂ', verdict: 'fail', margin: -0.05 });
  expect(frameOf(parts[0], 'holes-1').reason.en).toMatch(/Datum shift could not be applied/);
  expect(english(assumptions)).toMatch(
    /datum A, B. The machine's own alignment was taken as the datums, with no datum shift/,
  );
});

test('a measured datum plane is what the part is set on', () => {
  // The whole part leans by 0.02 about Y, and is otherwise perfect.
  const [sine, cosine] = [0.02, Math.sqrt(1 - 0.02 ** 2)];
  const leaning = (x, y, size) => axis(`${x * cosine} ${y} ${-x * sine}`, size, `${sine} 0 ${cosine}`);
  const features = {
    1: { Location: '0 0 0', Normal: `${-sine} 0 ${-cosine}` },
    2: leaning(0, 0, 10),
    5: leaning(600, 0, 8.1),
  };
  const spec = {
    ...FLANGE,
    features: [...FLANGE.features.slice(0, 2), cylinder(5, 8.1, '600 0 0', { length: 10 })],
    characteristics: [FLANGE.characteristics[0], diameter(42, [5], 8.1, 0.1, 0), position(43, [5], 0.1, 31)],
  };
  const [part] = inspectQif(qif({ ...spec, runs: [{ features, checks: [[43, [5], 'PASS', 0]] }] })).parts;
  expect(part.verdict).toBe('pass');
  expect(frameOf(part, 'F5').margin).toBeCloseTo(0.1, 6);
  expect(rowsOf(part, 'Position')[0].explanation.en).toMatch(/after the part is set on its datums/);
});

describe('one hole, Ø10 +0.2/0 at Ø0.1Ⓜ', () => {
  function judge(measured, checks, { length, frame = position(3, [1], 0.1), sized = true, ...spec } = {}) {
    const characteristics = [...(sized ? [diameter(2, [1], 10, 0.2, 0)] : []), frame];
    const result = inspectQif(
      qif({
        features: [cylinder(1, 10, '0 0 0', { length })],
        characteristics,
        runs: [{ features: { 1: measured }, checks }],
        ...spec,
      }),
    );
    return { ...result, part: result.parts[0], row: rowsOf(result.parts[0], 'Position')[0] };
  }

  test.each([
    ['no datum is no licence to move', axis('0.2 0 0', 10.1), 'FAIL', 0.4, 'fail', null],
    ['exactly on the limit', axis('0.06 0.08 0', 10.1), 'PASS', 0.2, 'pass', null],
    [
      'the file leaves out the bonus',
      axis('0.08 0 0', 10.1),
      'FAIL',
      0.16,
      'pass',
      /leaves out the bonus: t \+ bonus = 0.1 \+ 0.1 = 0.2/,
    ],
    [
      'the file is too generous',
      axis('0.15 0 0', 10.1),
      'PASS',
      0.3,
      'fail',
      /The deviation is 0.3, and 0.2 is allowed/,
    ],
    ['the hole is too small', axis('0.04 0 0', 9.95), 'PASS', 0.08, 'fail', /past its limit.* 0.1 − 0.05 = 0.05/],
    ['the value is rounded', axis('0.0102 0 0', 10.1), 'PASS', 0.02, 'pass', /only by rounding/],
    [
      'the coordinates do not give the value',
      axis('0.01 0 0', 10.1),
      'FAIL',
      0.5,
      'unmeasured',
      /states 0.5, and its coordinates give 0.02/,
    ],
    ['the file fails a good value', axis('0.01 0 0', 10.1), 'FAIL', 0.02, 'unmeasured', /although its value is within/],
  ])('%s', (_, measured, status, value, verdict, explanation) => {
    const { part, row } = judge(measured, [[3, [1], status, value]]);
    expect([row.verdict, frameOf(part, 'F1').verdict, part.verdict]).toEqual([verdict, verdict, verdict]);
    expect(row.explanation?.en ?? '').toMatch(explanation ?? /^$/);
  });

  test.each([
    ['0 0 0', '0.028 0 0.9996079231'],
    ['0 0 0', '-0.028 0 -0.9996079231'],
    ['0.14 0 4.998039616', '-0.028 0 -0.9996079231'],
  ])('with a length, the tilt counts: from %s along %s', (at, direction) => {
    const { row } = judge(axis(at, 10.1, direction), [[3, [1], 'PASS', at === '0 0 0' ? 0 : 0.28]], { length: 5 });
    expect(row.verdict).toBe('fail');
    expect(row.asMeasured).toBeCloseTo(2 * 5 * 0.028, 6);
  });

  test('without a size, the deviation is still given, and the bonus is not guessed', () => {
    const { part, row } = judge(axis('0.03 0.04 0'), [[3, [1], 'PASS', 0.1]], { sized: false });
    expect([frameOf(part, 'F1').instances[0].asMeasured, row.verdict]).toEqual([0.1, 'pass']);
    expect(judge(axis('0.06 0.08 0'), [[3, [1], 'PASS', 0.2]], { sized: false }).row.verdict).toBe('unmeasured');
    const frame = position(3, [1], 0.1, undefined, { MaterialCondition: 'NONE' });
    expect(judge(axis('0.06 0.08 0'), [[3, [1], 'FAIL', 0.2]], { sized: false, frame }).part.verdict).toBe('fail');
  });

  test('a local size past its limit fails a size that the file passes', () => {
    const { part } = judge({ ...axis('0 0 0', 10.1), DiameterMax: 10.25 }, [[2, [1], 'PASS', 10.1]]);
    expect(rowsOf(part, 'Diameter')[0]).toMatchObject({ verdict: 'fail', margin: -0.05 });
  });

  test("a size from another feature is named, and earns no more than the size's tolerance", () => {
    const { row, warnings } = judge(axis('1 0 0', 16), [[3, [1], 'PASS', 2]]);
    expect([row.verdict, row.allowed.toFixed()]).toEqual(['fail', '0.3']);
    expect(english(warnings)).toMatch(/F1 measures 16, far from its size.*tied to the wrong feature/);
  });

  test('a value that cannot be read is named, and its part does not pass', () => {
    const { part, problems } = judge(axis('0,1 0 0', 10.1), [
      [2, [1], 'PASS', 10.1],
      [3, [1], 'PASS', 0.01],
    ]);
    expect(part.verdict).toBe('unmeasured');
    expect(problems[0].message.en).toMatch(/<AxisPoint>: "0,1 0 0" is not three numbers/);
  });

  test('coordinates follow the unit of geometry, and values that of tolerances', () => {
    const characteristics = [diameter(2, [1], 0.5, 0.01, 0), position(3, [1], 0.01)];
    const { row } = judge(axis('0.127 0 0', 12.827), [[3, [1], 'PASS', 0.01]], {
      features: [cylinder(1, 12.7, '0 0 0')],
      characteristics,
      pmiUnit: INCH,
    });
    expect([row.asMeasured, row.allowed.toFixed(), row.explanation]).toEqual([0.01, '0.015', null]);
  });
});

test('frames with different lost datums do not share a margin under ASME', () => {
  const [part] = inspectQif(
    qif({
      standard: ['ASME', 'Y14.5'],
      datums: [datum(21, 'A'), datum(22, 'B')],
      systems: [system(31, simple(21)), system(32, simple(22))],
      features: [cylinder(1, 10, '0 0 0'), cylinder(2, 10, '30 0 0')],
      characteristics: [diameter(3, [1, 2], 10, 0.2, 0), position(4, [1], 0.1, 31), position(5, [2], 0.1, 32)],
      runs: [{ features: { 1: axis('0 0 0', 10), 2: axis('31 0 0', 10) } }],
    }),
  ).parts;
  expect([frameOf(part, 'F1').margin, frameOf(part, 'F2').margin]).toEqual([0.1, -1.9]);
});

test("each row of a composite is set beside the file's own", () => {
  const lower = { ToleranceValue: 0.02, MaterialCondition: 'NONE', ZoneShape: { DiametricalZone: '' } };
  const characteristics = [
    ...FLANGE.characteristics.slice(0, 2),
    position(43, HOLES, 0.3, 31, { SecondCompositeSegmentPositionDefinition: lower }),
  ];
  const segment = {
    SecondCompositeSegmentPositionMeasurement: { Value: 0, Status: { CharacteristicStatusEnum: 'PASS' } },
  };
  const run = { ...flangeRun('1', 10, 8.1, shifted(0.1)), status: 'PASS', checks: [[43, HOLES, 'PASS', 0.2, segment]] };
  const [part] = inspectQif(qif({ ...FLANGE, characteristics, runs: [run] })).parts;
  expect(rowsOf(part, 'Position').map(({ requirement, verdict }) => `${requirement} ${verdict}`)).toEqual([
    'frame 1.1 pass',
    'frame 1.2 pass',
  ]);
  expect(rowsOf(part, 'Position')[1].margin).toBeCloseTo(0.02, 6);
});

test('a slot is judged across its width alone', () => {
  const line = (StartPoint) => ({ CenterLine: { StartPoint, Vector: '0 1 0' } });
  const [part] = inspectQif(
    qif({
      features: [
        feature(
          1,
          'OppositeParallelLines',
          { InternalExternal: 'INTERNAL', Width: 6 },
          { ...line('5 0 0'), Normal: '0 0 1' },
        ),
      ],
      characteristics: [
        dimension(2, 'Width', [1], 6, 0.2, 0),
        position(3, [1], 0.1, undefined, { ZoneShape: { NonDiametricalZone: '' } }),
      ],
      runs: [{ features: { 1: { ...line('5.07 2 0'), Width: 6.05 } } }],
    }),
  ).parts;
  expect(frameOf(part, 'F1')).toMatchObject({ margin: 0.01, instances: [{ asMeasured: 0.14 }] });
});

describe('what the gauge cannot hold is judged on its stated value', () => {
  const flatness = characteristic(2, 'Flatness', [1], { ToleranceValue: 0.05 });
  const profile = characteristic(2, 'PointProfile', [1], { ToleranceValue: 1.5, OuterDisposition: 1 });
  const distance = dimension(2, 'DistanceBetween', [], 20, 0.1, -0.1);

  test.each([
    [flatness, 'PASS', 0.05, 'pass', 'value'],
    [flatness, 'PASS', 0.06, 'fail', 'value'],
    [flatness, 'FAIL', 0.01, 'unmeasured', 'value'],
    [flatness, 'PASS', 'n/a', 'unmeasured', 'nothing'],
    [profile, 'PASS', 0.9, 'pass', 'value'],
    [profile, 'PASS', -0.6, 'fail', 'value'],
    [distance, 'PASS', '20.100000000000001', 'pass', 'value'],
    [distance, 'FAIL', 19.8, 'fail', 'value'],
    [dimension(2, 'AngleBetween', [], 40, 0.5, -0.5), 'PASS', 41, 'fail', 'value'],
    [characteristic(2, 'Flatness', [1], { ToleranceValue: -0.05 }), 'PASS', 0.01, 'unmeasured', 'nothing'],
    [characteristic(2, 'Thread', [], {}), 'SCRAP', undefined, 'fail', 'verdict'],
  ])('%#: $1 $2 is $3', (tolerance, status, value, verdict, basis) => {
    const run = { checks: [[2, [], status, value]] };
    const [part] = inspectQif(
      qif({ features: [plane(1, '0 0 0', '0 0 1')], characteristics: [tolerance], runs: [run] }),
    ).parts;
    expect([part.verdict, part.comparisons[0].basis]).toEqual([verdict, basis]);
  });

  test('a part does not pass with a tolerance unmeasured, or against a failure that nothing explains', () => {
    const good = flangeRun('S', 10.1, 8.15, shifted(0));
    const measured = { ...good, checks: [...good.checks, [9, [], 'PASS', 20]] };
    const characteristics = [...FLANGE.characteristics, { ...distance, id: 9 }];
    const { parts } = inspectQif(
      qif({ ...FLANGE, characteristics, runs: [measured, good, { ...measured, status: 'FAIL' }, { serial: 'T' }] }),
    );
    expect(parts.map(({ part, verdict }) => `${part} ${verdict}`)).toEqual([
      'S pass',
      'S (2) unmeasured',
      'S (3) unmeasured',
      'T unmeasured',
    ]);
  });
});

test('a good hole whose frame fails with a simultaneous one says so', () => {
  const [part] = inspectQif(
    qif({
      ...FLANGE,
      standard: ['ASME', 'Y14.5'],
      characteristics: [
        ...FLANGE.characteristics.slice(0, 2),
        position(43, [11], 0.1, 31),
        position(44, [13], 0.1, 31),
      ],
      runs: [
        {
          features: { 2: axis('0 0 0', 10), 11: axis('16 16 0', 8.1), 13: axis('-17 -17 0', 8.1) },
          checks: [[43, [11], 'PASS', 0]],
        },
      ],
    }),
  ).parts;
  expect(frameOf(part, 'hole-1').verdict).toBe('fail');
  expect(rowsOf(part, 'Position 43')[0].explanation.en).toMatch(/Its frame fails with hole-3/);
});
