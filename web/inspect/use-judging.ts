import type { Message } from 'gaugewright';
import { useEffect, useState } from 'preact/hooks';
import type { Work } from '../state/work.js';
import { Background } from '../worker/client.js';
import type { Roll } from '../worker/judge.js';

export type Judging =
  | { readonly state: 'idle' }
  | { readonly state: 'busy'; readonly done?: number; readonly count?: number }
  | { readonly state: 'refused'; readonly fault: Message }
  | { readonly state: 'judged'; readonly roll: Roll; readonly background: Background };

const PAUSE_MS = 300;

/** Judges the measurements off the page's thread, and starts again when they or the part change. */
export function useJudging({ file, measured }: Work): Judging {
  const [judging, setJudging] = useState<Judging>({ state: 'idle' });
  useEffect(() => {
    const isTyped = typeof measured === 'string';
    if (isTyped && measured.trim() === '') return setJudging({ state: 'idle' });
    setJudging({ state: 'busy' });
    let background: Background | undefined;
    const start = async (): Promise<void> => {
      background = new Background((done, count) => setJudging({ state: 'busy', done, count }));
      const { value, fault } = await background.ask('judge', { file, measured });
      setJudging(fault ? { state: 'refused', fault } : { state: 'judged', roll: value, background });
    };
    const timer = setTimeout(() => void start(), isTyped ? PAUSE_MS : 0);
    return () => {
      clearTimeout(timer);
      background?.close();
    };
  }, [file, measured]);
  return judging;
}
