import type { Message } from 'gaugewright';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Outcome } from '../state/outcome.js';
import { Button } from '../ui/fields.js';
import { download, printHtml } from '../ui/output.js';
import { asErrors, Remarks } from '../ui/remark.js';
import { Rendered } from '../ui/report.js';
import { useWords } from '../ui/words.js';
import type { Background } from '../worker/client.js';

interface AnswerProps {
  readonly label: string;
  readonly class: string;
  readonly ask: () => Promise<Outcome<string>>;
  /** The question is asked again when one of these changes. */
  readonly inputs: readonly unknown[];
}

function Answer({ label, class: look, ask, inputs }: AnswerProps): JSX.Element | null {
  const [html, setHtml] = useState<Outcome<string>>({ value: '' });
  useEffect(() => void ask().then(setHtml), inputs);
  if (html.value === '') return null;
  return (
    <section class={`card ${look}`} aria-label={label}>
      {html.fault ? <Remarks remarks={asErrors(html.fault)} /> : <Rendered html={html.value} />}
    </section>
  );
}

interface ReportProps {
  readonly name: string;
  readonly background: Background;
  readonly chosen: number;
}

/** The batch as a whole, then the chosen part with its plot. */
export function BatchReport({ name, background, chosen }: ReportProps): JSX.Element {
  const { say, language } = useWords();
  const [fault, setFault] = useState<Message>();
  const title = say('Inspection report', 'Relatório de inspeção');
  const hand = async (index: number | null, to: (html: string) => void): Promise<void> => {
    const html = await background.ask('report', index, language);
    setFault(html.fault);
    if (!html.fault) to(html.value);
  };
  return (
    <>
      <div>
        <div class="toolbar" role="group" aria-label={title}>
          <span>{title}</span>
          <Button icon="download" onClick={() => void hand(null, (html) => download(`${title} ${name}`, 'html', html))}>
            HTML
          </Button>
          <Button icon="print" onClick={() => void hand(null, printHtml)}>
            {say('Print or PDF', 'Imprimir ou PDF')}
          </Button>
          <Button icon="print" onClick={() => void hand(chosen, printHtml)}>
            {say('This part alone', 'Só esta peça')}
          </Button>
        </div>
        <Remarks remarks={asErrors(fault)} />
      </div>
      <Answer
        class="batch"
        label={say('The batch', 'O lote')}
        ask={() => background.ask('summary', language)}
        inputs={[background, language]}
      />
      <Answer
        class="chosen"
        label={say('The chosen part', 'A peça escolhida')}
        ask={() => background.ask('explain', chosen, language)}
        inputs={[background, chosen, language]}
      />
    </>
  );
}
