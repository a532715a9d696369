import partSchema from '../../spec/part.schema.json' with { type: 'json' };
import { checkLimit, LIMITS } from '../core/limits.js';
import { say } from '../core/message.js';
import { buildPart } from './build-part.js';
import type { PartFile } from './part-file.js';
import type { Part } from './part.js';
import { INSTANCES } from './places.js';
import { checkSchema } from './schema.js';

function entries(owner: unknown, key: string): unknown[] {
  const value: unknown = typeof owner === 'object' && owner !== null ? Reflect.get(owner, key) : null;
  return Array.isArray(value) ? value : [];
}

/** Checks the shape of a part file's contents, and nothing of their meaning. */
export function checkPartFile(data: unknown): PartFile {
  // Counted first: the validator would walk every entry before it reported a list as too long.
  const features = entries(data, 'features');
  checkLimit(features.length, LIMITS.features, say('features', 'elementos'));
  checkLimit(
    features.reduce<number>((sum, feature) => sum + entries(feature, 'at').length, 0),
    LIMITS.instances,
    INSTANCES,
  );
  checkSchema(data, partSchema);
  return data as PartFile;
}

/**
 * Validates the contents of a part file (see `PartFile`) and resolves its sizes, frames and places.
 * For a file's bytes or text, use `readPart` from `gaugewright/formats`.
 */
export function parsePart(data: unknown): Part {
  return buildPart(checkPartFile(data));
}
