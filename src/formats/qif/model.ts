import { refuse } from '../../core/errors.js';
import { groupBy } from '../../core/groups.js';
import { checkLimit, LIMITS } from '../../core/limits.js';
import { distinct, joined, say } from '../../core/message.js';
import type { FileFeature, PartFile } from '../../frames/part-file.js';
import { assignFrames, assignSizes, Instances } from './assign.js';
import { readCallouts, type Callout } from './callouts.js';
import { Catalogue } from './catalogue.js';
import { Datums, type Datum } from './datums.js';
import { entryOf, idMaker, ownName } from './entries.js';
import { reportDatum, reportEntry, reportRest } from './inventory.js';
import { listed } from './journal.js';
import { groupPatterns, type Pattern } from './patterns.js';
import type { Run } from './runs.js';
import { settingNotes } from './settings.js';
import { externalDocuments, type Source } from './source.js';

/** The part file that a document amounts to, and what each of its entries was made from. */
export interface Model {
  readonly file: PartFile;
  /** By the id of the entry. A datum with no feature has none. */
  readonly patterns: ReadonlyMap<string, Pattern>;
  readonly callouts: readonly Callout[];
  readonly catalogue: Catalogue;
}

/** A letter names one feature, so a datum made of unlike features becomes a common datum, as in `B1-B2`. */
function letterPatterns({ journal }: Source, datums: Datums, patterns: readonly Pattern[]): Map<Pattern, string> {
  const letters = new Map<Pattern, string>();
  for (const [datum, group] of groupBy(patterns, (pattern) => pattern.datum)) {
    if (!datum) continue;
    for (const [index, pattern] of group.entries()) {
      letters.set(pattern, group.length === 1 ? datum.letter : datums.freeLetter(`${datum.letter}${index + 1}`));
    }
    if (group.length === 1) continue;
    journal.warnings.push(
      say(
        'Datum {0} is made of unlike features, so frames cite it as the common datum {1}.',
        'A referência {0} é formada por elementos diferentes, e os quadros a citam como a referência comum {1}.',
        datum.letter,
        group.map((pattern) => letters.get(pattern)).join('-'),
      ),
    );
  }
  return letters;
}

export function refuseEmpty({ root, journal }: Source): never {
  const external = externalDocuments(root);
  const reasons = distinct(journal.warnings.length > 0 ? journal.warnings : journal.leftOut).slice(0, 5);
  refuse(
    'cannot-evaluate',
    external.length > 0
      ? say(
          'The tolerances are in another file ({0}), which is never opened. Export one QIF file that holds everything.',
          'As tolerâncias estão em outro arquivo ({0}), que nunca é aberto. Exporte um único arquivo QIF com tudo.',
          listed(external),
        )
      : say(
          'The file has no size, frame or datum that can be read. Export it with its features and tolerances (PMI).{0}',
          'O arquivo não tem dimensão, quadro nem referência que se possa ler. Exporte-o com seus elementos e tolerâncias (PMI).{0}',
          joined(['', ...reasons], '\n  '),
        ),
  );
}

export function buildModel(source: Source, runs: readonly Run[]): Model {
  const { journal } = source;
  const catalogue = new Catalogue(source, new Set(runs.flatMap((run) => [...run.features.keys()])));
  const callouts = readCallouts(source, catalogue, runs);
  const datums = new Datums(source, catalogue);
  const instances = new Instances();
  assignFrames(source, catalogue, datums, callouts, instances);
  assignSizes(source, catalogue, callouts, instances);

  const frames = new Set(instances.all().flatMap((instance) => instance.frames));
  const uses = [...frames].flatMap(({ rows }) => rows.flatMap((row) => row.datums.flat()));
  const cited = new Set(uses.map(({ datum }) => datum));
  const floating = new Set(uses.filter(({ modifier }) => modifier).map(({ datum }) => datum));
  // Datums first and in order, as a person would write them.
  const order = ({ datum }: Pattern): string => (datum ? `0${datum.letter}` : '1');
  const patterns = groupPatterns(instances, datums.all(), floating, journal).toSorted((a, b) =>
    order(a).localeCompare(order(b), 'en'),
  );
  checkLimit(patterns.length, LIMITS.features, say('features', 'elementos'));

  const letterOf = letterPatterns(source, datums, patterns);
  const byDatum = groupBy(letterOf, ([pattern]) => pattern.datum);
  const letters = (datum: Datum): string[] => byDatum.get(datum)?.map(([, letter]) => letter) ?? [datum.letter];
  const newId = idMaker();
  const ids = new Map(
    patterns.map((pattern) => {
      const name = ownName(pattern, letterOf.get(pattern));
      return [pattern, newId(name || pattern.kind + (pattern.members.length > 1 ? 's' : ''), !name)];
    }),
  );
  const notes = settingNotes(source, patterns, ids);
  const entries = [...ids].map(([pattern, id]) => {
    const entry = entryOf(pattern, { id, letter: letterOf.get(pattern), letters, notes });
    reportEntry(journal, entry, pattern);
    return entry;
  });
  for (const datum of datums.all()) reportDatum(journal, datum, cited.has(datum));
  const standIns = datums
    .all()
    .filter((datum) => datum.shapes.length === 0 && (cited.has(datum) || datum.tie === 'targets'))
    .map(({ letter, origin }): FileFeature => ({
      id: newId(`datum-${letter}`, false),
      kind: 'surface',
      datum: letter,
      note: `QIF: ${origin}`,
    }));
  reportRest(source, catalogue, patterns);
  return {
    file: {
      formatVersion: 1,
      ...(source.name && { name: source.name }),
      standard: source.standard,
      unit: source.units.unit,
      features: [...standIns, ...entries],
    },
    patterns: new Map([...ids].map(([pattern, id]) => [id, pattern])),
    callouts,
    catalogue,
  };
}
