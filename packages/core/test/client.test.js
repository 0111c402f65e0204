import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { messagesOf, parseSettings, Shop } from '@icm-elements/core';
import fc from 'fast-check';
import { encodeId, restUrl } from '../dist/http/url.js';
import { failureOf, openScriptedShop, openShop } from './helpers.js';

test('ids are encoded as each ICM generation expects', () => {
  const ids = ['A/B', 'A+B', '50%', 'A B'];
  assert.deepEqual(
    ids.map((id) => encodeId(id, false)),
    ['A%2FB', 'A+B', '50%25', 'A%20B'],
  );
  assert.deepEqual(
    ids.map((id) => encodeId(id, true)),
    ['A%252FB', 'A%252BB', '50%2525', 'A%2520B'],
  );
});

test('any id stays one path segment and one query value', () => {
  const id = fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => !/^\.\.?$/.test(text));
  fc.assert(
    fc.property(id, fc.boolean(), (sku, legacy) => {
      const settings = parseSettings({
        url: 'https://icm.example',
        channel: 'S',
        features: legacy ? 'legacyEncoding' : '',
      });
      const href = restUrl(settings, { path: ['products', sku], query: { sku }, locale: 'de_DE', currency: 'EUR' });
      const url = new URL(href);
      const [, segment] = /^\/INTERSHOP\/rest\/WFS\/S\/-;loc=de_DE;cur=EUR\/products\/([^/;]+)$/.exec(url.pathname);
      assert.equal(url.href, href);
      assert.equal(legacy ? decodeURIComponent(decodeURIComponent(segment)) : decodeURIComponent(segment), sku);
      assert.deepEqual(url.searchParams.getAll('sku'), [sku]);
    }),
  );
});

describe('error shapes', () => {
  const post = async (t, answer, token) => {
    const { shop } = await openScriptedShop(t, { thing: answer });
    return failureOf(shop.client.send({ method: 'POST', path: ['thing'], token }));
  };

  test('feedback, where the cause is the better message', async (t) => {
    const errors = [
      { code: 'a', message: 'Not added.', paths: ['$[1]'], causes: [{ code: 'b', message: 'Sold out.' }] },
    ];
    const error = await post(t, [422, { errors }]);
    assert.deepEqual([error.code, error.status, error.feedback[0].paths], ['refused', 422, ['$[1]']]);
    assert.deepEqual(messagesOf(error.feedback), ['Sold out.']);
  });

  test('messages, also as a single object', async (t) => {
    assert.match((await post(t, [400, { messages: { code: 'a', message: 'No.' } }])).message, /status 400\. No\.$/);
  });

  test('headers', async (t) => {
    const headers = { 'error-type': 'error-missing-attributes', 'error-missing-attributes': 'login, password' };
    const { feedback } = await post(t, [400, 'Bad Request', headers]);
    assert.deepEqual(feedback, [{ code: 'error-missing-attributes', paths: ['login', 'password'], causes: [] }]);
  });

  test('text becomes one line without the token, and HTML is left out', async (t) => {
    assert.match((await post(t, [403, 'No entry\nfor s3cret'], 's3cret')).message, /403\. No entry for \[token\]$/);
    assert.match((await post(t, [403, '<html>Denied</html>'])).message, /403\.$/);
  });

  test('every form of an invalid token', async (t) => {
    for (const answer of [
      [400, 'Bad Request (AuthenticationTokenInvalid)'],
      [500, 'Unable to decode token'],
      [200, {}, { 'authentication-token': 'AuthenticationTokenOutdated' }],
    ]) {
      assert.equal((await post(t, answer, 't')).code, 'invalid-token');
    }
  });

  test('maintenance, and a page in place of JSON', async (t) => {
    assert.equal((await post(t, [503, ''])).code, 'maintenance');
    assert.equal((await post(t, [200, '<html>Welcome</html>'])).code, 'bad-answer');
  });

  test('a token does not follow a redirect', async (t) => {
    const { shop, requests } = await openScriptedShop(t, { thing: [307, '', { location: 'elsewhere' }] });
    await failureOf(shop.client.send({ method: 'POST', path: ['thing'], token: 't' }));
    assert.equal(requests.length, 1);
  });
});

describe('retries', { concurrency: true }, () => {
  test('a read gets over two failures', async (t) => {
    const { shop, sandbox, calls } = await openShop(t);
    sandbox.fail({ resource: 'products', status: 502, times: 2 });
    assert.equal((await shop.catalog.product('A-100')).name, 'Gooseneck Kettle');
    assert.equal(calls('products/A-100').length, 3);
  });

  test('a read gives up after three, and is asked anew later', async (t) => {
    const { shop, sandbox, calls } = await openShop(t);
    sandbox.fail({ resource: 'products', status: 503 });
    assert.equal((await failureOf(shop.catalog.product('A-100'))).code, 'maintenance');
    assert.equal(calls('products/A-100').length, 3);
    sandbox.clearFaults();
    assert.equal((await shop.catalog.product('A-100')).sku, 'A-100');
  });

  test('a read that hangs times out after two tries', async (t) => {
    const { shop, sandbox, calls } = await openShop(t, {}, { timeout: 1000 });
    sandbox.fail({ resource: 'configurations', mode: 'hang' });
    assert.equal((await failureOf(shop.configure())).code, 'timeout');
    assert.equal(calls('configurations').length, 2);
  });

  test('a write is sent once', async (t) => {
    const { shop, sandbox, calls } = await openShop(t);
    sandbox.fail({ resource: 'token', status: 503 });
    await failureOf(shop.client.send({ method: 'POST', path: ['token'] }));
    assert.equal(calls('token', 'POST').length, 1);
  });

  test('a server that is gone is named, with what to check', async (t) => {
    const { shop, sandbox } = await openShop(t);
    await sandbox.close();
    const { code, message } = await failureOf(shop.catalog.price('A-100'));
    assert.equal(code, 'unreachable');
    assert.ok(message.includes(sandbox.url) && message.includes('CORS'), message);
  });

  test('a wrong channel is not mistaken for an unknown SKU or an older ICM', async (t) => {
    const { sandbox } = await openShop(t);
    const { catalog } = new Shop({ url: sandbox.url, channel: 'Typo-Site' });
    const errors = await Promise.all([catalog.price('A-100'), catalog.product('B-200')].map(failureOf));
    assert.equal(errors[0], errors[1]);
    assert.match(errors[0].message, /no shop at WFS\/Typo-Site\/-/);
  });
});
