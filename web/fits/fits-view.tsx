import { chooseFit, designLimitGauge, fit, type LimitGaugeOptions, type SizeKind, type Unit } from 'gaugewright';
import { fitReport, limitGaugeReport, renderHtml, type Block, type Document } from 'gaugewright/worksheets';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { asOptions, optionsOf, SIZE_KIND_NAMES } from '../design/names.js';
import { outcomeOf } from '../state/outcome.js';
import { useKept } from '../state/storage.js';
import { Button, Choice, Field, PLAIN } from '../ui/fields.js';
import { download, printHtml } from '../ui/output.js';
import { asErrors } from '../ui/remark.js';
import { Blocks } from '../ui/report.js';
import { useWords } from '../ui/words.js';

/** The picture of the zones comes first, then the numbers. */
function ZoneReport({ report, name }: { readonly report: Document; readonly name: string }): JSX.Element {
  const { say, language } = useWords();
  const leads = ({ type }: Block): boolean => type === 'heading' || type === 'figure';
  const blocks = [...report.blocks.filter(leads), ...report.blocks.filter((block) => !leads(block))];
  return (
    <>
      <Blocks blocks={[...blocks, { type: 'facts', rows: report.fields }]} />
      <div class="actions">
        <Button icon="download" onClick={() => download(name, 'html', renderHtml(report, language))}>
          HTML
        </Button>
        <Button icon="print" onClick={() => printHtml(renderHtml(report, language))}>
          {say('Print or PDF', 'Imprimir ou PDF')}
        </Button>
      </div>
    </>
  );
}

function FitCard(): JSX.Element {
  const { say, language } = useWords();
  const [text, setText] = useKept<string>('fit', '40 H7/g6');
  const report = useMemo(() => outcomeOf(() => fitReport([fit(text)])), [text]);
  const size = /[\d.,]+/.exec(text)?.[0] ?? '';
  const usual = useMemo(() => outcomeOf(() => chooseFit(size)).value ?? [], [size]);
  const options = usual.map(({ hole, shaft, recommendation }) => {
    const classes = `${hole?.class}/${shaft?.class}`;
    return [`${size} ${classes}`, `${classes}: ${recommendation?.[language]}`] as const;
  });
  const title = say('Limits and fits', 'Tolerâncias e ajustes');
  return (
    <section class="card zones" aria-label={title}>
      <h2>{title}</h2>
      <div class="row">
        <Field
          label={say('Size and classes', 'Dimensão e classes')}
          hint={say('Such as 40 H7/g6, 25 h6 or 40 ISO 2768-m', 'Como 40 H7/g6, 25 h6 ou 40 ISO 2768-m')}
          value={text}
          codec={PLAIN}
          remarks={asErrors(report.fault)}
          onChange={setText}
        />
        <Choice
          label={say('Recommended fits', 'Ajustes recomendados')}
          value={options.some(([value]) => value === text) ? text : ''}
          options={[['', '–'], ...options]}
          onChange={(value) => value && setText(value)}
        />
      </div>
      {report.value && <ZoneReport report={report.value} name={text} />}
    </section>
  );
}

function LimitGaugeCard(): JSX.Element {
  const words = useWords();
  const { say } = words;
  const [size, setSize] = useKept<string>('limit-size', '30 H9');
  const [kind, setKind] = useKept<SizeKind | ''>('limit-kind', '');
  const [unit, setUnit] = useKept<Unit>('limit-unit', 'mm');
  const [scheme, setScheme] = useKept<NonNullable<LimitGaugeOptions['scheme']> | ''>('limit-scheme', '');
  const report = useMemo(
    () =>
      outcomeOf(() =>
        limitGaugeReport(designLimitGauge(size, { kind: kind || undefined, unit, scheme: scheme || undefined })),
      ),
    [size, kind, unit, scheme],
  );
  const title = say('GO/NO-GO gauge', 'Calibrador passa/não passa');
  return (
    <section class="card zones" aria-label={title}>
      <h2>{title}</h2>
      <div class="row limit">
        <Field
          label={say('Size', 'Dimensão')}
          hint={say('Such as 30 H9 or 12 ±0.05', 'Como 30 H9 ou 12 ±0,05')}
          value={size}
          codec={PLAIN}
          remarks={asErrors(report.fault)}
          onChange={setSize}
        />
        <Choice<SizeKind | ''>
          label={say('Kind', 'Tipo')}
          value={kind}
          options={[['', say('by its class', 'pela classe')], ...optionsOf(SIZE_KIND_NAMES, words)]}
          onChange={setKind}
        />
        <Choice<Unit>
          label={say('Unit', 'Unidade')}
          value={unit}
          options={asOptions(['mm', 'in'])}
          onChange={setUnit}
        />
        <Choice<typeof scheme>
          label={say('Scheme', 'Sistema')}
          value={scheme}
          options={[
            ['', say('automatic', 'automático')],
            ['iso1938', 'ISO 1938'],
            ['percent', say('percent', 'percentual')],
          ]}
          onChange={setScheme}
        />
      </div>
      {report.value && <ZoneReport report={report.value} name={size} />}
    </section>
  );
}

export function FitsView(): JSX.Element {
  return (
    <div class="halves">
      <FitCard />
      <LimitGaugeCard />
    </div>
  );
}
