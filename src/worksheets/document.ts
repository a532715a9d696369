import { notation, say, type Language, type Message, type Phrase } from '../core/message.js';
import type { Step } from '../core/work.js';
import type { Drawing } from './drawing/drawing.js';

export type Tone = 'note' | 'warning' | 'good' | 'bad';

/** Null is a value that does not apply. */
export type Cell = Phrase | null;

export type Block =
  | { readonly type: 'heading'; readonly level: 1 | 2; readonly text: Phrase }
  | { readonly type: 'paragraph'; readonly text: Phrase; readonly tone?: Tone }
  | { readonly type: 'list'; readonly items: readonly Phrase[]; readonly ordered?: boolean }
  | { readonly type: 'facts'; readonly rows: readonly (readonly [Phrase, Cell])[] }
  | { readonly type: 'table'; readonly header: readonly Phrase[]; readonly rows: readonly (readonly Cell[])[] }
  /** Drawn only when a page needs it. Plain text shows `text` in its place, where there is one. */
  | {
      readonly type: 'figure';
      readonly title: Phrase;
      readonly draw: (language: Language) => Drawing;
      readonly text?: Phrase;
    }
  /** Two columns on a page, and one after the other in plain text. */
  | { readonly type: 'beside'; readonly left: readonly Block[]; readonly right: readonly Block[] };

/** One report, for every output and both languages. */
export interface Document {
  readonly title: Phrase;
  /** The title block. */
  readonly fields: readonly (readonly [Phrase, Phrase])[];
  /** Those who sign it, on a page. */
  readonly signatures?: readonly Phrase[];
  readonly blocks: readonly Block[];
}

export function heading(text: Phrase, level: 1 | 2 = 1): Block {
  return { type: 'heading', level, text };
}

export function paragraph(text: Phrase, tone?: Tone): Block {
  return { type: 'paragraph', text, tone };
}

export function notes(texts: readonly Message[], tone: Tone = 'note'): Block[] {
  return texts.map((text) => paragraph(text, tone));
}

/** Nothing where there are no rows. A column in which no value applies is left out. */
export function table(header: readonly Phrase[], rows: readonly (readonly Cell[])[]): Block[] {
  if (rows.length === 0) return [];
  const isUsed = header.map((_, column) => rows.some((row) => row[column] !== null));
  const used = <T>(cells: readonly T[]): T[] => cells.filter((_, column) => isUsed[column]);
  return [{ type: 'table', header: used(header), rows: rows.map(used) }];
}

/** Values that do not apply are left out. */
export function facts(rows: readonly (readonly [Phrase, Cell])[]): Block[] {
  const present = rows.filter(([, value]) => value !== null);
  return present.length > 0 ? [{ type: 'facts', rows: present }] : [];
}

const WORK_HEADER = [say('Step', 'Passo'), say('Calculation', 'Cálculo'), say('Clause', 'Fonte')];

export function work(steps: readonly Step[]): Block[] {
  return table(
    WORK_HEADER,
    steps.map(({ name, formula, clause }) => [name, formula, clause]),
  );
}

/** A size or frame as a cell, with the language's decimal mark. */
export function callout(text: string | null): Cell {
  return text === null ? null : notation(text);
}
