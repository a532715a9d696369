import { formula, type Message, type Phrase } from './message.js';

/**
 * - `syntax`: a size, frame or number that cannot be read.
 * - `invalid-part`: a part file that breaks its schema or contradicts itself.
 * - `invalid-argument`: an option or argument out of its range.
 * - `undefined-class`: a tolerance class that its standard does not define at that size.
 * - `unreadable-file`: bytes that are not the expected format, or a file that cannot be opened or written.
 * - `too-large`: input past a stated limit.
 * - `cannot-evaluate`: sound input for which no right answer can be given.
 */
export type ErrorCode =
  | 'syntax'
  | 'invalid-part'
  | 'invalid-argument'
  | 'undefined-class'
  | 'unreadable-file'
  | 'too-large'
  | 'cannot-evaluate';

/** Input that cannot be used. Any other error that escapes the library is a bug. */
export class GaugewrightError extends Error {
  override readonly name = 'GaugewrightError';
  readonly code: ErrorCode;
  /** The message in both languages. */
  readonly text: Message;
  /** For a syntax error in a size or frame, the column, counted from 1. */
  readonly column: number | null;

  constructor(code: ErrorCode, text: Message, column: number | null = null) {
    super(text.en);
    this.code = code;
    this.text = text;
    this.column = column;
  }
}

export function refuse(code: ErrorCode, text: Message): never {
  throw new GaugewrightError(code, text);
}

export function cannot(reason: Message): never {
  refuse('cannot-evaluate', reason);
}

/** Runs `action`, and puts `place` in front of the message of any refusal. */
export function within<T>(place: Phrase, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw placed(place, error);
  }
}

export function placed(place: Phrase, error: unknown): unknown {
  if (!(error instanceof GaugewrightError)) return error;
  return new GaugewrightError(error.code, formula`${place}: ${error.text}`, error.column);
}

/** The result of `action`, or the refusal that it raised. */
export function attempt<T>(action: () => T): T | GaugewrightError {
  try {
    return action();
  } catch (error) {
    if (error instanceof GaugewrightError) return error;
    throw error;
  }
}

/** For a value whose presence follows from earlier validation: its absence is a bug. */
export function certain<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw new Error('A value that validation guarantees is missing.');
  return value;
}
