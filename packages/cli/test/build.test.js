import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { buildScript } from '../dist/build/build-script.js';
import { readChoice } from '../dist/build/choice.js';
import { FEATURES } from '../dist/build/features.js';
import { elementsIn, readKit } from '../dist/build/kit.js';
import { run, scratchFolder } from './helpers.js';

const kit = readKit();
const scriptFor = (wishes) => buildScript(readChoice(wishes, kit), kit);

test('build takes the usual spellings, and says what it has written', async (t) => {
  const file = join(scratchFolder(t), 'new/shop.js');
  const flags = ['--elements', 'product-price,', 'ICM-Basket-Button login', '--locales', 'de_DE', '--output', file];
  const { status, stdout, stderr } = await run(['build', ...flags]);
  assert.equal(status, 0, stderr);
  const code = readFileSync(file, 'utf8');
  assert.ok(stdout.includes(`${file}: ${(gzipSync(code, { level: 9 }).length / 1000).toFixed(1)} kB gzipped`), stdout);
  assert.match(stdout, /Elements: +icm-basket-button, icm-login, icm-product, icm-product-price, icm-shop\n/);
  assert.match(stdout, /Inside them: .*icm-checkout-button.*icm-register\n +Languages: +en, de\n/);

  assert.match(code, /^\/\*! ICM Elements \(MIT\)\. Includes Lit \([^)]*\)\. \*\/\n;/);
  assert.doesNotMatch(code, /[\u0080-\uffff]|\bimport\(|PolyfillSupport|extends Event\b|eligible-payment-methods/);
  // A common element's text, and a rare one's.
  for (const german of ['Warenkorb', 'Passwort']) assert.ok(code.includes(german), german);
  assert.doesNotMatch(code, /panier|mot de passe/i);
});

test('build names each fault with its remedy, and writes nothing', async (t) => {
  const folder = scratchFolder(t);
  const file = join(folder, 'shop.js');
  writeFileSync(file, 'the last build');
  const cases = [
    [
      ['-e', 'icm-add-to-crat,price,oidc', '-l', 'nl', '--with', 'map'],
      /"icm-add-to-crat".* add-to-cart\?\n.*"price".* product-price\?\n.*--with oidc\?\n.*"map".* maps\?\n.*"nl".*en, de, fr/,
    ],
    [[], /Name the elements/],
    [['-e', 'product-card', '--without', 'quantity'], /icm-product-card cannot do without icm-quantity/],
    [['-e', 'product-price', '-o', folder], /--out must name a file/],
  ];
  await Promise.all(
    cases.map(async ([flags, cause]) => {
      const { status, stderr } = await run(['build', '-o', file, ...flags]);
      assert.equal(status, 1, stderr);
      assert.match(stderr, cause);
      assert.doesNotMatch(stderr, /^\s+at /m);
    }),
  );
  assert.deepEqual([readdirSync(folder), readFileSync(file, 'utf8')], [['shop.js'], 'the last build']);
});

test('a price comes without other elements, libraries and languages, in at most 55 kB', async () => {
  const { code, elements } = await scriptFor({ elements: ['product-price'] });
  assert.deepEqual(elements, ['product', 'product-price', 'shop']);
  assert.doesNotMatch(code, /DOMPurify|oauth4webapi|Leaflet|HOOK_URL|nothing to fix|Preis|prix/);
  assert.ok(gzipSync(code).length <= 55_000, `${gzipSync(code).length} bytes`);
});

test('every element and feature can be named, and brings its libraries', async () => {
  const [elements, features] = [elementsIn(Object.keys(kit.modules), kit), Object.keys(FEATURES)];
  const script = await scriptFor({ elements, with: features });
  assert.deepEqual([script.elements, script.features], [elements, features]);
  const noticeOf = (code) => code.split('\n', 1)[0];
  assert.equal(noticeOf(script.code), noticeOf(readFileSync('dist/icm-elements.all.js', 'utf8')));
});

test('each feature, and an element that another shows at times, can be dropped', async () => {
  const without = [...Object.keys(FEATURES), 'register'];
  const { code, elements } = await scriptFor({ elements: ['login', 'store-locator'], without });
  assert.deepEqual(elements, ['login', 'product', 'shop', 'store-locator']);
  // A feature that is no longer imported lazily from its home would have no such line.
  for (const { subject } of Object.values(FEATURES)) assert.ok(code.includes(subject), subject);
});
