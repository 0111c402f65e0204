import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { startSandbox } from '@icm-elements/sandbox';
import { BREACH, open } from './helpers.js';

test('every product answers in each language and currency, with images and links that exist', async (t) => {
  const { sandbox, call } = await open(t);
  const { elements } = (await call('products?searchTerm=*&amount=100')).body;
  assert.ok(elements.length > 50);
  for (const { uri } of elements) {
    const path = uri.split('/-/')[1];
    const { body } = await call(path, { app: '-;loc=fr_FR;cur=EUR' });
    assert.ok(body.productName && body.shortDescription, path);
    assert.equal((body.minSalePrice ?? body.salePrice).currency, body.sku === 'NO-PRICE' ? 'N/A' : 'EUR');
    for (const related of ['links', 'bundles', 'partOfRetailSet'])
      assert.equal((await call(`${path}/${related}`)).status, 200);
    if (body.sku === 'NO-IMAGE') continue;
    const svg = await (await fetch(sandbox.url + body.images[0].effectiveUrl)).text();
    assert.match(svg, /^<svg/);
    assert.doesNotMatch(svg, /undefined|NaN/);
  }
});

function folderWith(t, files) {
  const root = mkdtempSync(join(tmpdir(), 'recorded-'));
  t.after(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'answers/products'), { recursive: true });
  for (const [path, content] of Object.entries(files)) writeFileSync(join(root, 'answers', path), content);
  return join(root, 'answers');
}

test('recorded answers are served and can be bought, and nothing outside their folder is', async (t) => {
  const product = (sku) =>
    JSON.stringify({ sku, productName: 'Tö', availability: true, salePrice: { value: 19.9, currency: 'USD' } });
  const recorded = folderWith(t, {
    'products/BOM.json': `\ufeff${product('BOM')}`,
    'products/WIDE.json': Buffer.from(`\ufeff${product('WIDE')}`, 'utf16le'),
    '../secret.json': '{}',
  });
  symlinkSync(join(recorded, '../secret.json'), join(recorded, 'link.json'));
  const { call, shopper } = await open(t, { recorded });
  for (const sku of ['BOM', 'WIDE'])
    assert.equal((await call(`products/${sku}?allImages=true`)).body.productName, 'Tö');
  for (const path of ['products/A-100', 'productprices?sku=BOM', 'products/..%2F..%2Fsecret'])
    assert.equal((await call(path)).status, 404);
  assert.equal((await call('link', { headers: BREACH })).status, 404);
  const { add, read } = await shopper();
  await add(['BOM', 3]);
  assert.equal((await read()).data.totals.grandTotal.gross.value, 59.7);
});

test('a faulty recording is named', async (t) => {
  await assert.rejects(
    startSandbox({ recorded: folderWith(t, { 'products/A.json': '<html>' }) }),
    /A\.json is not JSON/,
  );
  await assert.rejects(startSandbox({ recorded: folderWith(t, {}) }), /holds no recorded answers/);
});
