import { groupBy } from '../../core/groups.js';
import { say } from '../../core/message.js';
import { CHARACTERISTICS } from '../../frames/characteristics.js';
import { STANDARDS } from '../../frames/standards.js';
import type { DraftFrame } from './frames.js';
import { listed } from './journal.js';
import { child, childrenOf, referencesOf, textOf } from './nodes.js';
import type { Pattern } from './patterns.js';
import type { Source } from './source.js';

/** True where pieces of one frame would be checked apart unless a note joined them. */
function needsNote({ standard }: Source, { rows }: DraftFrame): boolean {
  const isJoinedAnyway =
    STANDARDS[standard].simultaneous === 'by-default' && rows.length === 1 && rows[0]?.datums.length;
  return rows.some((row) => CHARACTERISTICS[row.characteristic].family === 'location') && !isJoinedAnyway;
}

/**
 * The SIM or SEP REQT note of each characteristic, by its id: the file's own, and those that keep a pattern in one
 * setting where it had to be split.
 */
export function settingNotes(
  source: Source,
  patterns: readonly Pattern[],
  ids: ReadonlyMap<Pattern, string>,
): Map<string, string> {
  const notes = new Map<string, string>();
  let count = 0;
  for (const group of childrenOf(child(source.root, 'Characteristics', 'SimultaneousRequirementGroups'))) {
    const note = textOf(group, 'Requirement').startsWith('SEP') ? 'SEP REQT' : `SIM${++count}`;
    for (const id of referencesOf(group, 'CharacteristicNominalIds')) notes.set(id, note);
  }
  const pieces = patterns
    .filter(({ isCopy }) => !isCopy)
    .flatMap((pattern) => pattern.members[0].frames.map((frame) => ({ frame, pattern })));
  for (const [frame, group] of groupBy(pieces, (piece) => piece.frame)) {
    if (group.length === 1) continue;
    const { id, label } = frame.callout;
    const isSeparate = notes.get(id) === 'SEP REQT';
    // A group of its own keeps the pieces together, and apart from other frames, as SEP REQT meant.
    if ((isSeparate && frame.rows.length === 1) || ((isSeparate || !notes.has(id)) && needsNote(source, frame)))
      notes.set(id, `SIM${++count}`);
    const isLost = STANDARDS[source.standard].simultaneous === 'never' && needsNote(source, frame);
    source.journal.warnings.push(
      say(
        '{0} was split over {1}, since one feature has one kind, size, direction, length, datum letter and set of frames.{2}',
        '{0} foi dividida entre {1}, pois um elemento tem um só tipo, dimensão, direção, comprimento, letra de referência e conjunto de quadros.{2}',
        label,
        listed(group.map(({ pattern }) => ids.get(pattern) ?? '')),
        isLost
          ? say(
              ' Under {0} the pieces are checked apart, which is less strict.',
              ' Pela {0}, as partes são verificadas em separado, o que é menos rigoroso.',
              source.standard,
            )
          : '',
      ),
    );
  }
  return notes;
}
