import { parsePart, type PartFile } from 'gaugewright';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { FIRST_EXAMPLE } from '../state/examples.js';
import { outcomeOf } from '../state/outcome.js';
import { Button } from '../ui/fields.js';
import { Fold } from '../ui/fold.js';
import { Symbols } from '../ui/symbols.js';
import { useWords, withDecimalMark } from '../ui/words.js';
import { apart, judge, sceneOf, tidy, together, type Pair, type Scene, type Site } from './scene.js';
import { Slider } from './slider.js';
import { Trial } from './trial.js';

interface Setting {
  readonly sizes: readonly number[];
  readonly distance: number;
  /** The errors of the two parts, which share their sizes. */
  readonly errors: readonly [readonly Pair[], readonly Pair[]];
}

function atDistance(scene: Scene, distance: number): Omit<Setting, 'sizes'> {
  return { distance, errors: [together(scene, distance), apart(scene, distance)] };
}

/** Small holes, a large datum hole, and an error that is past the holes' own tolerance by half the datum's play. */
function firstSetting(scene: Scene): Setting {
  const { sites, step } = scene;
  const onStep = (value: number): number => Math.round(value / step) * step;
  const sizes = sites.map(({ isDatum, min, max }) => (isDatum ? max : tidy(min + onStep((max - min) / 5))));
  const { instances, datums } = judge(scene, { sizes, errors: together(scene, 0) });
  const deviation = Number(instances[0]?.allowed) + Number(datums[0]?.allowed) / 2;
  return { sizes, ...atDistance(scene, tidy(onStep(deviation / 2))) };
}

function Bench({ scene, isOwn }: { readonly scene: Scene; readonly isOwn: boolean }): JSX.Element {
  const { say, number, language } = useWords();
  const { sites, step, requirement, magnification } = scene;
  const [setting, setSetting] = useState(() => firstSetting(scene));
  const { sizes, distance, errors } = setting;
  const { instances, datums } = useMemo(() => judge(scene, { sizes, errors: together(scene, 0) }), [scene, sizes]);
  const holes = sites.filter(({ isDatum }) => !isDatum);

  const sizeSlider = (label: string, group: readonly Site[], effect: string): JSX.Element => {
    const [first] = group as [Site];
    const resize = (size: number): void =>
      setSetting({ ...setting, sizes: sites.map((site, index) => (group.includes(site) ? size : sizes[index]!)) });
    const value = sizes[sites.indexOf(first)]!;
    return (
      <Slider
        label={label}
        value={value}
        min={first.min}
        max={first.max}
        step={step}
        effect={effect}
        onChange={resize}
      />
    );
  };
  const bonuses = (group: readonly Site[]): string => {
    const values = instances.flatMap(({ instance, bonus }) =>
      bonus && group.some((site) => site.instance === instance) ? number(bonus) : [],
    );
    return [...new Set(values)].join('; ');
  };
  const datumSlider = (letter: string): JSX.Element => {
    const allowed = datums.find(({ label }) => label === letter)?.allowed;
    const shift = allowed ? number(allowed) : '–';
    return sizeSlider(
      say(`Size of datum ${letter}`, `Dimensão da referência ${letter}`),
      sites.filter(({ isDatum, label }) => isDatum && label === letter),
      say(`Datum shift ${shift}: the part moves as one.`, `Flutuação de ${shift}: a peça se move inteira.`),
    );
  };
  const trial = (which: 0 | 1, title: string): JSX.Element => (
    <Trial
      title={title}
      scene={scene}
      made={{ sizes, errors: errors[which] }}
      onMove={(index, error) => {
        const moved = errors[which].with(index, error);
        setSetting({ ...setting, errors: which === 0 ? [moved, errors[1]] : [errors[0], moved] });
      }}
    />
  );

  return (
    <div class="principle">
      <section class="card controls">
        <h2>{say('Datum shift is not bonus', 'Flutuação não é bônus')}</h2>
        <p>
          {say(
            'Two parts with the same sizes, whose holes are off by the same distance. Only the directions differ.',
            'Duas peças de mesmas dimensões, com os furos deslocados da mesma distância. Só as direções mudam.',
          )}
        </p>
        <p class="subject">
          <Symbols text={withDecimalMark(`${requirement.size}  ${requirement.frame}`, language)} />
          {!isOwn && (
            <small>
              {say(
                'This is example 8.1. Your own part is shown when it has up to 12 holes along Z, positioned at maximum material to a datum hole that floats.',
                'Este é o exemplo 8.1. Sua peça aparece aqui quando tem até 12 furos em Z, posicionados em máximo material a um furo de referência que flutua.',
              )}
            </small>
          )}
        </p>
        {sizeSlider(
          say('Size of the holes', 'Dimensão dos furos'),
          holes,
          say(`Bonus ${bonuses(holes)}: each hole has its own.`, `Bônus de ${bonuses(holes)}: cada furo tem o seu.`),
        )}
        {[...new Set(sites.filter(({ isDatum }) => isDatum).map(({ label }) => label))].map(datumSlider)}
        <Slider
          label={say('Holes off their places by', 'Deslocamento dos furos')}
          value={distance}
          min={0}
          max={scene.reach}
          step={step}
          effect={say('A deviation is twice this distance.', 'O desvio é o dobro desta distância.')}
          onChange={(value) => setSetting({ sizes, ...atDistance(scene, value) })}
        />
        <Fold summary={say('Each hole on its own', 'Cada furo em separado')}>
          {holes.map((site) =>
            sizeSlider(
              say(`Size of hole ${site.label}`, `Dimensão do furo ${site.label}`),
              [site],
              `${say('Bonus', 'Bônus de')} ${bonuses([site])}`,
            ),
          )}
        </Fold>
        <small>
          {say(
            `Drag a hole, or focus it and press the arrow keys. Gaps and errors are magnified ${magnification} times. The gauge pins stand still, hatching shows where one hits the part, and the broken line is where the part was before it floated.`,
            `Arraste um furo, ou foque-o e use as setas. Folgas e erros estão ampliados ${magnification} vezes. Os pinos do calibrador ficam parados, a hachura mostra onde um deles bate na peça, e a linha tracejada é onde ela estava antes de flutuar.`,
          )}
        </small>
        <div class="actions">
          <Button onClick={() => setSetting(firstSetting(scene))}>{say('Start again', 'Recomeçar')}</Button>
        </div>
      </section>
      {trial(0, say('Holes moved together', 'Furos deslocados juntos'))}
      {trial(1, say('Holes moved apart', 'Furos afastados entre si'))}
    </div>
  );
}

export function PrincipleView({ file }: { readonly file: PartFile }): JSX.Element {
  const own = useMemo(() => outcomeOf(() => sceneOf(parsePart(file))).value, [file]);
  const scene = useMemo(() => own ?? sceneOf(parsePart(FIRST_EXAMPLE.part))!, [own]);
  return <Bench key={JSON.stringify(scene.sites)} scene={scene} isOwn={own !== undefined} />;
}
