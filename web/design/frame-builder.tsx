import { CHARACTERISTICS, formatFrame, parseFrame, type Characteristic, type Frame, type FrameRow } from 'gaugewright';
import type { JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { outcomeOf } from '../state/outcome.js';
import { Button, Field } from '../ui/fields.js';
import type { Remark } from '../ui/remark.js';
import { Symbols } from '../ui/symbols.js';
import { useWords } from '../ui/words.js';
import { codecsIn } from './codecs.js';
import { RowBuilder } from './frame-row.js';

interface PaletteProps {
  readonly chosen: Characteristic;
  readonly onChange: (characteristic: Characteristic) => void;
}

/** Radio buttons, so that the arrow keys move among the symbols. */
function Palette({ chosen, onChange }: PaletteProps): JSX.Element {
  const { say, language } = useWords();
  const group = useId();
  return (
    <div class="palette" role="radiogroup" aria-label={say('Characteristic', 'Característica')}>
      {Object.entries(CHARACTERISTICS).map(([key, { symbol, name }]) => (
        <label title={name[language]}>
          <input
            type="radio"
            name={group}
            aria-label={name[language]}
            checked={key === chosen}
            onChange={() => onChange(key as Characteristic)}
          />
          <Symbols text={symbol} />
        </label>
      ))}
    </div>
  );
}

interface BuilderProps {
  readonly number: number;
  readonly text: string;
  readonly letters: readonly string[];
  readonly hint: string;
  readonly remarks: readonly Remark[];
  readonly onChange: (text: string) => void;
  readonly onRemove: () => void;
}

/** A frame as buttons and as text. Either one changes the other. */
export function FrameBuilder({ number, text, letters, hint, remarks, onChange, onRemove }: BuilderProps): JSX.Element {
  const { say, language } = useWords();
  // While the text cannot be read, the buttons keep the last frame that could.
  const known = useRef<{ text: string; frame: Frame } | null>(null);
  if (known.current?.text !== text) {
    const parsed = outcomeOf(() => parseFrame(text)).value;
    known.current = { text, frame: parsed ?? known.current?.frame ?? parseFrame('position|0.1') };
  }
  const { frame } = known.current;
  const { rows } = frame;
  const setRows = (next: readonly FrameRow[]): void => {
    const built = { ...frame, rows: next };
    known.current = { text: formatFrame(built), frame: built };
    onChange(known.current.text);
  };
  // The palette sets the first row, and the composite rows that share its symbol.
  const setCharacteristic = (characteristic: Characteristic): void => {
    const shares = (index: number): boolean => rows.slice(1, index + 1).every(({ composite }) => composite);
    setRows(rows.map((row, index) => (shares(index) ? { ...row, characteristic } : row)));
  };
  const last = rows.at(-1)!;
  const title = say(`Frame ${number}`, `Quadro ${number}`);
  return (
    <div class="frame" role="group" aria-label={title}>
      <div class="frame-head">
        <h3>{title}</h3>
        <Button
          icon="add"
          look="quiet"
          onClick={() => setRows([...rows, { ...last, composite: true, datums: last.datums.slice(0, 1) }])}
        >
          {say('Composite row', 'Linha composta')}
        </Button>
        <Button icon="close" look="quiet" name={say('Remove this frame', 'Remover este quadro')} onClick={onRemove} />
      </div>
      <Palette chosen={rows[0]!.characteristic} onChange={setCharacteristic} />
      {rows.map((row, index) => (
        <RowBuilder
          row={row}
          letters={letters}
          onChange={(patch) => setRows(rows.with(index, { ...row, ...patch }))}
          onRemove={index > 0 ? () => setRows(rows.toSpliced(index, 1)) : undefined}
        />
      ))}
      <Field
        label={say('Or type it', 'Ou digite')}
        value={text}
        codec={codecsIn(language).frame}
        placeholder={say('position|dia 0.1(M)|A', 'posição|dia 0,1(M)|A')}
        hint={hint}
        remarks={remarks}
        onChange={onChange}
      />
    </div>
  );
}
