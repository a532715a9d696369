import type { FeatureKind, Message } from 'gaugewright';
import type { Options } from '../ui/fields.js';
import { both, type Words } from '../ui/words.js';

export const SIZE_KIND_NAMES = {
  hole: both('hole', 'furo'),
  pin: both('pin', 'pino'),
  slot: both('slot', 'rasgo'),
  tab: both('tab', 'ressalto'),
} as const;

export const KIND_NAMES: Readonly<Record<FeatureKind, Message>> = {
  ...SIZE_KIND_NAMES,
  plane: both('plane', 'plano'),
  surface: both('surface', 'superfície'),
};

export function optionsOf<T extends string>(names: Readonly<Record<T, Message>>, { language }: Words): Options<T> {
  return Object.entries<Message>(names).map(([value, name]) => [value as T, name[language]]);
}

export function asOptions<T extends string>(values: readonly T[]): Options<T> {
  return values.map((value) => [value, value]);
}

export function kindName(kind: string, words: Words): string {
  return optionsOf(KIND_NAMES, words).find(([value]) => value === kind)?.[1] ?? kind;
}
