import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe } from 'vitest';
import { analyze, GaugewrightError, parseCallout, parsePart, toJson } from '../src/index.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** A result as its JSON, where lengths are strings. */
export const plain = (result, language?) => JSON.parse(toJson(result, language));

/** Whole micrometres as millimetres, without a float. */
export const mm = (micrometres) => {
  const digits = String(Math.abs(micrometres)).padStart(4, '0');
  return `${micrometres < 0 ? '-' : ''}${digits.slice(0, -3)}.${digits.slice(-3)}`.replace(/\.?0*$/, '');
};

export const FACE = { id: 'face', kind: 'plane', datum: 'A', at: [[0, 0, 0]], direction: [0, 0, -1] };
export const BORE = { id: 'bore', kind: 'hole', datum: 'B', size: 'Ø10 +0.2/0', at: [[0, 0]], length: 10 };
export const SQUARE = [
  [16, 16],
  [-16, 16],
  [-16, -16],
  [16, -16],
];
export const holes = (...frames) => ({
  id: 'holes',
  kind: 'hole',
  size: '4x Ø8.1 +0.1/0',
  at: SQUARE,
  length: 10,
  frames,
});

export const partOf = (features, heading = {}) => parsePart({ ...heading, features });

export const requirementOf = (size, frame, kind, { actual, ...options }: { actual?: string } = {}) =>
  plain(analyze(parseCallout(size, frame, { kind, ...options }), { actual })).requirements[0];

export const EXAMPLES = readdirSync(join(ROOT, 'spec/examples')).map((name) => ({
  name,
  ...JSON.parse(read(`spec/examples/${name}`)),
}));

/** The refusal that an action raises. */
export function refusal(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof GaugewrightError) return error;
    throw error;
  }
  throw new Error('Expected a refusal.');
}

/** An empty folder, removed after the tests of the calling file. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'gaugewright-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const COMMAND = join(ROOT, 'dist/cli/main.js');

export function gaugewright(args, options = {}) {
  return spawnSync(process.execPath, [COMMAND, ...args], {
    cwd: ROOT,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    ...options,
  });
}

/** Tests that need another program as an independent reader. CI requires them. */
export function describeWith(probe, name, body) {
  if (spawnSync(probe[0], probe.slice(1)).status === 0) return describe(name, body);
  if (process.env.GAUGEWRIGHT_REQUIRE_READERS) throw new Error(`${probe.join(' ')} is needed for: ${name}`);
  console.warn(`Skipped, since "${probe.join(' ')}" does not run: ${name}`);
  return describe(name, (test) => test.skip('needs another program'));
}
