// A judged batch. It stays in the worker, and the page asks for the pieces that it shows.
import { parsePart, type PartFile } from 'gaugewright';
import { readMeasurements } from 'gaugewright/formats';
import { inspectBatch, type Batch, type PartVerdict, type Problem, type Verdict } from 'gaugewright/inspect';
import { inspectQif } from 'gaugewright/qif';
import { inspectionReport, qifInspectionReport, type Block, type Document } from 'gaugewright/worksheets';
import type { Work } from '../state/work.js';

/** Every part of a batch, by column. */
export interface Roll {
  readonly names: string[];
  readonly verdicts: Verdict[];
}

export interface Judged {
  readonly roll: Roll;
  readonly report: Document;
  /** What the report says of the batch as a whole. */
  readonly summary: readonly Block[];
  readonly explain: (index: number) => Document;
}

export type OnProgress = (done: number, count: number) => void;

const PROGRESS_EVERY = 1000;

function enrol(roll: Roll, { part, verdict }: PartVerdict): void {
  roll.names.push(part);
  roll.verdicts.push(verdict);
}

function problemsOf(name: string | undefined, problems: readonly Problem[]): Problem[] {
  return problems.filter(({ part }) => part === name);
}

function blocksBefore({ blocks }: Document, isEnd: (block: Block, index: number) => boolean): readonly Block[] {
  const end = blocks.findIndex(isEnd);
  return end < 0 ? blocks : blocks.slice(0, end);
}

/** The report lists some of the parts from here on. The page has its own list, of them all. */
function isListOfParts(block: Block): boolean {
  return block.type === 'heading' && typeof block.text === 'object' && 'en' in block.text && block.text.en === 'Parts';
}

function judgeQif(bytes: Uint8Array): Judged {
  const inspection = inspectQif(bytes);
  const { parts, problems } = inspection;
  const roll: Roll = { names: [], verdicts: [] };
  for (const part of parts) enrol(roll, part);
  const report = qifInspectionReport(inspection);
  const summary = blocksBefore(report, ({ type }, index) => type === 'heading' && index > 0);
  const explain = (index: number): Document =>
    qifInspectionReport({ ...inspection, parts: [parts[index]!], problems: problemsOf(roll.names[index], problems) });
  return { roll, report, summary, explain };
}

async function judgeTable(file: PartFile, contents: string | Uint8Array, onProgress: OnProgress): Promise<Judged> {
  const part = parsePart(file);
  const batch = inspectBatch(part, await readMeasurements(contents));
  const { name, standard, unit, count, problems, warnings } = batch;
  const heading = { name, standard, unit, count, problems, warnings };
  const roll: Roll = { names: [], verdicts: [] };
  // The report walks the batch once, and the roll and the progress are taken on the way.
  const report = inspectionReport(part, {
    ...heading,
    judge: (index) => batch.judge(index),
    explain: (index) => batch.explain(index),
    *[Symbol.iterator]() {
      for (const each of batch) {
        enrol(roll, each);
        if (roll.names.length % PROGRESS_EVERY === 0) onProgress(roll.names.length, count);
        yield each;
      }
    },
  });
  const alone = (index: number): Batch => ({
    ...heading,
    count: 1,
    warnings: [],
    problems: problemsOf(roll.names[index], problems),
    judge: () => batch.judge(index),
    explain: () => batch.explain(index),
    [Symbol.iterator]: () => [batch.judge(index)].values(),
  });
  return {
    roll,
    report,
    summary: blocksBefore(report, isListOfParts),
    explain: (index) => inspectionReport(part, alone(index)),
  };
}

export async function judge(
  { file, measured }: Pick<Work, 'file' | 'measured'>,
  onProgress: OnProgress,
): Promise<Judged> {
  const judged =
    typeof measured !== 'string' && measured.isQif
      ? judgeQif(measured.bytes)
      : await judgeTable(file, typeof measured === 'string' ? measured : measured.bytes, onProgress);
  // The report of one part is its own explanation.
  return judged.roll.names.length > 1 ? judged : { ...judged, summary: [], explain: () => judged.report };
}
