import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { certify, type CertifiedExample } from '../../certify/certify.js';
import { placed, refuse } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { say } from '../../core/message.js';
import { readDataFile } from '../../formats/data-file.js';
import { certificate } from '../../worksheets/reports/certificate.js';
import type { Call, ExitCode } from '../command.js';
import { fileFailure, packageFile, readInput } from '../files.js';
import { present } from '../present.js';

async function exampleFiles(folder: string): Promise<string[]> {
  try {
    const names = (await readdir(folder).catch(fileFailure)).filter((name) => /^[^.].*\.(?:json|ya?ml)$/i.test(name));
    if (names.length === 0) {
      refuse(
        'invalid-argument',
        say(
          'no example is here. Add .json or .yaml files.',
          'não há exemplos aqui. Acrescente arquivos .json ou .yaml.',
        ),
      );
    }
    return names.toSorted(new Intl.Collator('en', { numeric: true }).compare).map((name) => join(folder, name));
  } catch (error) {
    throw placed(folder, error);
  }
}

export async function run(call: Call): Promise<ExitCode> {
  const examples: CertifiedExample[] = [];
  for (const path of await exampleFiles(call.args[0] ?? packageFile('spec/examples'))) {
    examples.push(await readInput(path, LIMITS.partFileBytes, (bytes) => certify(readDataFile(bytes))));
  }
  await present(call, { examples }, () => certificate(examples));
  return examples.some(({ values }) => values.some(({ status }) => status === 'differs')) ? 1 : 0;
}
