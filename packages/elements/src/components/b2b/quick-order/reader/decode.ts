import { OrderFileError } from './limits.js';

const startsWith = (bytes: Uint8Array, ...signature: number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);

/** As .xlsx, .ods and .numbers are. */
export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, 0x50, 0x4b, 3, 4);

function encodingOf(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero half of its Latin letters.
  return first === 0 ? 'utf-16be' : second === 0 ? 'utf-16le' : undefined;
}

/** @throws {OrderFileError} */
export function decodeOrderFile(bytes: Uint8Array): string {
  // The older .xls, or a workbook with a password.
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) throw new OrderFileError('fileIsWorkbook');
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder('windows-1252').decode(bytes);
  }
  if (/^\s*<(\?xml|html|table|!doctype)/i.test(text)) throw new OrderFileError('fileIsWorkbook');
  // DOS ends a file with Ctrl+Z.
  text = text.replace(/\cZ\s*$/, '');
  if (/^%PDF|^\{\\rtf|^\s*(\[\s*)?\{\s*"|[^\P{Cc}\t\n\v\f\r\x80-\x9f]/u.test(text))
    throw new OrderFileError('fileIsNoText');
  return text;
}
