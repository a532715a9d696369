import { analyze } from '../../analysis/analyze.js';
import { parseCallout } from '../../frames/build-part.js';
import { analysisReport } from '../../worksheets/reports/analysis.js';
import type { Call, ExitCode } from '../command.js';
import { calloutOptions } from '../flags.js';
import { findingsCode, present } from '../present.js';

export async function run(call: Call): Promise<ExitCode> {
  const [size = '', frame = ''] = call.args;
  const part = parseCallout(size, frame, calloutOptions(call));
  const analysis = analyze(part, { actual: call.options.actual });
  await present(call, analysis, () => analysisReport(part, analysis));
  return analysis.requirements.some(({ sizeConforms }) => sizeConforms === false) ? 1 : findingsCode(analysis.findings);
}
