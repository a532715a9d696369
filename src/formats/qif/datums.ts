import { groupBy } from '../../core/groups.js';
import { say } from '../../core/message.js';
import { excerpt, keyword } from '../../core/words.js';
import type { Catalogue } from './catalogue.js';
import { listed } from './journal.js';
import { dangling, follow, idOf, referenceOf, referencesOf, textOf, type Node, type Table } from './nodes.js';
import { shapeLabel, type Shape } from './shapes.js';
import { listIn, type Source } from './source.js';

export interface Datum {
  readonly letter: string;
  readonly shapes: readonly Shape[];
  /** How the shapes were found. Datum targets give none, since the datum is then not a whole feature. */
  readonly tie: 'stated' | 'name' | 'targets' | 'none';
  /** Where it stands in the file. */
  readonly origin: string;
}

const LETTER = /^[A-Z]{1,2}\d{0,2}$/;

/** `A` for a label such as `a`, `DATUM_A` or `DAT(A)`. */
function letterIn(label: string): string | undefined {
  const text = label.toUpperCase();
  if (LETTER.test(text)) return text;
  const rest = keyword(text)
    .replace(/^(?:datum|dat)/, '')
    .toUpperCase();
  return text.startsWith('DAT') && LETTER.test(rest) ? rest : undefined;
}

/** The file's datums, each with a letter that the part file accepts. */
export class Datums {
  private readonly source: Source;
  private readonly catalogue: Catalogue;
  private readonly definitions: Table;
  private readonly targets: Table;
  private readonly byLabel = new Map<string, Datum>();
  private readonly unlabelled = new Map<string, Datum>();
  private readonly taken: Set<string>;
  private spare = 0;

  constructor(source: Source, catalogue: Catalogue) {
    this.source = source;
    this.catalogue = catalogue;
    this.definitions = listIn(source.root, 'DatumDefinitions');
    this.targets = listIn(source.root, 'DatumTargetDefinitions');
    // CAD systems repeat a definition for each view that shows its symbol.
    const labels = groupBy(this.definitions.values(), (node) => this.keyOf(node));
    this.taken = new Set(labels.keys());
    const named = groupBy(catalogue.all(), (shape) => keyword(shape.name));
    for (const [label, nodes] of labels) {
      const isCommon = label.includes('-') && label.split('-').every((letter) => labels.has(letter));
      if (!isCommon) this.byLabel.set(label, this.define(label, nodes, named));
    }
  }

  all(): Datum[] {
    return [...this.byLabel.values(), ...this.unlabelled.values()];
  }

  /** The datums that a compartment's entry names: several for a label such as `A-B`. */
  referenced(entry: Node): Datum[] {
    const feature = referenceOf(entry, 'FeatureNominalId');
    if (!feature) {
      const label = this.keyOf(follow(this.definitions, entry, 'DatumDefinitionId'));
      return (this.byLabel.has(label) ? [label] : label.split('-')).flatMap((key) => this.byLabel.get(key) ?? []);
    }
    if (!this.catalogue.has(feature)) dangling(entry, feature);
    const shapes = this.catalogue.paired(this.catalogue.named([feature]));
    const origin = listed(shapes.map(shapeLabel));
    const datum = this.unlabelled.get(feature) ?? { letter: this.newLetter(origin), shapes, tie: 'stated', origin };
    this.unlabelled.set(feature, datum);
    return [datum];
  }

  /** A letter that nothing else uses: `B1` where that is free, and otherwise one from Z backwards. */
  freeLetter(wanted = ''): string {
    let letter = wanted;
    while (!LETTER.test(letter) || this.taken.has(letter)) {
      const round = Math.floor(this.spare / 26);
      letter = String.fromCharCode(90 - (this.spare++ % 26)) + (round > 0 ? String(round) : '');
      // Past every letter, the part file's own check refuses the label.
      if (round > 99) break;
    }
    this.taken.add(letter);
    return letter;
  }

  private keyOf(definition: Node): string {
    const label = textOf(definition, 'DatumLabel');
    return letterIn(label) ?? (label || `#${idOf(definition)}`);
  }

  private newLetter(label: string): string {
    const letter = this.freeLetter();
    this.source.journal.read.push(
      say(
        'Datum "{0}" has no letter, and was given {1}.',
        'A referência "{0}" não tem letra, e recebeu {1}.',
        excerpt(label),
        letter,
      ),
    );
    return letter;
  }

  private define(label: string, nodes: readonly Node[], named: ReadonlyMap<string, readonly Shape[]>): Datum {
    const letter = LETTER.test(label) ? label : this.newLetter(label);
    const origin = `DatumDefinition ${listed(nodes.map(idOf))}`;
    const targets = nodes
      .flatMap((node) => referencesOf(node, 'DatumTargetIds'))
      .map((id) => excerpt(textOf(this.targets.get(id), 'DatumTargetLabel') || id));
    if (targets.length > 0) return { letter, shapes: [], tie: 'targets', origin: `DatumTarget ${listed(targets)}` };
    const ids = nodes.flatMap((node) => referencesOf(node, 'FeatureNominalIds'));
    if (ids.length > 0) {
      const shapes = ids.every((id) => this.catalogue.has(id)) ? this.catalogue.paired(this.catalogue.named(ids)) : [];
      return { letter, shapes, tie: shapes.length > 0 ? 'stated' : 'none', origin };
    }
    const key = keyword(label);
    const matches = key ? [key, `dat${key}`, `datum${key}`].flatMap((name) => named.get(name) ?? []) : [];
    const shapes = matches.length === 1 ? this.catalogue.named(matches.flatMap((shape) => shape.ids)) : [];
    return { letter, shapes, tie: shapes.length > 0 ? 'name' : 'none', origin };
  }
}
