import { expect, test } from 'vitest';
import { importQif, inspectQif } from '../../../src/formats/qif/index.js';
import { qifImportReport } from '../../../src/worksheets/qif/import-report.js';
import { qifInspectionReport } from '../../../src/worksheets/qif/inspection-report.js';
import { renderHtml } from '../../../src/worksheets/render/html.js';
import { renderText } from '../../../src/worksheets/render/text.js';
import { datum, dimension, FLANGE, flangeRun, HOLES, qif } from './documents.js';

const withRadius = { ...FLANGE, characteristics: [...FLANGE.characteristics, dimension(9, 'Radius', [2], 5, 0.1, 0)] };

function run(serial, offset, radius, status) {
  const measured = flangeRun(
    serial,
    10.16,
    8.15,
    HOLES.map(() => [offset, 0]),
  );
  return { ...measured, checks: [...measured.checks, [9, [2], status, radius]] };
}

test('the import report lists what was read, left out and doubtful, in both languages', () => {
  const report = qifImportReport(importQif(qif({ ...withRadius, standard: null })));
  expect(renderText(report)).toMatch(/4x Ø8.1 \+0.1\/0[^]*Left out[^]*Radius 9[^]*To check[^]*no standard/);
  expect(renderText(report, 'pt-BR')).toMatch(/4x Ø8,1 \+0,1\/0[^]*Não importado[^]*Radius 9[^]*A conferir/);
});

test("the inspection report sets our verdict beside the file's, with the cause of each difference and failure", () => {
  const runs = [run('saved', 0.1, 5.05, 'PASS'), run('rounded', 0, 5.3, 'FAIL')];
  const text = renderText(qifInspectionReport(inspectQif(qif({ ...withRadius, runs }))));
  expect(text).toMatch(/saved +pass +FAIL/);
  expect(text).toMatch(/Position 43, holes-1.1: The file's value ignores datum shift/);
  expect(text).toMatch(/It fails: bore, Radius 9\./);
  expect(text).toMatch(/Assumed[^]*least-squares/);
});

test("a frame in the machine's alignment is drawn with the drawing's datums, and names stay text", () => {
  const spec = {
    ...withRadius,
    datums: [datum(21, 'A'), datum(22, 'B')],
    runs: [run('&lt;b&gt;&amp;', 0.01, 5, 'PASS')],
  };
  const html = renderHtml(qifInspectionReport(inspectQif(qif(spec))), 'en');
  expect(html).toMatch(/Zones and measured axes: [^<]*holes-1, frame 1/);
  expect(html).not.toMatch(/CMM|<b>&/);
});
