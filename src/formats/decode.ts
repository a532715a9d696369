import { refuse } from '../core/errors.js';
import { BYTES, checkLimit } from '../core/limits.js';
import { say } from '../core/message.js';

/** A file's contents. Bytes may be UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export type FileContents = Uint8Array | string;

// Windows-1252 from 0x80 to 0x9F. Some versions of Node decode that label as Latin-1, which differs only here.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Without a mark, UTF-16 shows itself by the zero byte beside each ASCII character. */
function wideEncoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 200);
  const zeros = (parity: number): number => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  return zeros(1) > head.length / 4 ? 'utf-16le' : zeros(0) > head.length / 4 ? 'utf-16be' : undefined;
}

function decodeBytes(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // UTF-8 with a damaged byte still has more sound characters than bad ones.
    const damaged = new TextDecoder('utf-8').decode(bytes);
    const sample = damaged.slice(0, 1 << 20).replace(/[\t-~]+/g, '');
    if (sample.replaceAll('\uFFFD', '').length * 2 > sample.length) return damaged;
    const text = new TextDecoder('windows-1252').decode(bytes);
    return text.replace(/[\x80-\x9F]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
  }
}

/** The text of a file of at most `limit` bytes, without its byte-order mark. */
export function decodeText(contents: FileContents, limit: number): string {
  checkLimit(contents.length, limit, BYTES);
  const text = typeof contents === 'string' ? contents.replace(/^\uFEFF/, '') : decodeBytes(contents);
  if (text.slice(0, 4096).includes('\0')) {
    refuse(
      'unreadable-file',
      say(
        'This is not a text file. Check that it is the right one, and save it as UTF-8.',
        'Este não é um arquivo de texto. Confira se é o arquivo certo, e salve-o como UTF-8.',
      ),
    );
  }
  return text;
}
