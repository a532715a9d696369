import { describe, expect, test } from 'vitest';
import { inspectBatch, measurementsFrom, simulate } from '../../src/inspect/index.js';
import { boundsOf } from '../../src/worksheets/drawing/drawing.js';
import { inspectionReport, renderHtml, renderText, simulationReport } from '../../src/worksheets/index.js';
import { csvLines } from '../../src/worksheets/inspection/csv.js';
import { measured, percent } from '../../src/worksheets/inspection/wording.js';
import { A, BORE, END, holes, partOf, pattern, row, SIDE } from './helpers.js';

const FLANGE = [A, BORE, holes('⌖|Ø0.1Ⓜ|A|BⓂ')];
const flange = (part, dx) => [row('bore', 10, [0, 0]), ...pattern(8.1, [dx, 0])].map((each) => ({ ...each, part }));

function reportOf(features, rows) {
  const part = partOf(features);
  return inspectionReport(part, inspectBatch(part, measurementsFrom(rows)));
}

function figures(blocks) {
  return blocks.flatMap((block) =>
    block.type === 'beside' ? figures([...block.left, ...block.right]) : block.type === 'figure' ? [block] : [],
  );
}

test('a batch gives its yield and the spread of its margins, and explains the failed parts first', () => {
  // Margins run from 0.1 down to −0.02 in steps of 0.01.
  const report = reportOf(FLANGE, Array.from({ length: 13 }, (_, index) => flange(`P${index}`, index * 0.005)).flat());
  const text = renderText(report);
  expect(text).toContain('Yield: 11 of 13 pass (84.6%). Failed: 2.');
  expect(text).toMatch(/holes, frame 1 +11 +2 +0 +-0\.0200 +0\.0400 +0\.1000/);
  expect(text.match(/^Part P\d+: \w+/gm).slice(-3)).toEqual(['Part P7: pass', 'Part P11: FAIL', 'Part P12: FAIL']);
  expect(renderText(report, 'pt-BR')).toContain('Rendimento: 11 de 13 aprovadas (84,6%)');
  const bars = figures(report.blocks)[0]
    .draw('en')
    .shapes.filter(({ fill }) => fill);
  expect(bars.map(({ fill }) => fill)).toEqual([...Array(2).fill('badTint'), ...Array(11).fill('goodTint')]);
});

describe('the plot', () => {
  test('puts an axis outside its zone exactly where the instance fails', () => {
    const rows = [row('holes.1', 8.1, [16.06, 16]), ...pattern(8.1, [0.04, 0]).slice(1)];
    const { shapes } = figures(reportOf([A, SIDE, END, holes('⌖|Ø0.1Ⓜ|A|B|C')], rows).blocks)[0].draw('en');
    const circles = shapes.filter(({ type }) => type === 'circle');
    const [zones, axes] = [circles.slice(0, 4), circles.slice(4, 8)];
    const shares = zones.map(({ centre, radius }, index) => (axes[index].centre[0] - centre[0]) / radius);
    expect(shares.map((share) => share.toFixed(3))).toEqual(['1.200', '0.800', '0.800', '0.800']);
    expect(zones.map(({ fill }) => fill)).toEqual(['badTint', 'goodTint', 'goodTint', 'goodTint']);
  });

  test.each([1, 8, 30, 300])('of %d holes fits a page, and no two texts overlap', (count) => {
    const at = Array.from({ length: count }, (_, index) => [20 + 12 * (index % 10), 12 * Math.floor(index / 10)]);
    const report = reportOf(
      [A, BORE, holes('⌖|Ø0.1Ⓜ|A|BⓂ', at)],
      [row('bore', 10.1, [0, 0]), ...pattern(8.15, [0.1, 0], at)],
    );
    const { width, height, shapes } = figures(report.blocks)[0].draw('pt-BR');
    expect(width < 230 && height < 130).toBe(true);
    const boxes = shapes.filter(({ type }) => type === 'text').map((shape) => boundsOf([shape]));
    const overlaps = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(boxes.filter((a) => boxes.some((b) => overlaps(a, b)))).toEqual([]);
  });
});

test("users' text stays text", () => {
  const html = renderHtml(reportOf(FLANGE, flange('<b>&', 0)));
  expect(html).toContain('&lt;b&gt;&amp;');
  expect(html).not.toContain('<b>&');
  const requirements = [{ feature: '@a,"b"', requirement: 'size', margin: -1e-8, verdict: 'fail' }];
  expect(csvLines({ part: '=1+1', requirements })).toBe(`'=1+1,"'@a,""b""",size,-0.00000001,fail\n`);
});

test('rounding never hides a failure', () => {
  expect(measured(-0.00001, 'mm').en).toBe('-0.00001');
  expect([percent(99_999, 100_000).en, percent(1, 100_000).en, percent(5, 5).en]).toEqual([
    '99.999%',
    '0.001%',
    '100.0%',
  ]);
});

test('a simulation lists each policy, new and worn', () => {
  const text = renderText(simulationReport(simulate(partOf(FLANGE), { parts: 50, sizeSigma: 0, positionSigma: 0 })));
  expect(text).toContain('50 good parts and 0 bad ones');
  expect(text.match(/ (new|worn) +0 +0$/gm)).toHaveLength(8);
});
