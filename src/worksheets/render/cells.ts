import { inLanguage, say, type Language, type Message } from '../../core/message.js';
import type { Cell, Tone } from '../document.js';
import { printable } from '../drawing/lettering.js';

/** A cell of up to this many characters, such as a number or a frame, is kept on one line. */
export const LONGEST_UNBROKEN = 22;

export function cellText(cell: Cell | undefined, language: Language): string {
  return cell === null || cell === undefined ? '–' : printable(inLanguage(cell, language));
}

/** A warning says so in words, for those who cannot tell it by its colour. */
export function toned(text: string, tone: Tone | undefined, language: Language): string {
  return tone === 'warning' ? `${WARNING[language]}: ${text}` : text;
}

const WARNING: Message = say('Warning', 'Atenção');

export const SIGNATURE_HINT: Message = say('Name, signature and date', 'Nome, assinatura e data');
