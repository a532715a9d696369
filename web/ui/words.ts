import type { Language, Length, Message } from 'gaugewright';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';

export interface Words {
  readonly language: Language;
  readonly say: (en: string, pt: string) => string;
  /** A length exactly, or a float to `decimals`, with the language's decimal mark. */
  readonly number: (value: Length | number, decimals?: number) => string;
}

export function both(en: string, pt: string): Message {
  return { en, 'pt-BR': pt };
}

/** Numbers or drawing notation, with the language's decimal mark. The two points of `8.1..8.2` stay. */
export function withDecimalMark(text: string, language: Language): string {
  return language === 'en' ? text : text.replace(/(?<!\.)\.(?=\d)/g, ',');
}

export function wordsIn(language: Language): Words {
  return {
    language,
    say: (en, pt) => (language === 'en' ? en : pt),
    number: (value, decimals) => withDecimalMark(value.toFixed(decimals).replace(/^-(?=[0.]*$)/, ''), language),
  };
}

/** The first of the browser's languages that the workbench speaks. */
export function browserLanguage(): Language {
  return /^pt/i.test(navigator.languages.find((tag) => /^(?:en|pt)\b/i.test(tag)) ?? '') ? 'pt-BR' : 'en';
}

export const WordsContext = createContext(wordsIn('en'));

export function useWords(): Words {
  return useContext(WordsContext);
}
