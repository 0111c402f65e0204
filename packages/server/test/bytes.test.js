import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { openRenderer, price, textOf, withoutShadowRoots } from './helpers.js';

const PIECES = [
  ...[
    '<p>',
    '</p>',
    '<div>',
    '</div>',
    '<b>',
    '</b>',
    '<table>',
    '<tr>',
    '<td>',
    '</table>',
    '<svg>',
    '</svg>',
    '<select>',
    '<li>',
  ],
  ...[
    '<noscript>',
    '</noscript>',
    '<textarea>',
    '</textarea>',
    '<script>',
    '</script>',
    '<!--',
    '-->',
    '<!doctype html>',
    '<body>',
  ],
  ...['\r\n', '\0', '&amp', '${x}', '`', '\\', 'ü€😀', '<', '"', "<a href='>'>", '<form>', '<template>'],
  ...[
    '<icm-product sku=A-100>',
    '</icm-product>',
    '<ICM-PRODUCT-PRICE\n>',
    '</icm-product-price>',
    '<icm-product-name/>',
    price('B-200'),
  ],
];

test('whatever the markup, its text stays as it was, and twice changes nothing', async (t) => {
  const { renderer } = await openRenderer(t);
  const pages = fc.array(fc.constantFrom(...PIECES), { maxLength: 25 }).map((pieces) => pieces.join(''));
  await fc.assert(
    fc.asyncProperty(pages, async (page) => {
      const { html } = await renderer.render(page);
      assert.equal(withoutShadowRoots(html), page);
      assert.equal((await renderer.render(html)).html, html);
      assert.equal(withoutShadowRoots((await renderer.render(Buffer.from(page))).html.toString()), page);
    }),
    { seed: 20261218, numRuns: 400 },
  );
});

test('elements nest as they will in a browser', async (t) => {
  const { read } = await openRenderer(t);
  const inner = '<icm-product-price></icm-product-price>';
  assert.equal(await read(`<p><icm-product sku="A-100"><div>${inner}</div></icm-product></p>`), '');
  assert.equal(await read(`<table><icm-product sku="A-100"><tr><td>${inner}</td></tr></icm-product></table>`), '');
  assert.equal(await read(`<tr><td><icm-product sku="A-100">${inner}</icm-product></td></tr>`), '$79.00');
  assert.equal(await read('<icm-product-price sku="A-100"/> and more'), '$79.00 and more');
});

test('tags that a browser does not take for elements are left alone', async (t) => {
  const { renderer, sandbox } = await openRenderer(t);
  for (const [start, end] of [
    ['<!--', '-->'],
    ...['script', 'textarea', 'noscript', 'template', 'svg', 'title'].map((tag) => [`<${tag}>`, `</${tag}>`]),
  ]) {
    assert.equal((await renderer.render(start + price('A-100') + end)).outcome, 'unchanged', start);
  }
  assert.deepEqual(sandbox.requests, []);
});

const page = (head) =>
  `${head}<p>Größe</p><icm-shop locale="de_DE" currency="EUR">${price('Ü-&eacute;#1?')}</icm-shop>`;
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

for (const [name, bytes, decode, charset] of [
  ['UTF-8 without a declaration', Buffer.from(page('')), String],
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${page('<meta charset="windows-1252">')}`), String],
  ['windows-1252', Buffer.from(page('<meta charset="windows-1252">'), 'latin1'), (all) => all.toString('latin1')],
  [
    'ISO-8859-1 by the header',
    Buffer.from(page('<meta charset="utf-8">'), 'latin1'),
    (all) => all.toString('latin1'),
    'iso-8859-1',
  ],
  ['a legacy charset without a declaration', Buffer.from(page(''), 'latin1'), (all) => all.toString('latin1')],
  ['UTF-16LE', utf16(page('')), (all) => all.toString('utf16le')],
  ['UTF-16BE', utf16(page('')).swap16(), (all) => Buffer.from(all).swap16().toString('utf16le')],
]) {
  test(`a page in ${name} keeps its bytes`, async (t) => {
    const { renderer } = await openRenderer(t);
    const { html } = await renderer.render(bytes, { charset });
    assert.match(textOf(decode(html)), /^Größe \d+,\d\d €$/);
    assert.equal(withoutShadowRoots(decode(html)), decode(bytes));
    assert.deepEqual((await renderer.render(html, { charset })).html, html);
  });
}

test('Shift_JIS and bytes that are no text at all survive', async (t) => {
  const { renderer } = await openRenderer(t);
  const original = `<meta charset="shift_jis">\x83\x5c\x95\x5c\xff\xfe<icm-add-to-cart sku="A-100" label="\x94\x83\x82\xa4"></icm-add-to-cart>`;
  const html = (await renderer.render(Buffer.from(original, 'latin1'))).html.toString('latin1');
  assert.equal(withoutShadowRoots(html), original);
  assert.match(textOf(html), /買う$/);
});

test('input past a limit is refused, with its cause, before ICM is asked', async (t) => {
  const { renderer, sandbox } = await openRenderer(t, { maxElements: 10 });
  const attributes = Array.from({ length: 100_000 }, (_, index) => `a${index}`).join(' ');
  for (const [input, message] of [
    [' '.repeat(3_000_000), /larger than 2097152 bytes/],
    ['<div>'.repeat(300_000), /more than 256 deep/],
    [price('A-100').repeat(10), /more than 10 icm-\* elements/],
    ['<icm-product-list search="a" page-size="99999">', /more than 10 products in one list/],
    ['<br>'.repeat(200_000), /more than 100000 HTML elements/],
    [`<table>${'<br>'.repeat(90_000)}`, /misplaced tags/],
    [`<p ${attributes}>`, /attributes on one tag/],
  ]) {
    await assert.rejects(renderer.render(price('A-100') + input), { name: 'InputError', message });
  }
  assert.deepEqual(sandbox.requests, []);
});
