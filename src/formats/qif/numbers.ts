import { exact, type Length } from '../../core/length.js';
import { say } from '../../core/message.js';
import { norm, unit, type Vector } from '../../core/vector.js';
import { excerpt } from '../../core/words.js';
import { placeOf, textOf, type Node } from './nodes.js';
import { unreadable } from './xml.js';

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,3})?$/i;

function isNumber(text: string): boolean {
  return text.length < 400 && NUMBER.test(text) && Number.isFinite(Number(text));
}

/**
 * A number without the digits that binary floats add: those past the 15 that a double holds, and those of a
 * six-digit number that was stored in single precision, as 0.100000001490116 is 0.1.
 */
export function readDecimal(node: Node): Length {
  const text = textOf(node);
  if (!isNumber(text)) {
    unreadable(
      say(
        '{0}: "{1}" is not a number. QIF writes numbers as 8.15.',
        '{0}: "{1}" não é um número. No QIF, os números são escritos como 8.15.',
        placeOf(node),
        excerpt(text),
      ),
    );
  }
  const value = exact(text).toSignificantDigits(15);
  if (value.precision() < 12) return value;
  const short = value.toSignificantDigits(6);
  return value.eq(Math.fround(short.toNumber()).toPrecision(15)) ? short : value;
}

export function readTriple(node: Node): Vector {
  const words = textOf(node).split(/\s+/, 4);
  if (words.length === 3 && words.every(isNumber)) return [Number(words[0]), Number(words[1]), Number(words[2])];
  return unreadable(
    say(
      '{0}: "{1}" is not three numbers. QIF writes them as 16 -8.5 0.',
      '{0}: "{1}" não são três números. No QIF, eles são escritos como 16 -8.5 0.',
      placeOf(node),
      excerpt(textOf(node)),
    ),
  );
}

export function readUnitVector(node: Node): Vector {
  const vector = readTriple(node);
  if (norm(vector) > 1e-9 && norm(vector) < 1e9) return unit(vector);
  return unreadable(
    say('{0}: "{1}" is not a direction.', '{0}: "{1}" não é uma direção.', placeOf(node), excerpt(textOf(node))),
  );
}
