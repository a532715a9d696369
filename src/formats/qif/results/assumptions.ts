import { groupBy } from '../../../core/groups.js';
import { larger } from '../../../core/length.js';
import { notation, say } from '../../../core/message.js';
import { familyOf } from '../../../frames/control.js';
import { isRound } from '../../../frames/part.js';
import { formatSize } from '../../../frames/size.js';
import { misfit } from '../dimensions.js';
import { listed, type Journal } from '../journal.js';
import { descendants, textOf } from '../nodes.js';
import type { Run } from '../runs.js';
import type { Source } from '../source.js';
import type { Place } from './placing.js';
import type { Reading, Readings } from './readings.js';
import type { QifPartResult } from './types.js';

type Entry = readonly [Place, Reading];

function featuresOf(entries: readonly Entry[]): string {
  return listed([...new Set(entries.map(([place]) => place.feature.id))]);
}

/** True where the file says that it fits the largest shape in a hole, or the smallest around a pin, and nothing else. */
function fitsMatingSizes({ root }: Source, runs: readonly Run[], places: readonly Place[]): boolean {
  const owners = [...descendants(root, /^(?:Features|Characteristics)$/), ...runs.map(({ node }) => node)];
  const stated = owners
    .flatMap((owner) => descendants(owner, /^SubstituteFeatureAlgorithmEnum$/))
    .map((node) => textOf(node));
  return stated.length >= places.length && stated.every((name) => /^(?:MAXINSCRIBED|MINCIRCUMSCRIBED)$/.test(name));
}

function warnOfForeignSizes(journal: Journal, entries: readonly Entry[]): void {
  const foreign = entries.filter(([{ feature }, { size }]) => {
    const { limits } = feature;
    return (
      limits && size && misfit({ limits }, size).gt(larger(limits.max.minus(limits.min).times(3), size.times('0.05')))
    );
  });
  for (const [place, [[, { size }]]] of groupBy(foreign, ([each]) => each)) {
    journal.warnings.push(
      say(
        '{0} measures {1}, far from its size, {2}. The size may be tied to the wrong feature, or be in another unit.',
        '{0} mede {1}, longe da sua dimensão, {2}. A dimensão pode estar vinculada ao elemento errado, ou estar em outra unidade.',
        place.name,
        size?.toDecimalPlaces(6) ?? '',
        notation(place.feature.size ? formatSize(place.feature.size) : ''),
      ),
    );
  }
}

/** Says what the measurements were taken to mean. */
export function reportAssumptions(
  source: Source,
  runs: readonly Run[],
  readings: readonly Readings[],
  parts: readonly QifPartResult[],
): void {
  const { journal } = source;
  const entries = readings.flatMap(({ byPlace }) => [...byPlace]);
  const sized = entries.filter(([{ feature }, { size }]) => feature.limits && size);
  warnOfForeignSizes(journal, sized);
  if (sized.length > 0 && !fitsMatingSizes(source, runs, [...new Set(sized.map(([place]) => place))])) {
    journal.assume(
      say(
        "The file's sizes were taken as mating sizes. Measuring software usually gives least-squares sizes, which overstate the bonus and the datum shift by up to the feature's form error.",
        'As dimensões do arquivo foram tomadas como dimensões de ajuste. O software de medição costuma dar dimensões por mínimos quadrados, que exageram o bônus e a flutuação da referência em até o erro de forma do elemento.',
      ),
    );
  }
  const untilted = entries.filter(
    ([{ feature }, { points }]) =>
      points.length === 1 && feature.frames.some(({ rows }) => rows.some((row) => familyOf(row) === 'location')),
  );
  if (untilted.length > 0) {
    journal.assume(
      say(
        'One point stands for the axis or mid-plane of {0}, with no tilt{1}.',
        'Um ponto representa o eixo ou plano médio de {0}, sem inclinação{1}.',
        featuresOf(untilted),
        untilted.every(([{ feature }]) => isRound(feature))
          ? say(
              ', since the file gives no length or no direction',
              ', pois o arquivo não dá o comprimento ou a direção',
            )
          : '',
      ),
    );
  }
  const planes = entries.filter(([{ feature }]) => feature.kind === 'plane' && feature.datum);
  for (const [isMeasured, group] of groupBy(planes, ([, { points }]) => points.length > 0)) {
    journal.assume(
      say(
        isMeasured
          ? 'The fitted plane that the file stores was taken as the datum, in place of a plane that touches the face: {0}.'
          : "These datum planes were taken as the machine's own alignment: {0}.",
        isMeasured
          ? 'O plano ajustado que o arquivo guarda foi tomado como referência, no lugar de um plano que toque a face: {0}.'
          : 'Estes planos de referência foram tomados como o alinhamento da própria máquina: {0}.',
        featuresOf(group),
      ),
    );
  }
  if (
    parts.some(({ comparisons }) =>
      comparisons.some(({ basis, requirement }) => basis === 'value' && requirement !== 'size'),
    )
  ) {
    journal.assume(
      say(
        'Form, profile, distances and all else that cannot be recomputed were judged on the values that the file states.',
        'Forma, perfil, distâncias e tudo o mais que não pode ser recalculado foram avaliados pelos valores que o arquivo declara.',
      ),
    );
  }
}
