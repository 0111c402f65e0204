import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { test } from 'node:test';
import { brotliCompressSync, gunzipSync, gzipSync } from 'node:zlib';
import { listen, textOf, withoutShadowRoots } from './helpers.js';
import { HTML, openProxy, PAGE } from './proxy-helpers.js';

test('it renders pages, compressed or not, and keeps their status and cookies', async (t) => {
  const encoders = { identity: Buffer.from, gzip: gzipSync, br: brotliCompressSync };
  const { get, sandbox } = await openProxy(t, ({ url }, response) => {
    response
      .writeHead(404, { ...HTML, 'content-encoding': url.slice(1), 'set-cookie': ['a=1', 'b=2'] })
      .end(encoders[url.slice(1)](PAGE));
  });
  for (const encoding of Object.keys(encoders)) {
    const { status, headers, body } = await get(`/${encoding}`, {
      headers: { 'accept-encoding': 'gzip, br', cookie: 'apiToken=secret' },
    });
    const html = String(headers['content-encoding'] === 'gzip' ? gunzipSync(body) : body);
    assert.deepEqual([textOf(html), withoutShadowRoots(html)], ['$79.00', PAGE]);
    assert.deepEqual(
      [status, headers['set-cookie'], headers.etag, headers['cache-control']],
      [404, ['a=1', 'b=2'], undefined, 'max-age=60'],
    );
  }
  assert.doesNotMatch(JSON.stringify(sandbox.requests), /secret/);
});

test('all else passes through untouched', async (t) => {
  const noise = randomBytes(300_000);
  const answers = {
    '/image': [200, { 'content-type': 'image/png' }, noise],
    '/json': [200, { 'content-type': 'application/json' }, PAGE],
    '/plain-page': [200, { ...HTML, 'content-encoding': 'gzip' }, gzipSync('<p>Hello')],
    '/range': [206, { ...HTML, 'content-range': 'bytes 0-9/99' }, PAGE],
    '/download': [200, { ...HTML, 'content-disposition': 'attachment' }, PAGE],
    '/moved': [302, { location: 'https://elsewhere.example/' }, ''],
    '/large': [200, HTML, PAGE + ' '.repeat(300_000)],
    '/deep': [200, HTML, PAGE + '<b>'.repeat(300)],
    '/bomb': [200, { ...HTML, 'content-encoding': 'gzip' }, gzipSync(PAGE + ' '.repeat(5_000_000))],
    '/broken': [200, { ...HTML, 'content-encoding': 'gzip' }, PAGE],
    '/strict': [200, { ...HTML, 'content-security-policy': "default-src 'self'" }, PAGE],
    '/metrics': [200, {}, 'the site’s own'],
    '//a/../b%2f?x=%zz': [200, {}, 'as asked'],
  };
  const { get } = await openProxy(
    t,
    ({ url }, response) => response.writeHead(...answers[url].slice(0, 2)).end(answers[url][2]),
    { maxBytes: 100_000 },
  );
  for (const [path, [status, headers, body]] of Object.entries(answers)) {
    const answer = await get(path);
    assert.deepEqual([path, answer.status, answer.body.equals(Buffer.from(body))], [path, status, true]);
    for (const [name, value] of Object.entries(headers)) assert.equal(answer.headers[name], value);
  }
  assert.match(String((await get('/_icm/metrics')).body), /route="proxy",outcome="refused"\} 3/);
});

test('request bodies, streams and upgrades pass through', async (t) => {
  const { get, start, site } = await openProxy(t, (incoming, response) => {
    if (incoming.url === '/events')
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n');
    else incoming.pipe(response);
  });
  const body = randomBytes(200_000);
  assert.ok((await get('/echo', { method: 'PUT', body })).body.equals(body));
  assert.ok(
    (await get('/echo', { method: 'DELETE', body, headers: { 'transfer-encoding': 'chunked' } })).body.equals(body),
  );

  const [events] = await once(start('/events').end(), 'response');
  assert.equal(String(await once(events, 'data')), 'data: 1\n\n');
  events.destroy();

  site.server.on('upgrade', (_, socket) => {
    socket.write('HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: echo\r\n\r\n');
    socket.pipe(socket);
  });
  const [, socket] = await once(start('/', { headers: { connection: 'upgrade', upgrade: 'echo' } }).end(), 'upgrade');
  socket.write('ping');
  assert.equal(String(await once(socket, 'data')), 'ping');
  socket.destroy();
});

test('styles take the nonce of the page’s policy, and sku-from its address', async (t) => {
  const { get } = await openProxy(t, (_, response) =>
    response
      .writeHead(200, { ...HTML, 'content-security-policy': "style-src 'nonce-abc'" })
      .end('<icm-product sku-from="?sku"><icm-product-sku>'),
  );
  const html = String((await get('/p?sku=B-200')).body);
  assert.equal(textOf(html), 'B-200');
  assert.deepEqual(html.match(/<style[^>]*>/g), ['<style nonce="abc">', '<style nonce="abc">']);
});

test('without ICM the page comes back as it was, but not to be cached', async (t) => {
  const { get, sandbox } = await openProxy(t, (_, response) => response.writeHead(200, HTML).end(PAGE), {
    deadline: 100,
  });
  sandbox.fail({ mode: 'hang' });
  const { status, headers, body } = await get('/');
  assert.deepEqual([status, headers['cache-control'], headers.etag, String(body)], [200, 'no-store', undefined, PAGE]);
});

test('no request leads it to another host, and a dead site is a 502', async (t) => {
  const other = await listen(t, (_, response) => response.end());
  const { get, site } = await openProxy(t, (_, response) => response.end('site'));
  const { host } = new URL(other.url);
  assert.equal((await get(`${other.url}/x`)).status, 400);
  for (const path of [`//${host}/x`, `/\\${host}/x`, `/@${host}`])
    assert.equal(String((await get(path, { headers: { host } })).body), 'site');
  assert.deepEqual(other.requests, []);
  site.server.close().closeAllConnections();
  assert.equal((await get('/')).status, 502);
});
