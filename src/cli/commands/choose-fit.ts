import { refuse } from '../../core/errors.js';
import { say } from '../../core/message.js';
import { chooseFit, type ChooseFitOptions } from '../../fits/choose-fit.js';
import { fitChoiceReport } from '../../worksheets/reports/fits.js';
import type { Call, ExitCode } from '../command.js';
import { present } from '../present.js';

export async function run(call: Call): Promise<ExitCode> {
  const { min, max } = call.options;
  if ((min === undefined) !== (max === undefined)) {
    refuse('invalid-argument', say('Give both --min and --max.', 'Informe --min e --max.'));
  }
  const named: ChooseFitOptions = call.options;
  const fits = chooseFit(call.args[0] ?? '', { ...named, clearance: min && max ? { min, max } : undefined });
  await present(call, { fits }, () => fitChoiceReport(fits));
  return fits.length > 0 ? 0 : 1;
}
