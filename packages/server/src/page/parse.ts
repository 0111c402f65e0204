import {
  type DefaultTreeAdapterMap,
  defaultTreeAdapter,
  type DefaultTreeAdapterTypes,
  Parser,
  type Token,
} from 'parse5';
import { InputError, type Limits, tooMany } from '../limits.js';
import type { Work } from '../slices.js';
import { prune } from './prune.js';
import { Scanner } from './scanner.js';

// The parser takes quadratic time over each of these, so it is stopped on the way.
const MAX_NODES = 100_000;
const MAX_ATTRIBUTES = 500;
const MAX_MISPLACED = 5000;

const CHUNK_LENGTH = 8192;
/** Parsing this many characters takes at most as long as updating an element. */
const LENGTH_PER_UNIT = 64;

interface TokenizerInternals {
  currentToken: { attrs: unknown[] };
  _leaveAttrName(): void;
}

type Tree = DefaultTreeAdapterTypes.ParentNode;
type IsWanted = (startTag: Token.TagToken) => boolean;

/**
 * The tree that a browser would build, or at least the wanted elements in it with their ancestors and children.
 * @param isWanted Only these elements are sure to have their offsets in the text.
 * @throws {InputError}
 */
export function* parsePage(text: string, limits: Limits, isWanted: IsWanted): Work<Tree> {
  return (yield* parseQuickly(text, limits, isWanted)) ?? (yield* parseInFull(text, limits));
}

/** Nothing where the scanner gives up. */
function* parseQuickly(text: string, limits: Limits, isWanted: IsWanted): Work<Tree | undefined> {
  const parser = parserFor(text, limits);
  const scanner = new Scanner(text, parser, {
    needsLocation: isWanted,
    afterEndTag: () => prune(parser.openElements.current!),
  });
  do {
    const start = scanner.position;
    if (!scanner.scanTo(start + CHUNK_LENGTH)) return undefined;
    yield (scanner.position - start) / LENGTH_PER_UNIT;
  } while (scanner.position < text.length);
  return parser.document;
}

export function* parseInFull(text: string, limits: Limits): Work<Tree> {
  const parser = parserFor(text, limits);
  limitAttributes(parser.tokenizer as unknown as TokenizerInternals);
  for (let start = 0; start < text.length; start += CHUNK_LENGTH) {
    const chunk = text.slice(start, start + CHUNK_LENGTH);
    parser.tokenizer.write(chunk, start + CHUNK_LENGTH >= text.length);
    yield chunk.length / LENGTH_PER_UNIT;
  }
  return parser.document;
}

function parserFor(text: string, { maxDepth }: Limits): Parser<DefaultTreeAdapterMap> {
  let [depth, nodes, misplaced] = [0, 0, 0];
  const countMisplaced = (): void => {
    if (++misplaced > MAX_MISPLACED) throw tooMany('misplaced tags', MAX_MISPLACED);
  };
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPop: () => void depth--,
    onItemPush() {
      if (++depth > maxDepth) {
        throw new InputError(
          'too-deep',
          `The page nests elements more than ${maxDepth} deep. Close its open tags, or raise max-depth.`,
        );
      }
    },
    createElement(...parts) {
      if (++nodes > MAX_NODES) throw tooMany('HTML elements', MAX_NODES);
      return defaultTreeAdapter.createElement(...parts);
    },
    insertBefore(...parts) {
      countMisplaced();
      defaultTreeAdapter.insertBefore(...parts);
    },
    insertTextBefore(...parts) {
      countMisplaced();
      defaultTreeAdapter.insertTextBefore(...parts);
    },
  };
  const options = { treeAdapter, sourceCodeLocationInfo: true };
  const isWholePage = /<(!doctype|html|head|body)[\s>]/i.test(text);
  return isWholePage
    ? new Parser<DefaultTreeAdapterMap>(options)
    : Parser.getFragmentParser<DefaultTreeAdapterMap>(null, options);
}

function limitAttributes(tokenizer: TokenizerInternals): void {
  const keepAttribute = tokenizer._leaveAttrName.bind(tokenizer);
  tokenizer._leaveAttrName = () => {
    if (tokenizer.currentToken.attrs.length >= MAX_ATTRIBUTES) throw tooMany('attributes on one tag', MAX_ATTRIBUTES);
    keepAttribute();
  };
}
