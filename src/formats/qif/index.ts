export { importQif, type QifImport } from './import-qif.js';
export { inspectQif } from './results/inspect-qif.js';
export type { QifComparison, QifInspection, QifPartResult } from './results/types.js';
