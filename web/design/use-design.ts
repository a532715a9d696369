import { analyze, designGauges, parsePart, type Analysis, type GaugeSet, type Part } from 'gaugewright';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { outcomeOf, type Outcome } from '../state/outcome.js';
import type { Work } from '../state/work.js';

export interface Design {
  readonly part: Part;
  readonly analysis: Analysis;
  readonly set: GaugeSet;
}

export interface Designed {
  readonly current: Outcome<Design>;
  /** The current design, or else the last one of this part that could be made. */
  readonly shown: Design | undefined;
}

const PAUSE_MS = 250;

/** The results of a large part wait for a pause in the typing, so that the fields keep up. */
function isLarge({ part, analysis }: Design): boolean {
  return analysis.requirements.length > 8 || part.features.reduce((sum, { count }) => sum + count, 0) > 100;
}

export function designOf({ file, options }: Work): Design {
  const part = parsePart(file);
  return { part, analysis: analyze(part), set: designGauges(part, options) };
}

export function useDesign(work: Work): Designed {
  const last = useRef<{ work: Work; design: Design | undefined }>({ work, design: undefined });
  const [settled, setSettled] = useState(work);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(work), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [work]);

  const kept = last.current.work.serial === work.serial ? last.current.design : undefined;
  const source = kept && isLarge(kept) && settled !== work ? last.current.work : work;
  const current = useMemo(() => outcomeOf(() => designOf(source)), [source.file, source.options]);
  last.current = { work: source, design: current.value ?? kept };
  return { current, shown: last.current.design };
}
