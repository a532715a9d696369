import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Change, Work } from '../state/work.js';
import { asErrors, Remarks } from '../ui/remark.js';
import { useWords } from '../ui/words.js';
import type { Roll } from '../worker/judge.js';
import { BatchReport } from './batch-report.js';
import { RollCard } from './roll-card.js';
import { SourceCard } from './source-card.js';
import { useJudging } from './use-judging.js';

interface InspectProps {
  readonly work: Work;
  readonly change: Change;
  readonly onChoose: () => void;
}

function Progress({ done, count }: { readonly done?: number; readonly count?: number }): JSX.Element {
  const { say, language } = useWords();
  const [some, all] = [done?.toLocaleString(language), count?.toLocaleString(language)];
  return (
    <label class="card waiting">
      {count ? say(`Judged ${some} of ${all} parts`, `Julgadas ${some} de ${all} peças`) : say('Reading…', 'Lendo…')}
      {count ? <progress value={done} max={count} /> : <progress />}
    </label>
  );
}

/** Where the chosen part's card starts out of sight, as on a phone, a choice would seem to do nothing. */
function revealChosen(): void {
  const card = document.querySelector('.chosen');
  const top = card?.getBoundingClientRect().top ?? 0;
  if (top < 0 || top > innerHeight * 0.8) card?.scrollIntoView();
}

export function InspectView({ work, change, onChoose }: InspectProps): JSX.Element {
  const { say } = useWords();
  const judging = useJudging(work);
  const [choice, setChoice] = useState<{ roll: Roll; index: number }>();
  const roll = judging.state === 'judged' ? judging.roll : undefined;
  // Until one is chosen, the first part that did not pass is the one to look at.
  const chosen =
    choice && choice.roll === roll
      ? choice.index
      : Math.max(0, roll?.verdicts.findIndex((each) => each !== 'pass') ?? 0);
  const name = work.file.name ?? '';
  return (
    <div class="split">
      <div class="stack forms">
        <SourceCard work={work} change={change} onChoose={onChoose} />
        {roll && (
          <RollCard
            roll={roll}
            chosen={chosen}
            onChoose={(index) => {
              setChoice({ roll, index });
              revealChosen();
            }}
          />
        )}
      </div>
      <div class="stack" role="region" aria-label={say('Results', 'Resultados')}>
        {judging.state === 'idle' && (
          <div class="card waiting">
            <b>{name}</b>
            {say(
              'Measured parts are judged against this drawing as its perfect gauge would judge them, with true datum shift.',
              'As peças medidas são julgadas por este desenho como faria seu calibrador perfeito, com a flutuação real da referência.',
            )}
          </div>
        )}
        {judging.state === 'busy' && <Progress {...judging} />}
        {judging.state === 'refused' && (
          <div class="card halted">
            <Remarks remarks={asErrors(judging.fault)} />
          </div>
        )}
        {judging.state === 'judged' && <BatchReport name={name} background={judging.background} chosen={chosen} />}
      </div>
    </div>
  );
}
