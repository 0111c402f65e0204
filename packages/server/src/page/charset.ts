import { isAscii, isUtf8 } from 'node:buffer';
import { getEncoding } from 'encoding-sniffer';
import { lineAt } from './line-at.js';

export interface Charset {
  /** In lower case, as the Encoding Standard has it. */
  name: string;
  /** Nothing declares it, and the bytes do not tell. */
  isGuess: boolean;
  /** Where the bytes belie it. */
  warning?: string;
}

/** No page can declare it, so it shows that none is declared. */
const UNDECLARED = 'x-user-defined';
/** A browser starts again for a `<meta charset>` that comes late in the head. */
const LATE_DECLARATION_BYTES = 65_536;
const SAMPLE_BYTES = 262_144;

/** @param label As the page's `Content-Type` names it. */
export function charsetOfBytes(bytes: Buffer, label?: string): Charset {
  const isWellFormed = isUtf8(bytes);
  const declared = getEncoding(bytes, {
    transportLayerEncodingLabel: label,
    defaultEncoding: UNDECLARED,
    maxBytes: isWellFormed ? 1024 : LATE_DECLARATION_BYTES,
  }).toLowerCase();
  if (isAscii(bytes)) return { name: declared === UNDECLARED ? 'windows-1252' : declared, isGuess: false };
  if (declared === UNDECLARED && !isWellFormed && !isMostlyUtf8(bytes)) return { name: 'windows-1252', isGuess: true };

  const name = declared === UNDECLARED ? 'utf-8' : declared;
  if (name === 'utf-8' && !isWellFormed) return { name, isGuess: false, warning: strayByteIn(bytes) };
  if (name.startsWith('utf-') || !isWellFormed) return { name, isGuess: false };
  const warning = `The page declares ${name}, but its bytes look like UTF-8. If so, declare utf-8.`;
  return { name, isGuess: false, warning };
}

function isMostlyUtf8(bytes: Buffer): boolean {
  const letters = bytes.toString('utf8', 0, SAMPLE_BYTES).replace(/[\0-\x7f]+/g, '');
  return letters.replaceAll('\ufffd', '').length * 3 >= letters.length * 2 && letters.length > 0;
}

function strayByteIn(bytes: Buffer): string {
  const mended = Buffer.from(bytes.toString());
  const index = bytes.findIndex((byte, place) => byte !== mended[place]);
  const line = lineAt(bytes.toString('latin1'), index);
  const byte = bytes.at(index)!.toString(16).toUpperCase();
  return `Line ${line} has a byte that is not UTF-8 (0x${byte}), so a letter will show wrong. Save the whole page as UTF-8, or declare its real charset.`;
}

/** For a page in which no element was found: why it may hold some all the same. */
export function whyUnreadable(text: string): string | undefined {
  if (/^(\x1f\x8b|PK\x03\x04|\x28\xb5\x2f\xfd)/.test(text)) return 'The page is compressed. Unpack it first.'; // eslint-disable-line no-control-regex
  if (text.includes('\0') && /i\0+c\0+m\0+-|-\0+i\0+c\0+m/i.test(text))
    return 'The page is in UTF-32, or in UTF-16 without a byte-order mark, which browsers cannot read. Save it as UTF-8.';
  return undefined;
}
