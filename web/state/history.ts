import { useCallback, useState } from 'preact/hooks';
import type { Change, Work } from './work.js';

export interface History {
  readonly past: readonly Work[];
  readonly present: Work;
  readonly future: readonly Work[];
  readonly last?: { readonly topic: string | undefined; readonly time: number };
}

export interface Editing {
  readonly history: History;
  readonly change: Change;
  readonly undo: () => void;
  readonly redo: () => void;
}

const MOST_STEPS = 200;
const PAUSE_MS = 1500;

function changed({ past, present, last }: History, next: Work, topic: string | undefined): History {
  const time = Date.now();
  const continues = topic !== undefined && last?.topic === topic && time - last.time < PAUSE_MS;
  const steps = continues ? past : [...past, present].slice(-MOST_STEPS);
  return { past: steps, present: next, future: [], last: { topic, time } };
}

function undone(history: History): History {
  const { past, present, future } = history;
  const previous = past.at(-1);
  return previous ? { past: past.slice(0, -1), present: previous, future: [present, ...future] } : history;
}

function redone(history: History): History {
  const [next, ...future] = history.future;
  return next ? { past: [...history.past, history.present], present: next, future } : history;
}

export function useHistory(initial: () => History): Editing {
  const [history, setHistory] = useState(initial);
  return {
    history,
    change: useCallback((change, topic) => setHistory((now) => changed(now, change(now.present), topic)), []),
    undo: useCallback(() => setHistory(undone), []),
    redo: useCallback(() => setHistory(redone), []),
  };
}
