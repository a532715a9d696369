import { analyze } from '../../analysis/analyze.js';
import { analysisReport } from '../../worksheets/reports/analysis.js';
import type { Call, ExitCode } from '../command.js';
import { loadPart } from '../load-part.js';
import { findingsCode, present } from '../present.js';

export async function run(call: Call): Promise<ExitCode> {
  const part = await loadPart(call, call.args[0]);
  const analysis = analyze(part);
  await present(call, analysis, () => analysisReport(part, analysis));
  return findingsCode(analysis.findings);
}
