import { distinct, say, type Message } from '../../core/message.js';
import { parsePart } from '../../frames/parse-part.js';
import type { PartFile } from '../../frames/part-file.js';
import type { Part } from '../../frames/part.js';
import type { FileContents } from '../decode.js';
import { buildModel, refuseEmpty } from './model.js';
import { readRuns } from './runs.js';
import { openSource } from './source.js';

/** A part from a QIF file, with an account of everything that the file holds. */
export interface QifImport {
  /** The contents of a part file, to save or edit. */
  readonly file: PartFile;
  /** The same part, validated. */
  readonly part: Part;
  readonly read: readonly Message[];
  /** What the part does not hold, each with the reason. */
  readonly leftOut: readonly Message[];
  /** What to check against the drawing: faults in the file, and what was assumed where it is silent. */
  readonly warnings: readonly Message[];
}

/**
 * Reads the features, sizes, datums and frames of a QIF 2 or 3 model, plan or results file (ISO 23952).
 *
 * @example analyze(importQif(bytes).part)
 */
export function importQif(contents: FileContents): QifImport {
  const source = openSource(contents);
  const runs = readRuns(source);
  const { file } = buildModel(source, runs);
  const { journal } = source;
  if (file.features.length === 0) refuseEmpty(source);
  if (runs.length > 0) {
    journal.leave(
      say('Measured parts ({0})', 'Peças medidas ({0})', runs.length),
      say(
        'a part file holds no measurements. Judge them with inspect.',
        'um arquivo de peça não guarda medições. Avalie-as com inspect.',
      ),
    );
  }
  const warnings = distinct([...journal.warnings, ...journal.gaps, ...journal.assumptions]);
  return {
    file,
    part: { ...parsePart(file), warnings },
    read: journal.read,
    leftOut: distinct(journal.leftOut),
    warnings,
  };
}
