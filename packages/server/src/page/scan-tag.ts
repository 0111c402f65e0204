import { decodeHTMLAttribute } from 'entities/decode';
import { html, Token } from 'parse5';
import { afterSpaces, EQUALS, GREATER_THAN, isSpace, SLASH, withLineFeeds } from './characters.js';

const { START_TAG, END_TAG } = Token.TokenType;

/** Only the full parser, with its limits, is safe against more. */
const MAX_ATTRIBUTES = 100;
const UNQUOTED_VALUE = /[^\t\n\f\r >]*/y;
const ENCODED = /[&\r]/;

/** With offsets only: lines are counted where they are needed. */
const locationOf = (startOffset: number, endOffset: number): Token.Location => ({
  startLine: -1,
  startCol: -1,
  startOffset,
  endLine: -1,
  endCol: -1,
  endOffset,
});

/** In lower case. An attribute's name also ends at `=`, unless it starts with that. */
function nameAt(text: string, start: number, isAttribute: boolean): string {
  let end = start;
  let hasCapitals = false;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    if (code > 0x5a) continue;
    if (code >= 0x41) hasCapitals = true;
    else if (isSpace(code) || code === SLASH || code === GREATER_THAN) break;
    else if (isAttribute && code === EQUALS && end > start) break;
  }
  const name = text.slice(start, end);
  return hasCapitals ? name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : name;
}

/** Adds the attribute at `start`, unless its name is taken, and tells where it ends. */
function scanAttribute(text: string, start: number, attrs: Token.Attribute[]): number {
  const name = nameAt(text, start, true);
  let end = afterSpaces(text, start + name.length);
  let value = '';
  if (text.charCodeAt(end) === EQUALS) {
    const valueStart = afterSpaces(text, end + 1);
    const quote = text[valueStart];
    if (quote === '"' || quote === "'") {
      end = text.indexOf(quote, valueStart + 1) + 1 || text.length;
      value = text.slice(valueStart + 1, end - 1);
    } else {
      UNQUOTED_VALUE.lastIndex = valueStart;
      value = UNQUOTED_VALUE.exec(text)![0];
      end = valueStart + value.length;
    }
  }
  if (!attrs.some((each) => each.name === name))
    attrs.push({ name, value: ENCODED.test(value) ? decodeHTMLAttribute(withLineFeeds(value)) : value });
  return end;
}

/** The start or end tag whose `<` is at `start`. Nothing if it is cut off, or has very many attributes. */
export function scanTag(text: string, start: number): Token.TagToken | undefined {
  const type = text.charCodeAt(start + 1) === SLASH ? END_TAG : START_TAG;
  const nameStart = start + (type === END_TAG ? 2 : 1);
  const tagName = nameAt(text, nameStart, false);
  const attrs: Token.Attribute[] = [];
  let selfClosing = false;
  let count = 0;
  for (let position = nameStart + tagName.length; position < text.length && count <= MAX_ATTRIBUTES;) {
    const code = text.charCodeAt(position);
    if (code === GREATER_THAN) {
      const location = locationOf(start, position + 1);
      return { type, tagName, tagID: html.getTagID(tagName), selfClosing, ackSelfClosing: false, attrs, location };
    }
    selfClosing = code === SLASH;
    if (selfClosing || isSpace(code)) position++;
    else {
      position = scanAttribute(text, position, attrs);
      count++;
    }
  }
  return undefined;
}
