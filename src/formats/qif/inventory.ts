import { groupBy } from '../../core/groups.js';
import { formula, joined, notation, say, type Message } from '../../core/message.js';
import { excerpt } from '../../core/words.js';
import type { FileFeature } from '../../frames/part-file.js';
import { KIND_NAMES } from '../../frames/part.js';
import type { Catalogue } from './catalogue.js';
import type { Datum } from './datums.js';
import { listed, type Journal } from './journal.js';
import { child, childrenOf, descendants, idOf, nameOf, textOf } from './nodes.js';
import type { Pattern } from './patterns.js';
import { shapeLabel } from './shapes.js';
import { externalDocuments, type Source } from './source.js';

/** Sections that are read, or that only say who wrote the file. */
const ACCOUNTED =
  /^(?:QPId|Attributes|Version|VersionHistory|Header|ValidationCounts|StandardsDefinitions|FileUnits|Datum\w+|Features|Characteristics|Results|MeasurementsResults|Product|ExternalQIFReferences|PartSet|RootPart|NoteSet|PartNoteSet|FlagNoteSet|NoteFlagSet)$/;

export function reportEntry(journal: Journal, entry: FileFeature, { kind, members, isCopy }: Pattern): void {
  const callouts = [...(entry.size === undefined ? [] : [String(entry.size)]), ...(entry.frames ?? [])].map(notation);
  const parts: Message[] = [
    members.length > 1 && !entry.size ? formula`${members.length}x ${KIND_NAMES[kind]}` : KIND_NAMES[kind],
    ...(entry.datum ? [say('datum {0}', 'referência {0}', entry.datum)] : []),
    ...(isCopy
      ? [say('entered a second time, to carry its letter', 'lançado uma segunda vez, para levar sua letra')]
      : callouts),
  ];
  journal.read.push(formula`${entry.id}: ${joined(parts, ' · ')}`);
  const [{ size, frames, shape }] = members;
  if (isCopy) return;
  if (size && kind === 'surface') {
    journal.reject(
      size.callout.label,
      say(
        'a sphere that is a datum is held as a surface, which has no size.',
        'uma esfera que serve de referência é guardada como superfície, que não tem dimensão.',
      ),
    );
  }
  if (!entry.size && frames.some(({ rows }) => rows.some((row) => row.modifier))) {
    journal.warnings.push(
      say(
        '{0} has a frame at Ⓜ or Ⓛ and no usable size, so it has no virtual size and no bonus.',
        '{0} tem um quadro em Ⓜ ou Ⓛ e nenhuma dimensão utilizável, e fica sem dimensão virtual e sem bônus.',
        entry.id,
      ),
    );
  }
  const positions = frames.filter(({ callout }) => callout.type === 'Position');
  if (shape.form === 'flat' && positions.filter((frame) => !frame.across).length > 1) {
    journal.assume(
      say(
        '{0} has several position frames, and the file does not say which way each acts. All were taken to hold its width.',
        '{0} tem vários quadros de posição, e o arquivo não diz em que direção cada um atua. Todos foram aplicados à largura.',
        entry.id,
      ),
    );
  }
}

export function reportDatum(journal: Journal, { letter, tie, shapes, origin }: Datum, isCited: boolean): void {
  if (tie === 'name') {
    journal.assume(
      say(
        'The file ties datum {0} to no feature. It was taken to be {1}, by that name.',
        'O arquivo não vincula a referência {0} a um elemento. Pelo nome, tomou-se {1}.',
        letter,
        listed(shapes.map(shapeLabel)),
      ),
    );
  } else if (tie === 'targets') {
    journal.leave(
      origin,
      say(
        'a part file holds no datum targets, so datum {0} is a surface with no geometry.',
        'um arquivo de peça não guarda referências parciais, e a referência {0} fica como superfície sem geometria.',
        letter,
      ),
    );
  } else if (tie === 'none' && isCited) {
    journal.gaps.push(
      say(
        'The file ties datum {0} to no feature, so it stands as a surface with no geometry. For a gauge, move its letter to the right feature in the part file.',
        'O arquivo não vincula a referência {0} a um elemento, e ela fica como superfície sem geometria. Para um calibrador, passe a letra ao elemento certo no arquivo da peça.',
        letter,
      ),
    );
  } else if (tie === 'none') {
    journal.leave(
      say('Datum {0}', 'Referência {0}', letter),
      say('it has no feature, and no frame cites it.', 'não tem elemento, e nenhum quadro a cita.'),
    );
  }
}

/** Lists the features and sections of the file that the part file has no place for. */
export function reportRest(
  { root, journal, features }: Source,
  catalogue: Catalogue,
  patterns: readonly Pattern[],
): void {
  const used = new Set(patterns.flatMap(({ members }) => members.flatMap(({ shape }) => shape.ids)));
  const unused = catalogue
    .all()
    .filter(({ ids }) => !ids.some((id) => used.has(id) || child(features.nominals.get(id), 'FeatureNominalIds')));
  for (const [type, shapes] of groupBy(unused, (shape) => shape.type)) {
    journal.leave(
      `${excerpt(type)} ${listed(shapes.map(({ name, ids }) => name || ids.join('+')))}`,
      say(
        'no size, frame or datum of the part is on these features.',
        'nenhuma dimensão, quadro ou referência da peça está nestes elementos.',
      ),
    );
  }
  const product = child(root, 'Product');
  const noteSets = childrenOf(product).filter((node) => nameOf(node).includes('Note'));
  for (const note of noteSets.flatMap((set) => descendants(set, /Note(?:Flag)?$/))) {
    const text = textOf(note, 'Text').replace(/\s+/g, ' ');
    if (text)
      journal.leave(
        `${nameOf(note)} ${excerpt(idOf(note))} "${text.slice(0, 500)}"`,
        say('free text is not evaluated.', 'texto livre não é avaliado.'),
      );
  }
  const sections = [...childrenOf(root), ...childrenOf(product)].map(nameOf).filter((name) => !ACCOUNTED.test(name));
  if (sections.length > 0) {
    journal.leave(
      listed(sections.map(excerpt), 30),
      say('these sections state no size, frame or datum.', 'estas seções não trazem dimensão, quadro nem referência.'),
    );
  }
  const external = externalDocuments(root);
  if (external.length > 0)
    journal.reject(listed(external), say('other files are never opened.', 'outros arquivos nunca são abertos.'));
}
