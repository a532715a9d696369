import type { PartFile } from 'gaugewright';
import type { JSX } from 'preact';
import { Button } from '../ui/fields.js';
import { Fold } from '../ui/fold.js';
import { asErrors, Remarks } from '../ui/remark.js';
import { Rendered } from '../ui/report.js';
import { useWords } from '../ui/words.js';
import type { Notice } from './use-opening.js';

interface NoticeProps {
  readonly notice: Notice;
  readonly onOpen: (file: PartFile) => void;
  readonly onDismiss: () => void;
}

function Body({ notice, onOpen }: NoticeProps): JSX.Element {
  const { say, language } = useWords();
  const name = <b>{notice.name}</b>;
  if (notice.kind === 'reading') {
    return (
      <p>
        {say('Reading', 'Lendo')} {name}…
      </p>
    );
  }
  if (notice.kind === 'qif') {
    const { leftOut, warnings, account } = notice;
    const counts = say(
      `was imported. Left out: ${leftOut}. To check against the drawing: ${warnings}.`,
      `foi importado. Não importados: ${leftOut}. A conferir com o desenho: ${warnings}.`,
    );
    return (
      <Fold
        summary={
          <span>
            {name} {counts}
          </span>
        }
      >
        <Rendered html={account[language]} />
      </Fold>
    );
  }
  const { fault, draft } = notice;
  return (
    <>
      <p>
        {name} {say('was not opened. Your work is as it was.', 'não foi aberto. Seu trabalho continua como estava.')}
      </p>
      <Remarks remarks={asErrors(fault)} />
      {draft && (
        <Button onClick={() => onOpen(draft)}>{say('Open it and mend it here', 'Abrir e corrigir aqui')}</Button>
      )}
    </>
  );
}

/** What came of opening a file. */
export function NoticeCard(props: NoticeProps): JSX.Element {
  const { say } = useWords();
  return (
    <div class="card notice" role={props.notice.kind === 'refused' ? 'alert' : 'status'}>
      <div>
        <Body {...props} />
      </div>
      <Button icon="close" look="quiet" name={say('Dismiss', 'Fechar')} onClick={props.onDismiss} />
    </div>
  );
}
