export const MAX_BYTES = 1024 * 1024;
export const MAX_ROWS = 1000;

/** A file or a pasted text that cannot be read at all. `key` names the text for the shopper. */
export class OrderFileError extends Error {
  readonly key: 'fileTooLarge' | 'tooManyRows' | 'fileIsWorkbook' | 'fileIsNoText' | 'fileIsEmpty' | 'columnsUnclear';

  constructor(key: OrderFileError['key']) {
    super(key);
    this.key = key;
  }
}

/** A ZIP archive, as .xlsx, .ods and .numbers are, and the older .xls. */
const WORKBOOK_SIGNATURES = ['50 4b 3 4', 'd0 cf 11 e0'];

function encodingOf(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero half of its Latin letters.
  return first === 0 ? 'utf-16be' : second === 0 ? 'utf-16le' : undefined;
}

/** @throws {OrderFileError} */
export function decodeOrderFile(bytes: Uint8Array): string {
  if (WORKBOOK_SIGNATURES.includes(Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16)).join(' ')))
    throw new OrderFileError('fileIsWorkbook');
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder('windows-1252').decode(bytes);
  }
  if (/^\s*<(\?xml|html|table|!doctype)/i.test(text)) throw new OrderFileError('fileIsWorkbook');
  // DOS ends a file with Ctrl+Z.
  text = text.replace(/\cZ\s*$/, '');
  if (/^%PDF|^\{\\rtf|[^\P{Cc}\t\n\v\f\r\x80-\x9f]/u.test(text)) throw new OrderFileError('fileIsNoText');
  return text;
}
