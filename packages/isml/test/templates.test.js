import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { parseFragment } from 'parse5';
import { evaluate, readTemplate, TEMPLATES } from './evaluate.js';

const attributesOf = (html) =>
  Object.fromEntries(parseFragment(html).childNodes[0].attrs.map(({ name, value }) => [name, value]));

test('a SKU or label stays one attribute’s text', () => {
  for (const text of ['Q"<&>\'', 'A B', 'Ü-é#1?', 'A/B', '"><script>alert(1)</script>']) {
    for (const module of ['icmproduct', 'icmproductcard', 'icmproductprice']) {
      assert.deepEqual(attributesOf(evaluate(`<is${module} sku="#ProductBO:SKU#">`, { 'ProductBO:SKU': text })), {
        sku: text,
      });
    }
    assert.deepEqual(attributesOf(evaluate('<isicmbasketbutton label="#Label#">', { Label: text })), { label: text });
  }
});

test('optional attributes may be left out', () => {
  assert.equal(evaluate('<isicmbasketbutton>'), '<icm-basket-button></icm-basket-button>');
  assert.deepEqual(attributesOf(evaluate('<isicmproductcard sku="A" withquantity="true">')), {
    sku: 'A',
    'with-quantity': '',
  });
  assert.deepEqual(attributesOf(evaluate('<isicmproductcard sku="A" withquantity="false">')), { sku: 'A' });
});

test('no template holds what the ISML compiler stumbles over', () => {
  for (const file of readdirSync(new URL('icm', TEMPLATES))) {
    const source = readTemplate(`icm/${file.replace('.isml', '')}`);
    for (const line of source.split('\n'))
      assert.equal(line.split('#').length % 2, 1, `a lone hash in ${file}: ${line}`);
    for (const [tag, name] of source.matchAll(/<\/?is(\w*)[^>]*>/gi)) {
      assert.ok(['content', 'comment', 'module', 'if'].includes(name) && !tag.endsWith('/>'), `${tag} in ${file}`);
    }
  }
});
