import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyze } from '../../../src/analysis/analyze.js';
import { importQif, inspectQif } from '../../../src/formats/qif/index.js';
import { describeShared, sharedPath } from '../../shared.js';
import { english } from './documents.js';

const contents = (name) => readFileSync(sharedPath(`data/qif/${name}`));

function atMaximumMaterial(name) {
  const result = importQif(contents(name));
  const { requirements, findings } = analyze(result.part);
  const frames = requirements.filter(({ modifier }) => modifier === 'M');
  const sizes = [...new Set(frames.map(({ virtualSize }) => virtualSize.toFixed()))].toSorted();
  return { ...result, frames, sizes, errors: findings.filter(({ severity }) => severity === 'error') };
}

describeShared("NIST's models", () => {
  test('FTC-08', () => {
    const { frames, sizes, part, errors } = atMaximumMaterial('nist_ftc_08_asme1_ap242-1.qif');
    expect([frames.length, part.unit, errors]).toEqual([8, 'in', []]);
    expect(sizes).toEqual(['0.172', '0.177', '0.191', '0.214', '0.217', '0.222']);
    // The file stores 11.25 7.75 0.8, at a scale of 2.
    expect(part.features.find(({ datum }) => datum === 'B').at).toEqual([[5.625, 3.875, 0.4]]);
  });

  test('FTC-06', () => {
    const { frames, sizes, part, errors } = atMaximumMaterial('nist_ftc_06_asme1_ap242.qif');
    expect([frames.length, part.unit, errors]).toEqual([4, 'in', []]);
    expect(sizes).toEqual(['0.37', '0.382', '0.58', '0.767']);
  });

  test('CTC-03', () => {
    const { frames, sizes, warnings } = atMaximumMaterial('nist_ctc_03_asme1_ap242.qif');
    expect(frames.map(({ frame }) => frame)).toEqual(['⌖|Ø0.05Ⓜ|A|BⓂ|CⓂ', '⌖|Ø0.05Ⓜ|D|B|C']);
    // 0.433 in and 0.62 in, less 0.05 mm.
    expect(sizes).toEqual(['10.9482', '15.698']);
    expect(english(warnings)).toMatch(/mixed units/);
  });
});

describeShared('real results', () => {
  test.each([
    ['PlateResults_20_samples.QIF', 20],
    ['QIF_Results_Sample.QIF', 1],
    ['QIF_PTS_SAMPLE.QIF', 1],
    ['WIDGET_QIF_RESULTS.QIF', 1],
  ])("%s: asMeasured is the file's position value, and the verdicts agree", (name, count) => {
    const text = contents(name).toString();
    const stated = [...text.matchAll(/<PositionCharacteristic(?:Actual|Measurement) id="(\d+)"[^]*?<Value>([^<]+)/g)]
      .filter(([, id]) => !(name.startsWith('WIDGET') && id === '216'))
      .map(([, , value]) => Number(value));
    const { parts, problems } = inspectQif(text);
    const ours = parts
      .flatMap(({ requirements }) => requirements.filter(({ callout }) => callout.startsWith('⌖')))
      .flatMap(({ instances }) => instances.flatMap(({ asMeasured }) => asMeasured ?? []));
    expect([parts.length, ours.length, problems]).toEqual([count, stated.length, []]);
    for (const [index, value] of stated.entries()) expect(Math.abs(ours[index] - value)).toBeLessThan(1e-6);
    for (const { verdict, fileVerdict } of parts) expect(verdict).toBe(fileVerdict);
  });

  test("the widget's slot, whose vectors contradict each other, is judged on its stated value", () => {
    const { parts, warnings } = inspectQif(contents('WIDGET_QIF_RESULTS.QIF'));
    expect(parts[0].comparisons.at(-1)).toMatchObject({
      feature: 'SLOT_CNST',
      basis: 'value',
      verdict: 'pass',
      asMeasured: null,
    });
    expect(english(warnings)).toMatch(/geometry of SLOT_CNST was left out/);
  });
});
