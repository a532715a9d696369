import { parsePart, type Analysis, type FileFeature, type Part, type PartFile } from 'gaugewright';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { outcomeOf } from '../state/outcome.js';
import { patched, type Change } from '../state/work.js';
import { Button, Choice, Field, PLAIN } from '../ui/fields.js';
import { asErrors, Remarks } from '../ui/remark.js';
import { useWords, type Words } from '../ui/words.js';
import { optional } from './codecs.js';
import { FeatureCard } from './feature-card.js';
import { asOptions } from './names.js';

const STANDARDS: readonly Part['standard'][] = ['NBR 14646', 'ISO 2692', 'ASME Y14.5'];
const GENERAL_TOLERANCES: readonly NonNullable<Part['generalTolerance']>[] = [
  'ISO 2768-f',
  'ISO 2768-m',
  'ISO 2768-c',
  'ISO 2768-v',
];

/** A valid hole to start from, under a name that is free. */
export function newFeature(others: readonly FileFeature[], isInches: boolean, { say }: Words): FileFeature {
  const name = (number: number): string => say(`feature-${number}`, `elemento-${number}`);
  let number = others.length + 1;
  while (others.some(({ id }) => id === name(number))) number++;
  const [size, length] = isInches ? ['Ø.250 +.004/0', 0.5] : ['Ø10 +0.1/0', 10];
  return { id: name(number), kind: 'hole', size, at: [[0, 0]], length };
}

function about<T extends { readonly feature: string }>({ id }: FileFeature, results: readonly T[] = []): T[] {
  return results.filter(({ feature }) => feature === id.trim());
}

interface PartProps {
  readonly file: PartFile;
  readonly isValid: boolean;
  /** The last that could be made. */
  readonly analysis: Analysis | undefined;
  readonly change: Change;
}

export function PartForm({ file, isValid, analysis, change }: PartProps): JSX.Element {
  const words = useWords();
  const { say } = words;
  const { features } = file;
  const [opened, setOpened] = useState(
    Math.max(
      0,
      features.findIndex(({ frames }) => frames?.length),
    ),
  );
  // The heading alone, in the engine's own spelling.
  const heading = outcomeOf(() => parsePart({ ...file, features: [{ id: '_', kind: 'surface' }] }));
  const isInches = heading.value?.unit === 'in';
  const set = (patch: Partial<PartFile>, topic?: string): void =>
    change((work) => ({ ...work, file: patched(work.file, patch) }), topic);
  const add = (): void => {
    setOpened(features.length);
    set({ features: [...features, newFeature(features, isInches, words)] });
  };
  return (
    <>
      <section class="card heading" aria-label={say('Part', 'Peça')}>
        <Field
          label={say('Part name', 'Nome da peça')}
          value={file.name}
          codec={optional(PLAIN)}
          onChange={(name) => set({ name }, 'name')}
        />
        <div class="row standard">
          <Choice
            label={say('Standard', 'Norma')}
            value={heading.value?.standard ?? file.standard ?? 'NBR 14646'}
            options={asOptions<string>(STANDARDS)}
            onChange={(standard) => set({ standard })}
          />
          <Choice
            label={say('Unit', 'Unidade')}
            value={heading.value?.unit ?? file.unit ?? 'mm'}
            options={asOptions(['mm', 'in'])}
            onChange={(unit) => set({ unit })}
          />
          <Choice
            label={say('General tolerance', 'Tolerância geral')}
            value={heading.value?.generalTolerance ?? file.generalTolerance ?? ''}
            options={[['', '–'], ...asOptions(GENERAL_TOLERANCES)]}
            onChange={(value) => set({ generalTolerance: value || undefined })}
          />
        </div>
        <Remarks remarks={asErrors(heading.fault)} />
      </section>
      {features.map((feature, index) => (
        <FeatureCard
          file={file}
          index={index}
          isInches={isInches}
          isPartValid={isValid}
          startsOpen={index === opened}
          findings={about(feature, analysis?.findings)}
          requirements={isValid ? about(feature, analysis?.requirements) : []}
          onChange={(patch, topic) =>
            set({ features: features.with(index, patched(feature, patch)) }, topic && `${index} ${topic}`)
          }
          onRemove={() => set({ features: features.toSpliced(index, 1) })}
        />
      ))}
      <div class="actions">
        <Button icon="add" onClick={add}>
          {say('Add a feature', 'Novo elemento')}
        </Button>
      </div>
    </>
  );
}
