import { wallBetween } from '../../analysis/wall.js';
import { wallReport } from '../../worksheets/reports/aids.js';
import type { Call, ExitCode } from '../command.js';
import { loadPart } from '../load-part.js';
import { present } from '../present.js';

export async function run(call: Call): Promise<ExitCode> {
  const [path, first = '', second = ''] = call.args;
  const part = await loadPart(call, path);
  const wall = wallBetween(part, first, second, { keep: call.options.keep });
  await present(call, wall, () => wallReport(part, wall));
  return wall.least.isNegative() || wall.keep?.tolerance === null ? 1 : 0;
}
