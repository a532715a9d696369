// The worksheets' documents, laid out for a screen: what matters in view, and the rest one click away.
import { renderHtmlBody, type Block } from 'gaugewright/worksheets';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { outcomeOf } from '../state/outcome.js';
import { Button } from './fields.js';
import { Fold } from './fold.js';
import { asErrors, Remarks } from './remark.js';
import { Symbols } from './symbols.js';
import { useWords } from './words.js';

type Heading = Extract<Block, { type: 'heading' }>;

export interface Section {
  readonly heading: Heading | undefined;
  readonly blocks: readonly Block[];
}

/** The first section holds what comes before any heading, and may be empty. */
export function sectionsOf(blocks: readonly Block[], level: Heading['level']): [Section, ...Section[]] {
  let current: Block[] = [];
  const sections: [Section, ...Section[]] = [{ heading: undefined, blocks: current }];
  for (const block of blocks) {
    if (block.type === 'heading' && block.level === level) sections.push({ heading: block, blocks: (current = []) });
    else current.push(block);
  }
  return sections;
}

/** HTML from the worksheets' renderer, which escapes users' text. */
export function Rendered({ html }: { readonly html: string }): JSX.Element {
  return <div class="report" dangerouslySetInnerHTML={{ __html: html }} />;
}

export function Blocks({ blocks }: { readonly blocks: readonly Block[] }): JSX.Element | null {
  const { language } = useWords();
  const html = useMemo(() => outcomeOf(() => renderHtmlBody({ blocks }, language)), [blocks, language]);
  if (html.fault) return <Remarks remarks={asErrors(html.fault)} />;
  return blocks.length > 0 ? <Rendered html={html.value} /> : null;
}

function Title({ heading }: { readonly heading: Heading | undefined }): JSX.Element {
  const { language, number } = useWords();
  const text = heading?.text ?? '';
  return (
    <Symbols
      text={typeof text === 'string' ? text : typeof text === 'object' && 'en' in text ? text[language] : number(text)}
    />
  );
}

function isRemark(block: Block): boolean {
  return block.type === 'paragraph' && block.tone !== undefined;
}

interface CardProps {
  readonly section: Section;
  readonly class: string;
  /** Offers to show the section's figures large. */
  readonly canEnlarge?: boolean;
}

/** One section. Its first subsection is open and the others are folded, but no note or warning is ever folded away. */
export function ReportCard({ section, class: look, canEnlarge }: CardProps): JSX.Element {
  const { say } = useWords();
  const [isLarge, setLarge] = useState(false);
  const { lead, first, folded, remarks } = useMemo(() => {
    const [before, open, ...rest] = sectionsOf(section.blocks, 2);
    return {
      lead: before,
      first: open,
      folded: rest.map((each) => ({ ...each, blocks: each.blocks.filter((block) => !isRemark(block)) })),
      remarks: rest.flatMap(({ blocks }) => blocks.filter(isRemark)),
    };
  }, [section]);
  return (
    <section class={`card ${look} ${isLarge ? 'large' : ''}`}>
      {canEnlarge && lead.blocks.some(({ type }) => type === 'figure') && (
        <Button look="quiet" onClick={() => setLarge(!isLarge)}>
          {isLarge ? say('Reduce', 'Reduzir') : say('Enlarge', 'Ampliar')}
        </Button>
      )}
      {section.heading && (
        <h2>
          <Title heading={section.heading} />
        </h2>
      )}
      <div class="columns">
        <div class="lead">
          <Blocks blocks={lead.blocks} />
        </div>
        {first && (
          <div class="first">
            <h3>
              <Title heading={first.heading} />
            </h3>
            <Blocks blocks={first.blocks} />
          </div>
        )}
      </div>
      <Blocks blocks={remarks} />
      <div class="folds">
        {folded.map(({ heading, blocks }) => (
          <Fold summary={<Title heading={heading} />}>
            <Blocks blocks={blocks} />
          </Fold>
        ))}
      </div>
    </section>
  );
}
