import { formula, say, type Message, type Phrase } from '../../core/message.js';

/** What the reader tells its user, so that nothing is dropped or guessed silently. */
export class Journal {
  readonly read: Message[] = [];
  readonly leftOut: Message[] = [];
  readonly warnings: Message[] = [];
  /** What the file does not say, and was taken to be so. */
  readonly assumptions: Message[] = [];

  /** What a gauge needs and the file lacks. Inspection makes do with an assumption instead. */
  readonly gaps: Message[] = [];

  assume(message: Message): void {
    this.assumptions.push(message);
  }

  leave(what: Phrase, why: Message): void {
    this.leftOut.push(formula`${what}: ${why}`);
  }

  /** Leaves out something that the part needs, because the file is at fault. */
  reject(what: Phrase, why: Message): void {
    this.leave(what, why);
    this.warnings.push(say('{0} was left out: {1}', '{0} ficou de fora: {1}', what, why));
  }
}

/** Names for a message, which stays short however many there are. */
export function listed(names: readonly string[], most = 12): string {
  return names.slice(0, most).join(', ') + (names.length > most ? `, … (+${names.length - most})` : '');
}
