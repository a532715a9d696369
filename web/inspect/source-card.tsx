import { parsePart } from 'gaugewright';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { outcomeOf } from '../state/outcome.js';
import { KEPT_BYTES } from '../state/storage.js';
import type { Change, Work } from '../state/work.js';
import { Button, Field, PLAIN } from '../ui/fields.js';
import { useWords } from '../ui/words.js';
import { madeUpTable } from './made-up.js';

/** A text area with more than this would slow the page, so a longer paste is kept as a file. */
const MOST_TYPED = 100_000;

interface SourceProps {
  readonly work: Work;
  readonly change: Change;
  readonly onChoose: () => void;
}

/** Where the measurements come from: a file, a paste, or typing. */
export function SourceCard({ work: { file, measured }, change, onChoose }: SourceProps): JSX.Element {
  const { say, language } = useWords();
  const part = useMemo(() => outcomeOf(() => parsePart(file)).value, [file]);
  const set = (next: Work['measured'], topic?: string): void => change((work) => ({ ...work, measured: next }), topic);
  const setWhole = (text: string, name: string): void =>
    set(text.length > MOST_TYPED ? { name, bytes: new TextEncoder().encode(text), isQif: false } : text);

  useEffect(() => {
    const paste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      const isForField = event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement;
      if (text.length <= MOST_TYPED && (isForField || !text.includes('\n'))) return;
      event.preventDefault();
      setWhole(text, say('Pasted table', 'Tabela colada'));
    };
    document.addEventListener('paste', paste);
    return () => document.removeEventListener('paste', paste);
  }, [language]);

  return (
    <section class="card heading source">
      <h2>{say('Measurements', 'Medições')}</h2>
      {typeof measured === 'string' ? (
        <Field
          label={say(
            'Paste from a spreadsheet, or drop a file anywhere',
            'Cole de uma planilha, ou solte um arquivo na página',
          )}
          placeholder={say('part\tfeature\tsize\tx\ty', 'peça\telemento\tdimensão\tx\ty')}
          hint={say(
            'CSV, TSV, XLSX or QIF results. A row for each instance; z, x2, y2 and z2 give both ends of an axis.',
            'CSV, TSV, XLSX ou resultados QIF. Uma linha por ocorrência; z, x2, y2 e z2 dão as duas pontas de um eixo.',
          )}
          rows={8}
          value={measured}
          codec={PLAIN}
          onChange={(text) => set(text, 'measured')}
        />
      ) : (
        <p class="subject">
          <b>{measured.name}</b>
          {measured.isQif && (
            <small>
              {say(
                "Judged against the file's own tolerances. Changes in the forms do not apply.",
                'Julgado pelas tolerâncias do próprio arquivo. Alterações nos formulários não se aplicam.',
              )}
            </small>
          )}
          {measured.bytes.length > KEPT_BYTES && (
            <small>{say('Too large to be kept over a reload.', 'Grande demais para ser mantido ao recarregar.')}</small>
          )}
        </p>
      )}
      <div class="actions">
        <Button onClick={onChoose}>{say('Choose a file', 'Escolher arquivo')}</Button>
        <Button
          disabled={!part?.features.some(({ limits }) => limits)}
          onClick={() => part && setWhole(madeUpTable(part, language), say('Made-up parts', 'Peças fictícias'))}
        >
          {say('Try made-up parts', 'Peças fictícias')}
        </Button>
        <Button look="quiet" disabled={measured === ''} onClick={() => set('')}>
          {say('Clear', 'Limpar')}
        </Button>
      </div>
    </section>
  );
}
