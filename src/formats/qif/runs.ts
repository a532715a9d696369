import { groupBy } from '../../core/groups.js';
import { checkLimit } from '../../core/limits.js';
import { say } from '../../core/message.js';
import { child, descendants, referenceOf, referencesOf, tableOf, textOf, type Node } from './nodes.js';
import type { Source } from './source.js';

/** One result that the file states for one characteristic. */
export interface Check {
  readonly node: Node;
  readonly item: Node | undefined;
  /** The id of the nominal characteristic, or ''. */
  readonly characteristic: string;
  /** The ids of the nominal features that were measured for it. */
  readonly features: readonly string[];
}

/** One measuring of one part. */
export interface Run {
  readonly node: Node;
  /** Its serial number where it has one. Unique in the file. */
  readonly name: string;
  /** The measured features, by the id of the nominal one. */
  readonly features: ReadonlyMap<string, readonly Node[]>;
  readonly checks: readonly Check[];
}

/** The nominal features that a characteristic's item names. */
export function itemFeatures({ features }: Source, item: Node | undefined): string[] {
  return referencesOf(item, 'FeatureItemIds').map(
    (id) => referenceOf(features.items.get(id), 'FeatureNominalId') || id,
  );
}

/** Every result is kept in memory, with its explanation. */
export function checkResults(count: number): void {
  checkLimit(count, 500_000, say('results', 'resultados'));
}

/** `tally` counts the features that results speak for. */
function readRun(source: Source, node: Node, name: string, tally: (count: number) => void): Run {
  const nominalOf = (feature: Node | undefined): string =>
    referenceOf(source.features.items.get(referenceOf(feature, 'FeatureItemId')), 'FeatureNominalId');
  // QIF 2 says Actual where QIF 3 says Measurement.
  const measured = tableOf(descendants(child(node, 'MeasuredFeatures'), /Feature(?:Measurement|Actual)$/));
  const checks = descendants(child(node, 'MeasuredCharacteristics'), /Characteristic(?:Measurement|Actual)$/).map(
    (check): Check => {
      const item = source.characteristics.items.get(referenceOf(check, 'CharacteristicItemId'));
      const features = [...referencesOf(check, 'FeatureMeasurementIds'), ...referencesOf(check, 'FeatureActualIds')]
        .map((id) => nominalOf(measured.get(id)))
        .filter(Boolean);
      const named = features.length > 0 ? features : itemFeatures(source, item);
      tally(named.length);
      return { node: check, item, characteristic: referenceOf(item, 'CharacteristicNominalId'), features: named };
    },
  );
  return { node, name, features: groupBy(measured.values(), nominalOf), checks };
}

export function readRuns(source: Source): Run[] {
  const section = child(source.root, 'Results') ?? child(source.root, 'MeasurementsResults');
  const components = tableOf(descendants(section, /^ActualComponent$/));
  const names = new Set<string>();
  let results = 0;
  return descendants(section, /^MeasurementResults$/).map((node, index) => {
    const component = referencesOf(node, 'ActualComponentIds')[0] ?? referenceOf(node, 'ActualComponentId');
    const serial = textOf(components.get(component), 'SerialNumber').replace(/\s+/g, ' ').slice(0, 200);
    let name = serial || String(index + 1);
    // A part that was measured twice is judged twice.
    while (names.has(name)) name = `${name} (${index + 1})`;
    names.add(name);
    return readRun(source, node, name, (count) => checkResults((results += count)));
  });
}
