import { LIMITS } from '../../core/limits.js';
import { writePart } from '../../formats/part-file.js';
import { importQif } from '../../formats/qif/import-qif.js';
import { qifImportReport } from '../../worksheets/qif/import-report.js';
import { renderText } from '../../worksheets/render/text.js';
import type { Call, ExitCode } from '../command.js';
import { formatOf, readInput } from '../files.js';
import { printJson, save } from '../present.js';

export async function run(call: Call): Promise<ExitCode> {
  const { output } = call.options;
  const format = output === undefined ? 'json' : formatOf(output, ['json', 'yaml']);
  const result = await readInput(call.args[0] ?? '', LIMITS.qifBytes, importQif);
  const { file, read, leftOut, warnings } = result;
  if (output !== undefined) await save(call, output, writePart(file, format));
  if (call.switches.has('json')) {
    printJson(call, { file, read, leftOut, warnings });
    return 0;
  }
  // With no file to write, the part goes down the pipe, and the report stays out of its way.
  (output === undefined ? process.stderr : process.stdout).write(renderText(qifImportReport(result), call.language));
  if (output === undefined) process.stdout.write(writePart(file));
  return 0;
}
