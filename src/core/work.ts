import type { Message } from './message.js';

/** One line of shown work. */
export interface Step {
  readonly name: Message;
  /** The formula, then the same with its numbers put in. */
  readonly formula: Message;
  /** The clause or standard that the step rests on. */
  readonly clause: string;
}

export function step(name: Message, formula: Message, clause: string): Step {
  return { name, formula, clause };
}

/** A citation of ABNT NBR 14646:2001. */
export function nbr(clause: string): string {
  return `NBR 14646, ${clause}`;
}
