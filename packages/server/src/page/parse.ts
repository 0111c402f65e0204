import { type DefaultTreeAdapterMap, defaultTreeAdapter, type DefaultTreeAdapterTypes, Parser } from 'parse5';
import { InputError, type Limits, tooMany } from '../limits.js';
import type { Work } from '../slices.js';

// The parser takes quadratic time over each of these, so it is stopped on the way.
const MAX_NODES = 100_000;
const MAX_ATTRIBUTES = 500;
const MAX_MISPLACED = 5000;

const CHUNK_LENGTH = 8192;
/** Parsing this many characters takes about as long as updating an element. */
const LENGTH_PER_UNIT = 64;

interface TokenizerInternals {
  currentToken: { attrs: unknown[] };
  _leaveAttrName(): void;
}

/**
 * The tree that a browser would build, with each node's place in the text.
 * @throws {InputError}
 */
export function* parsePage(text: string, { maxDepth }: Limits): Work<DefaultTreeAdapterTypes.ParentNode> {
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
  const parser = isWholePage
    ? new Parser<DefaultTreeAdapterMap>(options)
    : Parser.getFragmentParser<DefaultTreeAdapterMap>(null, options);
  limitAttributes(parser.tokenizer as unknown as TokenizerInternals);
  for (let start = 0; start < text.length; start += CHUNK_LENGTH) {
    const chunk = text.slice(start, start + CHUNK_LENGTH);
    parser.tokenizer.write(chunk, start + CHUNK_LENGTH >= text.length);
    yield chunk.length / LENGTH_PER_UNIT;
  }
  return parser.document;
}

function limitAttributes(tokenizer: TokenizerInternals): void {
  const keepAttribute = tokenizer._leaveAttrName.bind(tokenizer);
  tokenizer._leaveAttrName = () => {
    if (tokenizer.currentToken.attrs.length >= MAX_ATTRIBUTES) throw tooMany('attributes on one tag', MAX_ATTRIBUTES);
    keepAttribute();
  };
}
