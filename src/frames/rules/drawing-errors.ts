import { groupBy } from '../../core/groups.js';
import { say } from '../../core/message.js';
import { controlsOf } from '../control.js';
import type { Frame } from '../frame.js';
import type { Feature, Part } from '../part.js';
import { frameStandard } from '../standards.js';
import { datumChecker, definedTwice } from './datum-errors.js';
import { findingAt, type ErrorRule, type Fault, type Finding } from './finding.js';
import { frameFaults } from './frame-errors.js';

export interface DrawingErrors {
  readonly findings: readonly Finding[];
  /** The errors that keep each frame from being evaluated. Sound frames are absent. */
  readonly byFrame: ReadonlyMap<Frame, readonly Finding[]>;
}

function countFaults(part: Part, feature: Feature): Fault<ErrorRule>[] {
  const stated = [feature.size?.count, ...feature.frames.map((frame) => frame.count)].find(
    (count) => count && count !== feature.count,
  );
  if (!stated) return [];
  return [
    [
      'count-mismatch',
      frameStandard(part.standard),
      say(
        'The callout says {0}x, but the feature has {1} instances.',
        'A indicação diz {0}x, mas o elemento tem {1} ocorrências.',
        stated,
        feature.count,
      ),
      say('Correct the count, or the list of places in "at".', 'Corrija a quantidade, ou a lista de posições em "at".'),
    ],
  ];
}

function findErrors(part: Part): DrawingErrors {
  const checkDatums = datumChecker(part);
  const named = groupBy(part.features, (feature) => feature.datum);
  const referenced = new Set(
    part.features.flatMap(controlsOf).flatMap(({ row }) => row.datums.flat().map(({ label }) => label)),
  );
  const findings: Finding[] = [];
  const byFrame = new Map<Frame, Finding[]>();
  for (const feature of part.features) {
    const counts = countFaults(part, feature).map((fault) => findingAt(feature, 'error', fault));
    findings.push(...counts);
    // A letter that frames use is reported on those frames.
    const namesakes = feature.datum === null || referenced.has(feature.datum) ? [] : (named.get(feature.datum) ?? []);
    if (feature.datum !== null && namesakes[1] === feature) {
      findings.push(
        findingAt(
          feature,
          'error',
          definedTwice(
            part,
            feature.datum,
            namesakes.map(({ id }) => id),
          ),
        ),
      );
    }
    for (const [frame, controls] of groupBy(controlsOf(feature), (control) => control.frame)) {
      const own = controls.flatMap((control) =>
        [...frameFaults(part, control), ...checkDatums(control)].map((fault) => findingAt(control, 'error', fault)),
      );
      findings.push(...own);
      if (own.length + counts.length > 0) byFrame.set(frame, [...counts, ...own]);
    }
  }
  return { findings, byFrame };
}

const known = new WeakMap<Part, DrawingErrors>();

/** Every error of a drawing. Parts are read-only, so each is checked once. */
export function drawingErrors(part: Part): DrawingErrors {
  const errors = known.get(part) ?? findErrors(part);
  known.set(part, errors);
  return errors;
}

export function isSound(part: Part, frame: Frame): boolean {
  return !drawingErrors(part).byFrame.has(frame);
}
