import type { Message } from 'gaugewright';
import type { JSX } from 'preact';
import { Icon } from './icon.js';
import { Symbols } from './symbols.js';
import { useWords } from './words.js';

export interface Remark {
  readonly severity: 'error' | 'warning';
  readonly text: Message;
}

export function asErrors(fault: Message | undefined): Remark[] {
  return fault ? [{ severity: 'error', text: fault }] : [];
}

/** Errors and warnings, each named in words. The region is always there, so that screen readers hear of new ones. */
export function Remarks({ remarks, id }: { readonly remarks: readonly Remark[]; readonly id?: string }): JSX.Element {
  const { language, say } = useWords();
  return (
    <div class="remarks" id={id} aria-live="polite">
      {remarks.map(({ severity, text }) => (
        <p class={`remark ${severity}`}>
          <Icon name={severity} />
          <span>
            <b>{severity === 'error' ? say('Error: ', 'Erro: ') : say('Warning: ', 'Atenção: ')}</b>
            {/* The later lines of a syntax error repeat the text, which is in its field already. */}
            <Symbols text={text[language].replace(/\n.*\n *\^$/, '')} />
          </span>
        </p>
      ))}
    </div>
  );
}
