import { GaugewrightError, type Message } from 'gaugewright';

/** A result, or the reason why there is none. */
export type Outcome<T> =
  { readonly value: T; readonly fault?: undefined } | { readonly value?: undefined; readonly fault: Message };

export function faultOf(error: unknown): Message {
  if (error instanceof GaugewrightError) return error.text;
  return {
    en: `Internal error, please report it: ${String(error)}`,
    'pt-BR': `Erro interno, por favor relate-o: ${String(error)}`,
  };
}

export function outcomeOf<T>(action: () => T): Outcome<T> {
  try {
    return { value: action() };
  } catch (error) {
    return { fault: faultOf(error) };
  }
}
