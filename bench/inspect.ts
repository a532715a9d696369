import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Virtual from '../src/inspect/index.js';
import type * as Core from '../src/index.js';
import { normal, seeded } from '../src/inspect/simulate/random.js';
import { COMMAND, milliseconds, runNode, sideBySide, type Measurement } from './measure.js';
import { scsSolver, type Cone, type ScsSolve } from './scs.js';

type Place = readonly [number, number];
type Library = typeof Core & typeof Virtual;

interface Hole {
  readonly size: number;
  readonly x: number;
  readonly y: number;
}

const RADIUS = 40;
const BARE_READER = `
  let sum = 0;
  for (const line of require('node:fs').readFileSync(process.argv[1], 'utf8').split('\\n'))
    for (const cell of line.split(',').slice(2)) sum += Number(cell) || 0;
  console.error(sum);`;
const REPORT_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

function circle(count: number, radius: number): Place[] {
  const place = (angle: number): Place => [
    +(radius * Math.cos(angle)).toFixed(3),
    +(radius * Math.sin(angle)).toFixed(3),
  ];
  return Array.from({ length: count }, (_, index) => place((2 * Math.PI * index) / count));
}

function flange(at: readonly Place[]): object {
  return {
    formatVersion: 1,
    features: [
      { id: 'face', kind: 'plane', datum: 'A', at: [[0, 0, 0]], direction: [0, 0, -1] },
      { id: 'bore', kind: 'hole', datum: 'B', size: '10 +0.2/0', at: [[0, 0]] },
      { id: 'holes', kind: 'hole', size: '8.1 +0.1/0', at, frames: ['⌖|Ø0.1Ⓜ|A|BⓂ'] },
    ],
  };
}

/** The bore first. Each pattern is off centre and turned a little, so that the datum shift has work to do. */
function measure(at: readonly Place[], count: number): Hole[][] {
  const random = seeded(8);
  const round = (value: number): number => Math.round(value * 1e4) / 1e4;
  return Array.from({ length: count }, () => {
    const [dx, dy, turn] = [0.04 * normal(random), 0.04 * normal(random), 0.001 * normal(random)];
    const holes = at.map(([x, y]) => ({
      size: round(8.1 + 0.1 * random()),
      x: round(x - turn * y + dx + 0.02 * normal(random)),
      y: round(y + turn * x + dy + 0.02 * normal(random)),
    }));
    return [{ size: round(10 + 0.2 * random()), x: 0, y: 0 }, ...holes];
  });
}

function rowsOf(parts: readonly Hole[][]): (Hole & { part: string; feature: string })[] {
  return parts.flatMap((holes, part) =>
    holes.map((hole, index) => ({ part: `P${part + 1}`, feature: index ? `holes.${index}` : 'bore', ...hole })),
  );
}

/** The cone problem of one part, linearised about a turn of the part by `angle`. */
function conesOf(at: readonly Place[], holes: readonly Hole[], angle: number): Cone[] {
  return holes.map(({ size, x, y }, index) => {
    const [u, v] = [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
    const [exactX, exactY] = at[index - 1] ?? [0, 0];
    return {
      residual: [u - exactX, v - exactY],
      jacobian: [
        [1, 0, -v / RADIUS],
        [0, 1, u / RADIUS],
      ],
      radius: (size - (index ? 8 : 10)) / 2,
      weight: index ? 0.5 : 0,
    };
  });
}

function bestAngle(solve: ScsSolve, at: readonly Place[], holes: readonly Hole[]): number {
  return [1, 2].reduce((angle) => angle + (solve(conesOf(at, holes, angle))?.[2] ?? 0) / RADIUS, 0);
}

/** We start from the measured rows. scs-solver is spared all that: it is timed on one solve, at the right rotation. */
async function againstScs({ inspectBatch, measurementsFrom, parsePart }: Library): Promise<Measurement> {
  const at = circle(8, RADIUS);
  const parts = measure(at, 300);
  const solve = await scsSolver(1e-9);
  const problems = parts.map((holes) => conesOf(at, holes, bestAngle(solve, at, holes)));
  const batch = inspectBatch(parsePart(flange(at)), measurementsFrom(rowsOf(parts)));
  const margins = (): (number | null | undefined)[] => Array.from(batch, (part) => part.requirements.at(-1)?.margin);
  const differences = margins().map((margin, index) => Math.abs(margin! - (solve(problems[index]!)?.[3] ?? NaN)));
  const compared = differences.filter(Number.isFinite);
  const worst = Math.max(...compared);
  const repeats = 30;
  const ourRounds = (): void => {
    for (let repeat = 0; repeat < repeats; repeat++) margins();
  };
  const [ours, theirs] = sideBySide([ourRounds, () => problems.forEach(solve)], 5).map(
    (time) => (1000 * time) / parts.length,
  );
  const ratio = theirs! / (ours! / repeats);
  return {
    name: 'eight-hole fit with datum shift',
    result: `${(ours! / repeats).toFixed(1)} µs; scs-solver ${theirs!.toFixed(0)} µs; ${ratio.toFixed(0)} times as fast; ${compared.length} margins agree to ${worst.toExponential(0)}`,
    target: 'at least 20 times as fast, within 1e-7',
    met: ratio >= 20 && worst < 1e-7,
  };
}

function largeBatch(folder: string): Measurement[] {
  const at = circle(8, RADIUS);
  const part = join(folder, 'part.json');
  writeFileSync(part, JSON.stringify(flange(at)));
  const [half, whole] = [50_000, 100_000].map((count) => {
    const file = join(folder, `${count}.csv`);
    const lines = rowsOf(measure(at, count)).map((row) => Object.values(row).join(','));
    writeFileSync(file, `part,feature,size,x,y\n${lines.join('\n')}\n`);
    return file;
  }) as [string, string];
  let kilobytes = 0;
  const inspect = (file: string) => (): void => {
    kilobytes = Math.max(
      kilobytes,
      Number(runNode(['--import', REPORT_MEMORY, COMMAND, 'inspect', part, file, '--csv'])),
    );
  };
  const [bare, ours, halved] = sideBySide(
    [() => runNode(['-e', BARE_READER, whole]), inspect(whole), inspect(half)],
    3,
  );
  const [ratio, growth, megabytes] = [ours! / bare!, ours! / halved!, kilobytes / 1000];
  const seconds = (time: number): string => `${(time / 1000).toFixed(2)} s`;
  return [
    {
      name: 'inspect --csv, 100,000 parts',
      result: `${seconds(ours!)}; bare reader ${seconds(bare!)}; ${ratio.toFixed(1)} times as long; ${megabytes.toFixed(0)} MB`,
      target: 'at most 12 times as long, under 400 MB',
      met: ratio <= 12 && megabytes < 400,
    },
    {
      name: 'inspect --csv, 100,000 against 50,000',
      result: `${seconds(ours!)} against ${seconds(halved!)}; ${growth.toFixed(2)} times as long`,
      target: 'linear: at most 2.3 times as long',
      met: growth <= 2.3,
    },
  ];
}

function largePattern({ inspect, measurementsFrom, parsePart }: Library): Measurement {
  const at = Array.from({ length: 1000 }, (_, index): Place => [
    20 * (index % 40) - 390,
    20 * Math.floor(index / 40) - 230,
  ]);
  const rows = rowsOf(measure(at, 1));
  const time = milliseconds(() => inspect(parsePart(flange(at)), measurementsFrom(rows)));
  return {
    name: 'one pattern of 1,000 holes, explained',
    result: `${time.toFixed(0)} ms`,
    target: 'under 500 ms',
    met: time < 500,
  };
}

export async function run(): Promise<Measurement[]> {
  const built = (path: string): Promise<object> => import(pathToFileURL(`dist/lib/${path}`).href);
  const library = { ...(await built('index.js')), ...(await built('inspect/index.js')) } as Library;
  const folder = mkdtempSync(join(tmpdir(), 'gaugewright-'));
  try {
    return [largePattern(library), await againstScs(library), ...largeBatch(folder)];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
