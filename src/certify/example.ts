import exampleSchema from '../../spec/example.schema.json' with { type: 'json' };
import type { Message } from '../core/message.js';
import type { PartFile } from '../frames/part-file.js';
import { checkSchema } from '../frames/schema.js';

export interface ExampleValue {
  readonly name: string | Message;
  /** The value as its source prints it, even where that is wrong. */
  readonly printed: string | number;
  /** The command whose result holds the value. Default `analyze`. */
  readonly of?: 'analyze' | 'gauge' | 'assemble' | 'wall' | 'restate' | 'fastener';
  /** Its place in that result, such as `requirements.0.virtualSize`. */
  readonly path: string;
  readonly actual?: string | number;
  readonly between?: readonly [string, string];
  readonly erratum?: { readonly right: string | number; readonly proof: string | Message };
}

/** A worked example, as spec/example.schema.json defines it. */
export interface Example {
  readonly clause: string;
  readonly title?: string | Message;
  /** Where the numbers come from. */
  readonly source?: string | Message;
  readonly part: PartFile;
  readonly mate?: PartFile;
  readonly values: readonly ExampleValue[];
}

export function parseExample(data: unknown): Example {
  checkSchema(data, exampleSchema);
  return data as Example;
}

export function textOf(text: string | Message = ''): Message {
  return typeof text === 'string' ? { en: text, 'pt-BR': text } : text;
}
