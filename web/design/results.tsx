import { analysisReport, gaugeReport, type Document } from 'gaugewright/worksheets';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { outcomeOf } from '../state/outcome.js';
import { asErrors, Remarks } from '../ui/remark.js';
import { ReportCard, sectionsOf } from '../ui/report.js';
import type { Design } from './use-design.js';

function cardsOf({ blocks }: Document, look: string): JSX.Element[] {
  return sectionsOf(blocks, 1)
    .filter((section) => section.blocks.length > 0)
    .map((section, index) => (
      <ReportCard key={`${look} ${index}`} section={section} class={look} canEnlarge={look === 'gauge'} />
    ));
}

/** The analysis and the gauges. The findings are left out, since each stands beside its field. */
export function Results({ design }: { readonly design: Design }): JSX.Element {
  const { part, analysis, set } = design;
  const cards = useMemo(
    () =>
      outcomeOf(() => [
        ...cardsOf(analysisReport(part, { ...analysis, findings: [] }), 'requirement'),
        ...cardsOf(gaugeReport(part, { ...set, findings: [] }), 'gauge'),
      ]),
    [design],
  );
  return <>{cards.value ?? <Remarks remarks={asErrors(cards.fault)} />}</>;
}
