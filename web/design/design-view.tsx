import type { JSX } from 'preact';
import type { Change, Work } from '../state/work.js';
import { asErrors, Remarks } from '../ui/remark.js';
import { useWords } from '../ui/words.js';
import { Downloads } from './downloads.js';
import { GaugeForm } from './gauge-form.js';
import { PartForm } from './part-form.js';
import { Results } from './results.js';
import { useDesign } from './use-design.js';

export function DesignView({ work, change }: { readonly work: Work; readonly change: Change }): JSX.Element {
  const { say } = useWords();
  const { current, shown } = useDesign(work);
  const isValid = !current.fault;
  return (
    <div class="split">
      <div class="stack forms">
        <PartForm key={work.serial} file={work.file} isValid={isValid} analysis={shown?.analysis} change={change} />
        <GaugeForm options={work.options} change={change} />
      </div>
      <div class="stack" role="region" aria-label={say('Results', 'Resultados')}>
        <Downloads work={work} disabled={!isValid} />
        {current.fault && (
          <div class="card halted">
            <Remarks remarks={asErrors(current.fault)} />
            {shown && (
              <p>
                {say(
                  'The results below are from before this change.',
                  'Os resultados abaixo são de antes desta alteração.',
                )}
              </p>
            )}
          </div>
        )}
        <div class={isValid ? 'stack' : 'stack stale'}>{shown && <Results design={shown} />}</div>
      </div>
    </div>
  );
}
