import { restateAsZero } from '../../analysis/restate.js';
import { parseCallout } from '../../frames/build-part.js';
import { restatementReport } from '../../worksheets/reports/aids.js';
import type { Call, ExitCode } from '../command.js';
import { calloutOptions } from '../flags.js';
import { loadPart } from '../load-part.js';
import { present } from '../present.js';

export async function run(call: Call): Promise<ExitCode> {
  const [first = '', frame] = call.args;
  const part = frame === undefined ? await loadPart(call, first) : parseCallout(first, frame, calloutOptions(call));
  const restatement = restateAsZero(part);
  await present(call, restatement, () => restatementReport(part, restatement));
  return 0;
}
