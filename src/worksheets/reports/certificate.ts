import type { CertifiedExample, CertifiedValue } from '../../certify/certify.js';
import { formula, notation, say, type Message } from '../../core/message.js';
import { heading, paragraph, table, type Block, type Document } from '../document.js';
import { toleranceChart } from '../drawing/tolerance-chart.js';

const STATUS: Readonly<Record<CertifiedValue['status'], Message>> = {
  match: say('match', 'confere'),
  erratum: say('erratum', 'errata'),
  differs: say('DIFFERS', 'DIFERE'),
};

/** The values that are words. */
const WORDS: ReadonlyMap<string, string> = new Map([
  ['true', 'sim'],
  ['false', 'não'],
  ['planes', 'planos'],
  ['cylinder', 'cilindro'],
  ['pin', 'pino'],
  ['bush', 'bucha'],
]);

function shown(value: string): Message {
  return { en: value, 'pt-BR': WORDS.get(value) ?? notation(value)['pt-BR'] };
}

function exampleBlocks({ clause, title, source, values, requirements }: CertifiedExample): Block[] {
  const header = [
    say('Clause', 'Seção'),
    say('Value', 'Valor'),
    say('Printed', 'Impresso'),
    say('Computed', 'Calculado'),
    say('Status', 'Situação'),
  ];
  const rows = values.map(({ name, printed, computed, status }) => [
    clause,
    name,
    shown(printed),
    computed === null ? '–' : shown(computed),
    STATUS[status],
  ]);
  const diagrams = requirements.filter(({ modifier, diagram }) => modifier && diagram.length > 0);
  return [
    heading(formula`${clause}  ${title}`, 2),
    ...requirements.map(({ size, frame }) => paragraph(notation([size, frame].filter(Boolean).join('   ')))),
    ...table(header, rows),
    ...values.flatMap(({ name, proof, status }) =>
      proof && status === 'erratum'
        ? paragraph(say('Erratum ({0}). {1}', 'Errata ({0}). {1}', name, proof), 'note')
        : [],
    ),
    ...diagrams.map((each): Block => ({
      type: 'figure',
      title: each.frame,
      draw: (language) => toleranceChart(each, language),
    })),
    ...(source.en ? [paragraph(say('Source: {0}', 'Fonte: {0}', source))] : []),
  ];
}

/** Each printed value of some worked examples beside the computed one, with their diagrams. */
export function certificate(examples: readonly CertifiedExample[]): Document {
  const count = (status: CertifiedValue['status']): number =>
    examples.flatMap(({ values }) => values).filter((value) => value.status === status).length;
  const summary = paragraph(
    say(
      '{0} examples: {1} values match, {2} are errata, and {3} differ.',
      '{0} exemplos: {1} valores conferem, {2} são erratas e {3} diferem.',
      examples.length,
      count('match'),
      count('erratum'),
      count('differs'),
    ),
    count('differs') > 0 ? 'bad' : 'good',
  );
  return {
    title: say('Certificate of the worked examples', 'Certificado dos exemplos resolvidos'),
    fields: [
      [say('Examples', 'Exemplos'), examples.length],
      [say('Values that match', 'Valores que conferem'), count('match')],
      [say('Errata', 'Erratas'), count('erratum')],
      [say('Values that differ', 'Valores que diferem'), count('differs')],
    ],
    blocks: [...examples.flatMap(exampleBlocks), summary],
  };
}
