import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { runProgram } from '../../../src/cli/program.js';
import { readPart } from '../../../src/formats/part-file.js';
// Loaded here, so that loading mathjs does not count against the first test's time.
import '../../../src/formats/qif/index.js';

const [MODEL, RESULTS] = ['examples/flange.qif', 'examples/flange-results.qif'];
const folder = mkdtempSync(join(tmpdir(), 'gaugewright-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function command(...args) {
  const text = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    vi.spyOn(process[name], 'write').mockImplementation((chunk) => Boolean((text[name] += chunk)));
  const code = await runProgram(args).finally(() => vi.restoreAllMocks());
  return { code, ...text };
}

test.each(['part.json', 'part.yaml'])(
  'import writes %s, from which the gauge of NBR 14646, 8.1 follows',
  async (name) => {
    const path = join(folder, name);
    expect(await command('import', MODEL, '-o', path)).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/4x Ø8.1/),
    });
    for (const input of [path, MODEL]) {
      const { gauges } = JSON.parse((await command('gauge', input, '--json')).stdout);
      expect(gauges[0].elements.flatMap(({ boundary }) => boundary ?? [])).toEqual(['10', '8', '8', '8', '8']);
    }
  },
);

test('without -o, standard output is the part file alone', async () => {
  const { stdout, stderr } = await command('import', MODEL);
  expect(readPart(stdout).name).toBe('Flange');
  expect(stderr).toMatch(/QIF import/);
});

test('inspect gives JSON, CSV and a report, and exits by the verdicts', async () => {
  const { code, stdout } = await command('inspect', RESULTS, '--json');
  expect([code, ...JSON.parse(stdout).parts.map(({ verdict }) => verdict)]).toEqual([1, 'pass', 'pass', 'fail']);
  const path = join(folder, 'report.html');
  const one = await command('inspect', RESULTS, '--csv', '--part', 'F-002', '-o', path);
  expect(one).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^F-002,holes-1,frame 1,0.11,pass$/m),
    stderr: expect.stringMatching(/Assumed/),
  });
  expect(readFileSync(path, 'utf8')).toMatch(/ignores datum shift/);
});

test('input that cannot be used exits 2, naming the file', async () => {
  const path = join(folder, 'bank.qif');
  writeFileSync(path, '!Type:Bank\n');
  for (const [args, message] of [
    [['import', path], /bank.qif: This is a Quicken/],
    [['inspect', MODEL], /flange.qif: .*no measured part/],
    [['inspect', RESULTS, '--part', 'F-9'], /no part "F-9"/],
    [['inspect', 'examples/flange.json'], /Name the measurements file/],
  ]) {
    expect(await command(...args)).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
  }
});
