import type { GaugeOptions, PartFile } from 'gaugewright';

/** Measurements that came as a file. A QIF results file brings its own tolerances. */
export interface MeasuredFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly isQif: boolean;
}

/** Everything that undo takes back. */
export interface Work {
  /** The part as typed, which may not be valid yet. */
  readonly file: PartFile;
  /** Changes when another part is opened, and not when this one is edited. */
  readonly serial: number;
  readonly options: GaugeOptions;
  /** A file, or the typed table. */
  readonly measured: MeasuredFile | string;
}

/** Changes with the same `topic` in quick succession, such as the letters of a word, are undone together. */
export type Change = (change: (work: Work) => Work, topic?: string) => void;

export function withPart(work: Work, file: PartFile): Work {
  const isOfOldPart = typeof work.measured !== 'string' && work.measured.isQif;
  return { ...work, file, serial: work.serial + 1, measured: isOfOldPart ? '' : work.measured };
}

/** `owner` with some keys changed and every other key kept. An undefined value removes its key. */
export function patched<T extends object>(owner: T, patch: Partial<T>): T {
  return Object.fromEntries(Object.entries({ ...owner, ...patch }).filter(([, value]) => value !== undefined)) as T;
}
