import { decodeHTML } from 'entities/decode';
import { type DefaultTreeAdapterMap, InsertionMode, type Parser, Token, Tokenizer, TokenizerMode } from 'parse5';
import { afterSpaces, isLetter, SLASH, withLineFeeds } from './characters.js';
import { endOfRawText } from './raw-text.js';
import { scanTag } from './scan-tag.js';

const { CHARACTER, COMMENT, END_TAG, EOF, WHITESPACE_CHARACTER } = Token.TokenType;

const WHOLE_COMMENT = /<!--(?:-?>|([^]*?)--!?>)/y;
const CDATA_START = '<![CDATA[';
const CDATA_END = ']]>';

/** These may drop the words of a text and keep its spaces. All others treat alike whatever follows its first letter. */
const MODES_THAT_DROP_WORDS = new Set([
  InsertionMode.IN_COLUMN_GROUP,
  InsertionMode.IN_FRAMESET,
  InsertionMode.AFTER_FRAMESET,
  InsertionMode.AFTER_AFTER_FRAMESET,
]);

export interface ScannerHooks {
  /** Chooses the elements that get a `sourceCodeLocation`, which is dear. */
  needsLocation(startTag: Token.TagToken): boolean;
  afterEndTag(): void;
}

/**
 * Feeds parse5's tree builder in place of its tokenizer, which goes letter by letter and makes a token of each word.
 * It gives up on what pages hardly ever have: a NUL, markup that is cut off, a tag with very many attributes.
 */
export class Scanner {
  position = 0;
  readonly #text: string;
  readonly #parser: Parser<DefaultTreeAdapterMap>;
  readonly #hooks: ScannerHooks;

  constructor(text: string, parser: Parser<DefaultTreeAdapterMap>, hooks: ScannerHooks) {
    this.#text = text;
    this.#parser = parser;
    this.#hooks = hooks;
  }

  /** Reads on to the first token that ends at or after `goal`. False if it gives up, which leaves the parser unusable. */
  scanTo(goal: number): boolean {
    const text = this.#text;
    if (!this.position && text.includes('\0')) return false;
    while (this.position < Math.min(goal, text.length)) {
      const start = startOfMarkup(text, this.position);
      this.#readText(start, true);
      if (start < text.length && !(isTagAt(text, start) ? this.#readTag() : this.#readDeclaration())) return false;
    }
    if (this.position === text.length) this.#parser.onEof({ type: EOF, location: null });
    return true;
  }

  #readText(end: number, hasReferences: boolean): void {
    if (end === this.position) return;
    const written = withLineFeeds(this.#text.slice(this.position, end));
    const chars = hasReferences && written.includes('&') ? decodeHTML(written) : written;
    this.position = end;
    if (!MODES_THAT_DROP_WORDS.has(this.#parser.insertionMode)) this.#emitText(chars);
    else for (const [word] of chars.matchAll(/[\t\n\f\r ]+|[^\t\n\f\r ]+/g)) this.#emitText(word);
  }

  #emitText(chars: string): void {
    const spaces = afterSpaces(chars, 0);
    if (spaces)
      this.#parser.onWhitespaceCharacter({ type: WHITESPACE_CHARACTER, chars: chars.slice(0, spaces), location: null });
    if (spaces < chars.length)
      this.#parser.onCharacter({ type: CHARACTER, chars: chars.slice(spaces), location: null });
  }

  #readTag(): boolean {
    const parser = this.#parser;
    const token = scanTag(this.#text, this.position);
    if (!token) return false;
    this.position = token.location!.endOffset;
    if (token.type === END_TAG) {
      parser.onEndTag(token);
      this.#hooks.afterEndTag();
      return true;
    }
    if (!this.#hooks.needsLocation(token)) token.location = null;
    parser.onStartTag(token);

    // The tree builder decides: in SVG, for one, a <style> holds markup.
    const { state } = parser.tokenizer;
    if (state !== TokenizerMode.DATA) {
      parser.tokenizer.state = TokenizerMode.DATA;
      this.#readText(endOfRawText(this.#text, this.position, token.tagName), state === TokenizerMode.RCDATA);
    }
    return true;
  }

  /** A comment, a doctype or CDATA, or something that a browser takes for a comment. */
  #readDeclaration(): boolean {
    const text = this.#text;
    if (text.startsWith('<!--', this.position)) return this.#readComment();
    if (this.#parser.tokenizer.inForeignNode && text.startsWith(CDATA_START, this.position)) return this.#readCdata();
    const end = text.indexOf('>', this.position) + 1;
    if (!end) return false;
    const ignore = (): void => {};
    new Tokenizer(
      {},
      {
        onComment: (token) => this.#parser.onComment(token),
        onDoctype: (token) => this.#parser.onDoctype(token),
        onStartTag: ignore,
        onEndTag: ignore,
        onCharacter: ignore,
        onNullCharacter: ignore,
        onWhitespaceCharacter: ignore,
        onEof: ignore,
      },
    ).write(text.slice(this.position, end), true);
    this.position = end;
    return true;
  }

  #readComment(): boolean {
    WHOLE_COMMENT.lastIndex = this.position;
    const match = WHOLE_COMMENT.exec(this.#text);
    if (!match) return false;
    this.position = WHOLE_COMMENT.lastIndex;
    this.#parser.onComment({ type: COMMENT, data: withLineFeeds(match[1] ?? ''), location: null });
    return true;
  }

  #readCdata(): boolean {
    this.position += CDATA_START.length;
    const end = this.#text.indexOf(CDATA_END, this.position);
    if (end < 0) return false;
    this.#readText(end, false);
    this.position += CDATA_END.length;
    return true;
  }
}

const isTagAt = (text: string, start: number): boolean =>
  isLetter(text.charCodeAt(start + (text.charCodeAt(start + 1) === SLASH ? 2 : 1)));

/** The next `<` that is not text, or the end. */
function startOfMarkup(text: string, from: number): number {
  for (let start = text.indexOf('<', from); start >= 0; start = text.indexOf('<', start + 1)) {
    const next = text[start + 1];
    if (next === '/' ? start + 2 < text.length : next === '!' || next === '?' || isTagAt(text, start)) return start;
  }
  return text.length;
}
