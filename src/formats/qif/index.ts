export { importQif, type QifImport } from './import-qif.js';
