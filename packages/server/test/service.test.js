import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { elementsIn, openService, price, textOf } from './helpers.js';

const post = (body, type = 'text/html') => ({ method: 'POST', body, headers: { 'content-type': type } });

test('POST /render renders the body, in its charset and the asked market', async (t) => {
  const { ask, service } = await openService(t);
  assert.match(service.url, /^http:\/\/127\.0\.0\.1:/);
  const body = Buffer.from(`ü ${price('A-100')}`, 'latin1');
  const response = await ask('/render?locale=de-DE&currency=EUR', post(body, 'text/html; charset=ISO-8859-1'));
  assert.equal(response.headers.get('content-type'), 'text/html; charset=ISO-8859-1');
  assert.equal(response.headers.get('x-icm-render'), 'rendered');
  assert.match(textOf(Buffer.from(await response.arrayBuffer()).toString('latin1')), /^ü \d\d,\d\d €$/);
});

test('a bad request is told its cause', async (t) => {
  const { ask } = await openService(t, { maxBytes: 5000 });
  const streamed = { ...post(ReadableStream.from([Buffer.alloc(4000), Buffer.alloc(4000)])), duplex: 'half' };
  for (const [path, init, status, message] of [
    ['/render', post(' '.repeat(6000)), 413, /larger than 5000 bytes/],
    ['/render', streamed, 413, /larger than 5000 bytes/],
    ['/render', post(price('A') + '<b>'.repeat(300)), 422, /deep/],
    ['/render', post('{}', 'application/json'), 415, /HTML itself/],
    ['/render', { ...post(''), headers: { 'content-encoding': 'gzip' } }, 415, /not compressed/],
    ['/render', {}, 405, /POST/],
    ['/render?url=http://127.0.0.1:1', post(''), 400, /Unknown parameter "url"/],
    ['/render?currency=euros', post(''), 400, /currency is "euros"/],
    ['/render?page-url=/p', post(''), 400, /whole address/],
    ['/fragment/nope', {}, 404, /no fragment "nope"/],
    ['/fragment/shop?url=http://127.0.0.1:1', {}, 404, /no fragment/],
    ['/fragment/product-card?sku=A&onclick=x', {}, 400, /Unknown parameter "onclick". Use any of .*sku/],
    ['/chunks/..%2F..%2Fpackage.json', {}, 404, /Not Found/],
  ]) {
    const response = await ask(path, init);
    assert.deepEqual([path, response.status], [path, status]);
    assert.match(await response.text(), message);
    assert.equal(response.headers.get('connection') === 'close', status === 413);
  }
});

test('a fragment is cacheable ASCII, the same for every shopper', async (t) => {
  const { ask, sandbox } = await openService(t);
  const path = '/fragment/product-card?sku=A-100&with-quantity&locale=de_DE&currency=EUR';
  const first = await ask(path);
  const html = await first.text();
  assert.match(html, /^<icm-shop locale="de_DE" currency="EUR">[ -~]*$/);
  assert.match(textOf(html), /€ .*In den Warenkorb/);
  assert.match(first.headers.get('cache-control'), /^public, max-age=60/);
  const token = sandbox.tokenFor('business@example.com');
  const headers = {
    cookie: `apiToken=${encodeURIComponent(JSON.stringify({ apiToken: token, type: 'user' }))}`,
    'authentication-token': token,
  };
  assert.equal(await (await ask(path, { headers })).text(), html);
  assert.equal((await ask(path, { headers: { 'if-none-match': first.headers.get('etag') } })).status, 304);

  const label = '"><script>ü</script>';
  const [button] = elementsIn(
    await (await ask(`/_icm/fragment/add-to-cart?sku=A-100&label=${encodeURIComponent(label)}`)).text(),
  );
  assert.equal(button.attrs[1].value, label);
});

test('what could not be rendered comes back bare, and not to be cached', async (t) => {
  const { ask, sandbox, log } = await openService(t, { deadline: 100 });
  sandbox.fail({ mode: 'hang' });
  for (const response of [await ask('/fragment/product-price?sku=A-100'), await ask('/render', post(price('A-100')))]) {
    assert.deepEqual(
      [response.status, response.headers.get('cache-control'), await response.text()],
      [200, 'no-store', price('A-100')],
    );
  }
  assert.deepEqual(
    log.filter(({ msg }) => msg === 'page').map(({ level, outcome }) => `${level} ${outcome}`),
    ['warn failed', 'warn failed'],
  );
});

test('it serves the script files, and a tag with its settings and deploy URL', async (t) => {
  const { ask, sandbox } = await openService(t, {
    deployUrl: 'https://cdn.example/kit/',
    productUrl: '/p?a=1&sku={sku}',
    checkout: 'inline',
    termsUrl: '/terms',
  });
  assert.equal(
    await (await ask('/fragment/script?locale=de_DE')).text(),
    `<script defer src="https://cdn.example/kit/icm-elements.js" data-url="${sandbox.url}" data-channel="Demo-Site" data-locale="de_DE" data-product-url="/p?a=1&amp;sku={sku}" data-checkout="inline" data-terms-url="/terms"></script>`,
  );
  const script = await ask('/icm-elements.js');
  assert.match(script.headers.get('content-type'), /^text\/javascript/);
  const [chunk] = readdirSync('dist/chunks');
  assert.match((await ask(`/chunks/${chunk}`)).headers.get('cache-control'), /immutable/);
});

test('it is ready once it has reached ICM, and counts its work', async (t) => {
  const { ask, sandbox } = await openService(t, {}, { maintenance: true });
  assert.equal((await ask('/healthz')).status, 200);
  const early = await ask('/readyz');
  assert.deepEqual([early.status, /maintenance/.test(await early.text())], [503, true]);
  sandbox.configure({ maintenance: false });
  assert.equal((await ask('/readyz')).status, 200);
  for (let count = 0; count < 2; count++) await ask('/fragment/product-price?sku=A-100');
  const metrics = await (await ask('/metrics')).text();
  assert.match(metrics, /^icm_pages_total\{route="fragment",outcome="rendered"\} 2$/m);
  assert.match(metrics, /^icm_requests_total\{status="200"\} 2$/m);
  assert.match(metrics, /^icm_cache_lookups_total\{result="hit"\} 3$/m);
});

test('closing finishes the requests under way', async (t) => {
  const { ask, service, sandbox } = await openService(t, {}, { latency: 300 });
  const pending = ask('/fragment/product-price?sku=A-100');
  while (!sandbox.requests.length) await sleep(10);
  await service.close();
  assert.equal(textOf(await (await pending).text()), '$79.00');
  await assert.rejects(ask('/healthz'));
});
