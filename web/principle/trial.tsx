import type { RequirementResult } from 'gaugewright/inspect';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Icon } from '../ui/icon.js';
import { VerdictBadge } from '../ui/verdict.js';
import { useWords, type Words } from '../ui/words.js';
import { judge, type Made, type Pair, type Scene } from './scene.js';
import { Stage } from './stage.js';

function lesson({ verdict, marginBeforeShift, datums, reason }: RequirementResult, { say, language }: Words): string {
  if (reason && verdict !== 'pass') return reason[language];
  if (verdict === 'pass') {
    return (marginBeforeShift ?? 0) < 0
      ? say(
          'The whole part slides on the datum pin, and that brings every hole back over its own.',
          'A peça inteira desliza no pino da referência, e isso traz cada furo de volta ao seu pino.',
        )
      : say(
          'Every hole is within its tolerance and its own bonus, so no datum shift is needed.',
          'Cada furo cabe na sua tolerância com o próprio bônus, sem precisar da flutuação.',
        );
  }
  return datums.some(({ limiting }) => limiting)
    ? say(
        'The datum hole is against its pin. There is no more shift to be had.',
        'O furo de referência encosta no seu pino. Não há mais flutuação a usar.',
      )
    : say(
        'Datum shift is left over, and of no use: sliding toward one pin is sliding away from another.',
        'Sobra flutuação, e ela de nada serve: deslizar rumo a um pino é afastar-se de outro.',
      );
}

interface ReadingsProps {
  readonly title: string;
  readonly scene: Scene;
  readonly result: RequirementResult;
}

function Readings({ title, scene, result }: ReadingsProps): JSX.Element {
  const { say, number } = useWords();
  const decimals = scene.part.unit === 'mm' ? 3 : 4;
  const shown = (value: Parameters<typeof number>[0] | null): string =>
    value === null ? '–' : number(value, decimals);
  return (
    <table class="readings">
      <caption>{title}</caption>
      <thead>
        <tr>
          <th scope="col">{say('Hole', 'Furo')}</th>
          <th scope="col">{say('Tolerance + bonus', 'Tolerância + bônus')}</th>
          <th scope="col">{say('Deviation', 'Desvio')}</th>
          <th scope="col">{say('After the shift', 'Após flutuar')}</th>
          <th scope="col">{say('Pin', 'Pino')}</th>
        </tr>
      </thead>
      <tbody>
        {result.instances.map(({ allowed, beforeShift, deviation, margin }, index) => {
          const enters = margin !== null && margin >= 0;
          return (
            <tr>
              <th scope="row">{index + 1}</th>
              <td>{shown(allowed)}</td>
              <td>{shown(beforeShift)}</td>
              <td>{shown(deviation)}</td>
              <td class={enters ? 'pass' : 'fail'}>
                <Icon name={enters ? 'pass' : 'fail'} /> {enters ? say('enters', 'entra') : say('hits', 'bate')}
              </td>
            </tr>
          );
        })}
      </tbody>
      <tfoot>
        {result.datums.map(({ label, shift, allowed }) => (
          <tr>
            <th scope="row">{label}</th>
            <td colSpan={4}>
              {say(
                `Datum shift: ${shown(shift)} used, of ${shown(allowed)}`,
                `Flutuação da referência: usa ${shown(shift)} de ${shown(allowed)}`,
              )}
            </td>
          </tr>
        ))}
      </tfoot>
    </table>
  );
}

interface TrialProps {
  readonly title: string;
  readonly scene: Scene;
  readonly made: Made;
  readonly onMove: (index: number, error: Pair) => void;
}

/** One made part on the gauge: the picture, the verdict, the reason and the numbers. */
export function Trial({ title, scene, made, onMove }: TrialProps): JSX.Element {
  const words = useWords();
  const result = useMemo(() => judge(scene, made), [scene, made.sizes, made.errors]);
  return (
    <section class="card trial" aria-label={title}>
      <header>
        <h2>{title}</h2>
        <span role="status">
          <VerdictBadge verdict={result.verdict} />
        </span>
      </header>
      <Stage scene={scene} made={made} result={result} onMove={onMove} />
      <p class="lesson">{lesson(result, words)}</p>
      <Readings title={title} scene={scene} result={result} />
    </section>
  );
}
