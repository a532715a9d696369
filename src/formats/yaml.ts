import { isScalar, Lexer, LineCounter, parseDocument, visit, type Document } from 'yaml';
import { refuse } from '../core/errors.js';
import { checkLimit, LIMITS } from '../core/limits.js';
import { say, type Message } from '../core/message.js';
import { excerpt } from '../core/words.js';

type Fail = (offset: number, problem: Message) => never;

/** Keys whose values are text, however much they look like numbers: `id: 007`, `clause: 3.10`. */
const TEXT_KEYS = new Set(['id', 'name', 'note', 'size', 'clause', 'printed', 'right', 'title']);

function keepText(document: Document): void {
  visit(document, {
    Pair(_, { key, value }) {
      if (isScalar(key) && isScalar(value) && TEXT_KEYS.has(String(key.value)) && value.value !== null) {
        value.value = value.source ?? value.value;
      }
    },
  });
}

/** The parser's own check for repeated keys takes quadratic time. */
function refuseRepeatedKeys(document: Document, fail: Fail): void {
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key) || seen.size < seen.add(key.value).size) continue;
        const name = excerpt(String(key.value));
        fail(
          key.range?.[0] ?? 0,
          say('the key "{0}" is there twice. Remove one.', 'a chave "{0}" aparece duas vezes. Remova uma.', name),
        );
      }
    },
  });
}

function checkTokens(text: string): void {
  const what = say('YAML tokens', 'símbolos YAML');
  let count = 0;
  for (const token of new Lexer().lex(text)) if (token.trim()) checkLimit(++count, LIMITS.yamlTokens, what);
}

export function parseYaml(text: string): unknown {
  checkTokens(text);
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, uniqueKeys: false, logLevel: 'silent' });
  const fail: Fail = (offset, problem) => {
    const { line, col } = lineCounter.linePos(offset);
    refuse('unreadable-file', say('line {0}, column {1}: {2}', 'linha {0}, coluna {1}: {2}', line, col, problem));
  };
  const [error] = document.errors;
  if (error) {
    const near = excerpt(text.slice(error.pos[0]).split(/[\r\n]/, 1)[0] ?? '');
    fail(
      error.pos[0],
      say(
        'not valid JSON or YAML at "{0}" ({1}). Check the commas, quotes, brackets and indentation.',
        'JSON ou YAML inválido em "{0}". Confira vírgulas, aspas, colchetes e recuo.',
        near,
        excerpt(error.message),
      ),
    );
  }
  refuseRepeatedKeys(document, fail);
  keepText(document);
  try {
    return document.toJS({ maxAliasCount: 1000 });
  } catch {
    return fail(
      0,
      say(
        'an alias (*name) is undefined, or repeats too much. Write the values out.',
        'um alias (*nome) não está definido, ou se repete demais. Escreva os valores.',
      ),
    );
  }
}
