import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { refuse } from '../../core/errors.js';
import { checkLimit, LIMITS } from '../../core/limits.js';
import { say, type Message } from '../../core/message.js';
import { excerpt } from '../../core/words.js';
import { decodeText, type FileContents } from '../decode.js';

/** The parser holds every node in memory, and a file of tiny tags has far more of them than its size suggests. */
const MOST_ELEMENTS = 1_000_000;
const SKIPPED = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;

export function unreadable(problem: Message): never {
  refuse('unreadable-file', problem);
}

export function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function requireXml(text: string): void {
  const start = text.slice(0, 200).split(/[\r\n]/)[0] ?? '';
  if (/^!(?:type|account|option|clear)/i.test(start)) {
    unreadable(
      say(
        'This is a Quicken finance file, which shares the extension .qif. Export QIF (ISO 23952) from CAD or measuring software.',
        'Este é um arquivo financeiro do Quicken, que usa a mesma extensão .qif. Exporte QIF (ISO 23952) do CAD ou do software de medição.',
      ),
    );
  }
  if (start.startsWith('<')) return;
  const found = start ? say('starts with "{0}"', 'começa com "{0}"', excerpt(start)) : say('is empty', 'está vazio');
  unreadable(
    say(
      'A QIF file is XML, and this one {0}. Export it again as QIF 2 or 3.',
      'Um arquivo QIF é XML, e este {0}. Exporte-o de novo como QIF 2 ou 3.',
      found,
    ),
  );
}

function requireQifRoot(tag: string): void {
  const name = /^[^\s/>]*/.exec(tag)?.[0] ?? '';
  if (withoutPrefix(name) === 'QIFDocument') return;
  unreadable(
    say(
      'This XML file holds <{0}>, and a QIF file holds <QIFDocument>. Export it again as QIF 2 or 3.',
      'Este arquivo XML contém <{0}>, e um arquivo QIF contém <QIFDocument>. Exporte-o de novo como QIF 2 ou 3.',
      excerpt(name),
    ),
  );
}

/** Where the tag that opens at `start` closes, or −1. A quoted value may hold a `>`. */
function tagEnd(text: string, start: number): number {
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (character === '>') return index;
    if (character === '"' || character === "'") index = text.indexOf(character, index + 1);
    if (index < 0) break;
  }
  return -1;
}

/** One pass over the tags before parsing: the parser recurses once a level, and builds all that it reads. */
function checkOutline(text: string): void {
  const [levels, elements] = [say('levels of nesting', 'níveis de aninhamento'), say('elements', 'elementos')];
  let [depth, count, start] = [0, 0, 0];
  let hasRoot = false;
  while (start >= 0) {
    const at = start;
    const skipped = SKIPPED.find(([opening]) => text.startsWith(opening, at));
    if (!skipped && text[at + 1] === '!') {
      unreadable(
        say(
          'The file has the declaration "{0}". QIF needs none, and no entity is ever loaded. Remove it.',
          'O arquivo tem a declaração "{0}". O QIF não precisa dela, e nenhuma entidade é carregada. Remova-a.',
          excerpt(text.slice(at, at + 9)),
        ),
      );
    }
    const end = skipped ? text.indexOf(skipped[1], at + skipped[0].length) : tagEnd(text, at);
    if (end < 0) break;
    if (!skipped && text[at + 1] === '/') depth--;
    else checkLimit(++count, MOST_ELEMENTS, elements);
    if (!skipped && text[at + 1] !== '/') {
      if (!hasRoot) requireQifRoot(text.slice(at + 1, at + 100));
      hasRoot = true;
      if (text[end - 1] !== '/') checkLimit(++depth, LIMITS.qifNesting, levels);
    }
    start = text.indexOf('<', end);
  }
  if (hasRoot && (depth <= 0 || text.slice(-1000).includes('QIFDocument>'))) return;
  unreadable(
    say(
      'The file is cut short: it ends before </QIFDocument>. Export or copy it again.',
      'O arquivo está truncado: termina antes de </QIFDocument>. Exporte-o ou copie-o de novo.',
    ),
  );
}

/** The root element of a QIF file. */
export function parseQif(contents: FileContents): XmlElement {
  const text = decodeText(contents, LIMITS.qifBytes).trimStart();
  requireXml(text);
  checkOutline(text);
  try {
    const { root } = parseXml(text);
    if (root instanceof XmlElement) return root;
    throw new Error('The parser accepted a document with no root.');
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    return unreadable(
      say(
        'line {0}, column {1}: the XML is malformed near "{2}" ({3}). Export the file again.',
        'linha {0}, coluna {1}: o XML está malformado perto de "{2}". Exporte o arquivo de novo.',
        error.line,
        error.column,
        excerpt(error.excerpt.trim()),
        excerpt(error.message.split(' (line ')[0] ?? ''),
      ),
    );
  }
}
