import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe } from 'vitest';

export function sharedPath(path) {
  return fileURLToPath(new URL(`../../shared/${path}`, import.meta.url));
}

/** Tests on the reference material in ../shared, which is not part of the repository. */
export function describeShared(name, body) {
  if (existsSync(sharedPath('data'))) {
    describe(name, body);
  } else {
    console.warn(`Skipped, since ../shared is absent: ${name}`);
    describe(name, (test) => test.skip('needs ../shared'));
  }
}

/** A plain CSV file of ../shared as records. */
export function sharedCsv(path) {
  const [header, ...lines] = readFileSync(sharedPath(path), 'utf8').trim().split(/\r?\n/);
  const names = header.split(',');
  return lines.map((line) => Object.fromEntries(line.split(',').map((cell, index) => [names[index], cell])));
}
