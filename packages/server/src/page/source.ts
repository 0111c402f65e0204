import { decodeBuffer, getEncoding } from 'encoding-sniffer';
import { InputError } from '../limits.js';
import type { Work } from '../slices.js';
import { type Charset, charsetOfBytes } from './charset.js';

/** Replaces the text from `start` to `end`, or inserts at `start`. */
export interface Edit {
  start: number;
  end?: number;
  html: string;
}

/** A page as text to parse, which can be edited without touching any other byte. */
export interface Source<Form> {
  /** In a legacy charset and in UTF-8, each character stands for one byte. */
  text: string;
  /** For bytes. */
  charset?: Charset;
  /** What a piece of `text` says. */
  decode(piece: string): string;
  edit(edits: Edit[]): Work<Form>;
}

const NOT_ASCII = /[^\0-\x7f]/;
/** Encoding this many characters takes about as long as updating an element. */
const LENGTH_PER_UNIT = 4000;

/** Character references read the same in every charset. Our CSS and JSON are ASCII already. */
export const toAscii = (html: string): string =>
  html.replace(/[^\0-\x7f]/gu, (character) => `&#${character.codePointAt(0)};`);

/** The untouched pieces, with what goes between them. */
function* pieces(edits: Edit[], length: number): Generator<[number, number, string]> {
  let position = 0;
  for (const { start, end = start, html } of edits.toSorted((a, b) => a.start - b.start)) {
    yield [position, start, html];
    position = end;
  }
  yield [position, length, ''];
}

export function* applyEdits(text: string, edits: Edit[], encode = (html: string): string => html): Work<string> {
  let edited = '';
  for (const [start, end, html] of pieces(edits, text.length)) {
    edited += text.slice(start, end) + encode(html);
    yield html.length / LENGTH_PER_UNIT;
  }
  return edited;
}

export function sourceOfText(page: string): Source<string> {
  // Whoever sends the page on will encode it as it says.
  const isUnicode = /^utf-/i.test(getEncoding(Buffer.from(page.slice(0, 1024)), { defaultEncoding: 'utf-8' }));
  const bom = page.startsWith('\ufeff') ? '\ufeff' : '';
  const text = page.slice(bom.length);
  return {
    text,
    decode: (piece) => piece,
    *edit(edits) {
      return bom + (yield* applyEdits(text, edits, isUnicode ? undefined : toAscii));
    },
  };
}

/** @param label The charset, as the page's `Content-Type` names it. */
export function sourceOfBytes(bytes: Buffer, label?: string): Source<Buffer> {
  const charset = charsetOfBytes(bytes, label);
  const encoding = charset.name;
  const unit = encoding.startsWith('utf-16') ? 2 : 1;
  const hasBom =
    unit === 2 ? bytes[0]! + bytes[1]! === 0xfe + 0xff : bytes.subarray(0, 3).equals(Buffer.from('\ufeff'));
  const bom = bytes.subarray(0, hasBom ? (unit === 2 ? 2 : 3) : 0);
  const body = bytes.subarray(bom.length);
  const inOrder = (units: Buffer): Buffer =>
    encoding === 'utf-16be' ? Buffer.from(units.subarray(0, units.length & ~1)).swap16() : units;
  // Where the charset is in doubt, what we add must read the same in any.
  const isUnicode = encoding.startsWith('utf-') && !charset.warning;
  const encode = (html: string): Buffer =>
    unit === 2 ? inOrder(Buffer.from(html, 'utf16le')) : Buffer.from(isUnicode ? html : toAscii(html));
  const text = unit === 2 ? inOrder(body).toString('utf16le') : body.toString('latin1');

  return {
    text,
    charset,
    decode: (piece) =>
      unit === 1 && NOT_ASCII.test(piece)
        ? decodeBuffer(Buffer.from(piece, 'latin1'), { userEncoding: encoding })
        : piece,
    *edit(edits) {
      // Its multi-byte characters are made of ASCII bytes, which would pass for markup.
      if (encoding === 'iso-2022-jp')
        throw new InputError('charset', 'A page in ISO-2022-JP cannot be rendered. Use UTF-8.');
      const parts = [bom];
      for (const [start, end, html] of pieces(edits, body.length)) {
        parts.push(body.subarray(start * unit, end * unit), encode(html));
        yield html.length / LENGTH_PER_UNIT;
      }
      return Buffer.concat(parts);
    },
  };
}
