// The engine refuses a part at its first fault. To put each fault beside its own field, it is asked about one key at a time.
import { parsePart, type Feature, type FileFeature, type Finding, type Message, type PartFile } from 'gaugewright';
import { outcomeOf, type Outcome } from '../state/outcome.js';
import type { Remark } from '../ui/remark.js';
import { both } from '../ui/words.js';

/** Where the fault lies, which its place on the form says already. */
const PLACE = /^(?:(?:feature|elemento) "_": |features\[0\]\.)?(?:(?:size|(?:frame|quadro) 1): )?/;

function unplaced(fault: Message): Message {
  return both(fault.en.replace(PLACE, ''), fault['pt-BR'].replace(PLACE, ''));
}

/** A feature with only the given keys, under the part's unit and general tolerance. */
export function probe(heading: Omit<PartFile, 'features'>, keys: Partial<FileFeature>): Outcome<Feature> {
  const features = [{ id: '_', kind: 'hole', ...keys }];
  const { value, fault } = outcomeOf(() => parsePart({ ...heading, features }).features[0]!);
  return fault ? { fault: unplaced(fault) } : { value };
}

/** The engine's own name for a kind, which a file may spell in several ways. */
export function kindOf({ kind }: FileFeature): string {
  return probe({}, { kind }).value?.kind ?? kind;
}

export function idFault(id: string, earlier: readonly FileFeature[]): Message | undefined {
  const twins = earlier.filter((other) => other.id.trim() === id.trim()).slice(0, 1);
  const features = [...twins, { id }].map((each) => ({ id: each.id, kind: 'surface' }));
  const { fault } = outcomeOf(() => parsePart({ features }));
  return fault && unplaced(fault);
}

export function findingRemark({ severity, requirement, message, mend, clause }: Finding): Remark {
  const row = /\.(\d+)$/.exec(requirement ?? '')?.[1];
  const text = (language: keyof Message, word: string): string =>
    `${row ? `${word} ${row}: ` : ''}${message[language]} ${mend[language]} (${clause})`;
  return { severity, text: both(text('en', 'row'), text('pt-BR', 'linha')) };
}

/** The number of the frame that a result is about, or 0 where it is about the feature itself. */
export function frameNumber({ requirement }: Pick<Finding, 'requirement'>): number {
  return Number(/\d+/.exec(requirement ?? '')?.[0] ?? 0);
}
