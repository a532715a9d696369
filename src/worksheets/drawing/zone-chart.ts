import { range } from '../../core/groups.js';
import { withSign, type Length } from '../../core/length.js';
import { inLanguage, notation, say, type Language, type Phrase } from '../../core/message.js';
import type { Unit } from '../../core/units.js';
import { drawingOf, label, line, rectangle, type Colour, type Drawing, type Shape } from './drawing.js';
import { centred, spread } from './marks.js';

/** A tolerance zone, by its two limits of size. */
export interface Zone {
  readonly name: Phrase;
  readonly min: Length;
  readonly max: Length;
  readonly fill: Colour;
  /** A wear limit, drawn as a broken line. */
  readonly mark?: Length;
}

const [HEIGHT, BAR, PITCH, SIZE] = [42, 16, 40, 2.7];

/** Tolerance zones about the zero line, as ISO 286 draws them. */
export function zoneChart(zero: Length, zones: readonly Zone[], unit: Unit, language: Language): Drawing {
  const valuesOf = ({ min, max, mark }: Zone): Length[] =>
    [...new Map([max, min, mark ?? min].map((value) => [value.toFixed(), value])).values()].toSorted((a, b) =>
      b.comparedTo(a),
    );
  const [low, high] = range([0, ...zones.flatMap(valuesOf).map((value) => value.minus(zero).toNumber())]);
  const y = (value: Length): number => (-value.minus(zero).toNumber() / (high - low || 1)) * HEIGHT;
  const top = (-high / (high - low || 1)) * HEIGHT;
  const deviation = (value: Length): string =>
    notation(withSign(value.minus(zero).times(unit === 'mm' ? 1000 : 1)))[language];
  const bars = zones.flatMap((zone, index): Shape[] => {
    const left = 6 + index * PITCH;
    const values = valuesOf(zone);
    // A label on the zero line would be struck through, so it sits just above.
    const wanted = values.map((value) =>
      Math.abs(y(value)) < 1.8 ? (value.gt(zero) || zone.max.eq(zero) ? -1.8 : 1.8) : y(value),
    );
    const places = spread(wanted, 3.6);
    return [
      rectangle({ left, right: left + BAR, top: y(zone.max), bottom: y(zone.min) }, { width: 0.3, fill: zone.fill }),
      ...(zone.mark
        ? [
            line(
              [
                [left, y(zone.mark)],
                [left + BAR, y(zone.mark)],
              ],
              { pen: 'hidden', width: 0.4, colour: 'bad' },
            ),
          ]
        : []),
      ...values.map((value, order) =>
        centred([left + BAR + 1.5, places[order]!], deviation(value), { size: SIZE, anchor: 'start' }),
      ),
      centred([left + BAR / 2, top + HEIGHT + 7], inLanguage(zone.name, language), { bold: true }),
    ];
  });
  const muted = { size: SIZE, colour: 'muted' } as const;
  return drawingOf([
    line(
      [
        [0, 0],
        [zones.length * PITCH, 0],
      ],
      { width: 0.35 },
    ),
    centred([-1.5, 0], inLanguage(zero, language), { anchor: 'end', bold: true }),
    label([6, top - 6], say('deviations in {0}', 'afastamentos em {0}', unit === 'mm' ? 'µm' : unit)[language], muted),
    ...bars,
  ]);
}
