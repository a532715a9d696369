// Opening files. Each is read in the background first, so that one which cannot be used changes nothing.
import type { Message, PartFile } from 'gaugewright';
import { useEffect, useState } from 'preact/hooks';
import type { Outcome } from '../state/outcome.js';
import { withPart, type Change } from '../state/work.js';
import { both } from '../ui/words.js';
import { Background } from '../worker/client.js';
import type { Opened } from '../worker/open.js';

export type Notice = { readonly name: string } & (
  | { readonly kind: 'reading' }
  /** With a `draft`, the file can still be opened, to be mended in the forms. */
  | { readonly kind: 'refused'; readonly fault: Message; readonly draft?: PartFile }
  | Extract<Opened, { kind: 'qif' }>
);

export interface Opening {
  readonly notices: readonly Notice[];
  readonly isDragging: boolean;
  readonly choose: () => void;
  readonly dismiss: (notice?: Notice) => void;
}

const UNREADABLE = both(
  'The browser could not read it. If it is a folder, open a file from inside it.',
  'O navegador não conseguiu lê-lo. Se for uma pasta, abra um arquivo de dentro dela.',
);

async function read(file: File): Promise<Outcome<{ opened: Opened; bytes: Uint8Array }>> {
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer) return { fault: UNREADABLE };
  const [bytes, background] = [new Uint8Array(buffer), new Background()];
  const { value, fault } = await background.ask('open', file.name, bytes);
  background.close();
  return fault ? { fault } : { value: { opened: value, bytes } };
}

/** True while files are dragged over the page, which takes them wherever they land. */
function useDrop(onDrop: (files: File[]) => void): boolean {
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const stop = new AbortController();
    const on = (type: 'dragenter' | 'dragleave' | 'dragover' | 'drop', action?: (data: DataTransfer) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        action?.(event.dataTransfer);
      };
      window.addEventListener(type, listener, { signal: stop.signal });
    };
    on('dragover');
    on('dragenter', () => setDepth((now) => now + 1));
    on('dragleave', () => setDepth((now) => Math.max(0, now - 1)));
    on('drop', ({ files }) => {
      setDepth(0);
      onDrop([...files]);
    });
    return () => stop.abort();
  }, []);
  return depth > 0;
}

export function useOpening(change: Change, show: (view: 'design' | 'inspect') => void): Opening {
  const [notices, setNotices] = useState<readonly Notice[]>([]);

  const openOne = async (file: File): Promise<Notice[]> => {
    const { name } = file;
    const { value, fault } = await read(file);
    if (fault) return [{ name, kind: 'refused', fault }];
    const { opened, bytes } = value;
    if (opened.kind === 'part' && opened.fault)
      return [{ name, kind: 'refused', fault: opened.fault, draft: opened.file }];
    const isQif = opened.kind === 'measurements' ? opened.isQif : opened.kind === 'qif';
    const isMeasured = opened.kind === 'qif' ? opened.hasResults : opened.kind === 'measurements';
    change((work) => ({
      ...(opened.kind === 'measurements' ? work : withPart(work, opened.file)),
      ...(isMeasured ? { measured: { name, bytes, isQif } } : {}),
    }));
    show(isMeasured ? 'inspect' : 'design');
    return opened.kind === 'qif' ? [{ name, ...opened }] : [];
  };
  const openAll = async (files: readonly File[]): Promise<void> => {
    const done: Notice[] = [];
    for (const file of files) {
      setNotices([...done, { name: file.name, kind: 'reading' }]);
      done.push(...(await openOne(file)));
    }
    setNotices(done);
  };

  return {
    notices,
    isDragging: useDrop((files) => void openAll(files)),
    choose() {
      const input = Object.assign(document.createElement('input'), { type: 'file', multiple: true });
      input.addEventListener('change', () => void openAll([...(input.files ?? [])]));
      input.click();
    },
    dismiss: (notice) => setNotices((all) => all.filter((each) => notice && each !== notice)),
  };
}
