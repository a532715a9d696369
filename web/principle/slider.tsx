import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { useWords } from '../ui/words.js';

interface SliderProps {
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** What the value brings about. */
  readonly effect?: string;
  readonly onChange: (value: number) => void;
}

export function Slider({ label, value, min, max, step, effect, onChange }: SliderProps): JSX.Element {
  const { number } = useWords();
  const id = useId();
  const text = number(value, Math.max(3, Math.ceil(-Math.log10(step))));
  // Where the steps do not divide the range, the last one is short, so that the limit itself can be reached.
  const end = Number((min + Math.ceil((max - min) / step - 1e-6) * step).toFixed(9));
  return (
    <div class="slider">
      <label for={id}>{label}</label>
      <b>{text}</b>
      <input
        id={id}
        type="range"
        min={min}
        max={end}
        step={step}
        value={value === max ? end : value}
        aria-valuetext={text}
        onInput={({ currentTarget }) => onChange(Math.min(max, currentTarget.valueAsNumber))}
      />
      {effect && <small>{effect}</small>}
    </div>
  );
}
