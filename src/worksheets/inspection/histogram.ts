import { inLanguage, say, type Language, type Message } from '../../core/message.js';
import { drawingOf, label, line, rectangle, type Drawing, type Shape } from '../drawing/drawing.js';
import { centred } from '../drawing/marks.js';
import { shortened } from '../drawing/metrics.js';

const [WIDTH, HEIGHT, SIZE, BARS] = [76, 28, 2.6, 20];

/** The greatest of 1, 2 and 5 times a power of ten that is at most `value`. */
export function roundNumber(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((digit) => digit * power <= value) ?? 1);
}

/** How the sorted margins of a batch spread. Zero is always on the edge of a bar, so that no bar mixes verdicts. */
export function marginHistogram(title: Message, margins: readonly number[], language: Language): Drawing {
  const [low, high] = [Math.min(0, margins[0]!), Math.max(0, margins.at(-1)!)];
  const step = roundNumber(Math.max(1e-6, (2 * (high - low)) / BARS));
  const barOf = (margin: number): number =>
    margin < 0 ? Math.min(-1, Math.floor(margin / step + 1e-9)) : Math.floor(margin / step + 1e-9);
  const [first, end] = [barOf(low), barOf(high) + 1];
  const counts = Array<number>(end - first).fill(0);
  for (const margin of margins) counts[barOf(margin) - first]!++;
  const tallest = Math.max(...counts);
  const x = (bar: number): number => ((bar - first) * WIDTH) / counts.length;
  const text = (value: number): string => inLanguage(value, language);
  const upright = (at: number, top: number): [number, number][] => [
    [at, 1],
    [at, top],
  ];
  const bars = counts.flatMap((count, index): Shape[] => {
    const bar = first + index;
    const box = { left: x(bar), right: x(bar + 1), top: -Math.max(0.3, (count / tallest) * HEIGHT), bottom: 0 };
    return count === 0
      ? []
      : [rectangle(box, bar < 0 ? { colour: 'bad', fill: 'badTint' } : { colour: 'good', fill: 'goodTint' })];
  });
  const every = Math.ceil(counts.length / 5);
  const ticks = Array.from({ length: counts.length + 1 }, (_, index) => first + index).filter(
    (bar) => bar % every === 0,
  );
  const muted = { size: SIZE, colour: 'muted' } as const;
  return drawingOf([
    label([-4, -HEIGHT - 8], shortened(title[language], WIDTH, SIZE, true), { size: SIZE, bold: true }),
    ...bars,
    line([
      [0, 0],
      [WIDTH, 0],
    ]),
    ...ticks.flatMap((bar) => [line(upright(x(bar), 0)), centred([x(bar), 3.2], text(bar * step), { size: SIZE })]),
    line(upright(x(0), -HEIGHT - 2), { width: 0.4 }),
    centred([x(0), -HEIGHT - 4], say('limit', 'limite')[language], muted),
    centred([-1.5, -HEIGHT], text(tallest), { size: SIZE, anchor: 'end' }),
    centred([-3, -HEIGHT / 2], say('parts', 'peças')[language], { ...muted, turned: true }),
    centred([WIDTH / 2, 7], say('margin', 'margem')[language], muted),
  ]);
}
