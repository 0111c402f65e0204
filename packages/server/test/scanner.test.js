import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parse, Parser } from 'parse5';
import { DEFAULT_LIMITS } from '../dist/limits.js';
import { outlineOf } from '../dist/page/outline.js';
import { parseInFull } from '../dist/page/parse.js';
import { Scanner } from '../dist/page/scanner.js';
import { nastyPages, nestedPages } from './nasty-pages.js';

const RUNS = { seed: 20261220, numRuns: 2000 };

/** Nothing if the scanner gives up. */
function scan(page) {
  const parser = new Parser({ sourceCodeLocationInfo: true });
  const scanner = new Scanner(page, parser, { needsLocation: () => true, afterEndTag() {} });
  return scanner.scanTo(page.length) ? parser.document : undefined;
}

function shapeOf({ nodeName, namespaceURI, attrs, value, data, mode, content, childNodes, sourceCodeLocation }) {
  const offsets = ['startTag', 'endTag']
    .map((name) => sourceCodeLocation?.[name])
    .map((tag) => tag && [tag.startOffset, tag.endOffset]);
  return [nodeName, namespaceURI, attrs, value, data, mode, offsets, (content?.childNodes ?? childNodes)?.map(shapeOf)];
}

function outline(text, parsePage) {
  const work = outlineOf({ text, decode: (piece) => piece }, DEFAULT_LIMITS, parsePage);
  for (;;) {
    const { done, value } = work.next();
    if (done) return value;
  }
}

test('the scanner gives the tree that parse5’s own tokenizer gives', () => {
  let scanned = 0;
  fc.assert(
    fc.property(nastyPages, (page) => {
      const tree = scan(page);
      if (!tree) return;
      scanned++;
      assert.deepEqual(shapeOf(tree), shapeOf(parse(page, { sourceCodeLocationInfo: true })));
    }),
    RUNS,
  );
  assert.ok(scanned > RUNS.numRuns * 0.7, `It gave up on all but ${scanned} pages.`);
});

test('a scanned and pruned page has the outline of its whole tree', () => {
  const examples = [
    '<head></head><meta http-equiv=content-security-policy content=a></head>',
    '<head><meta http-equiv=content-security-policy content=a><title></title></head>',
    '<b data-icm=product><p><icm-shop></icm-shop><i icm-for-data></i></b>',
  ];
  fc.assert(
    fc.property(fc.oneof(nastyPages, nestedPages), (page) =>
      assert.deepEqual(outline(page), outline(page, parseInFull)),
    ),
    { ...RUNS, examples: examples.map((page) => [page]) },
  );
});

test('a script ends where a browser ends it', () => {
  const marks = [
    '<!--',
    '-->',
    '<!-->',
    '<script>',
    '<SCRIPT/',
    '<scripts>',
    '</script>',
    '</script\n>',
    '-',
    '<',
    '>',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...marks), { maxLength: 8 }), (chosen) => {
      const page = `<script>${chosen.join('')}<b>--></script>`;
      assert.deepEqual(shapeOf(scan(page)), shapeOf(parse(page, { sourceCodeLocationInfo: true })));
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 4 },
  );
});

test('a warning names its line, whatever ends the lines', () => {
  const { warnings } = outline('one\r\ntwo\rthree\n<icm-product-price sku=“A”>');
  assert.match(warnings[0], /^Line 4: /);
});
