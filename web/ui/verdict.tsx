import type { Message } from 'gaugewright';
import type { Verdict } from 'gaugewright/inspect';
import type { JSX } from 'preact';
import { Icon } from './icon.js';
import { both, useWords } from './words.js';

export const VERDICT_NAMES: Readonly<Record<Verdict, Message>> = {
  pass: both('Pass', 'Aprovada'),
  fail: both('Fail', 'Reprovada'),
  unmeasured: both('Unmeasured', 'Não medida'),
};

/** A verdict in a word and a sign as well as a colour. */
export function VerdictBadge({ verdict }: { readonly verdict: Verdict }): JSX.Element {
  return (
    <span class={`verdict ${verdict}`}>
      <Icon name={verdict} />
      {VERDICT_NAMES[verdict][useWords().language]}
    </span>
  );
}
