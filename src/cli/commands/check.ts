import { check } from '../../analysis/check.js';
import { checkReport } from '../../worksheets/reports/common.js';
import type { Call, ExitCode } from '../command.js';
import { loadPart } from '../load-part.js';
import { findingsCode, present } from '../present.js';

export async function run(call: Call): Promise<ExitCode> {
  const part = await loadPart(call, call.args[0]);
  const findings = check(part);
  await present(call, { findings }, () => checkReport(part, findings));
  return findingsCode(findings);
}
