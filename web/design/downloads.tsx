import type { Language, Message } from 'gaugewright';
import { gaugeDxf, gaugeSvg, gaugeWorkbook, renderHtml, worksheet } from 'gaugewright/worksheets';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { outcomeOf } from '../state/outcome.js';
import type { Work } from '../state/work.js';
import { Button } from '../ui/fields.js';
import { download, printHtml } from '../ui/output.js';
import { asErrors, Remarks } from '../ui/remark.js';
import { useWords } from '../ui/words.js';
import { designOf, type Design } from './use-design.js';

const WRITERS = {
  html: ({ part, set }, language) => renderHtml(worksheet(part, set), language),
  xlsx: ({ part, set }, language) => gaugeWorkbook(part, set, language),
  dxf: ({ part, set }, language) => gaugeDxf(part, set, language),
  svg: ({ part, set }, language) => gaugeSvg(part, set, language),
} satisfies Record<string, (design: Design, language: Language) => string | Uint8Array>;

/** Each file is made from the fields as they stand, and never from results that lag behind them. */
export function Downloads({ work, disabled }: { readonly work: Work; readonly disabled: boolean }): JSX.Element {
  const { say, language } = useWords();
  const [fault, setFault] = useState<Message>();
  useEffect(() => setFault(undefined), [work]);
  const make = (action: (design: Design) => void): void => setFault(outcomeOf(() => action(designOf(work))).fault);
  return (
    <div>
      <div class="toolbar" role="group" aria-label={say('Worksheet', 'Folha de cálculo')}>
        <span>{say('Worksheet', 'Folha de cálculo')}</span>
        {(['html', 'xlsx', 'dxf', 'svg'] as const).map((format) => (
          <Button
            icon="download"
            disabled={disabled}
            onClick={() => make((design) => download(design.part.name, format, WRITERS[format](design, language)))}
          >
            {format.toUpperCase()}
          </Button>
        ))}
        <Button
          icon="print"
          disabled={disabled}
          onClick={() => make((design) => printHtml(WRITERS.html(design, language)))}
        >
          {say('Print or PDF', 'Imprimir ou PDF')}
        </Button>
      </div>
      <Remarks remarks={asErrors(fault)} />
    </div>
  );
}
