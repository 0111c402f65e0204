import assert from 'node:assert/strict';
import { test } from 'node:test';
import zlib from 'node:zlib';
import { price, textOf } from './helpers.js';
import { HTML, openProxy, openScriptedProxy, PAGE } from './proxy-helpers.js';

const MODIFIED = 'Mon, 01 Jan 2024 00:00:00 GMT';
const PLAIN = '<!doctype html><p>Hello, world';

/** As a static file server answers. */
function serveFiles({ url, headers }, response) {
  const body = url === '/plain' ? PLAIN : PAGE;
  const about = { ...HTML, 'last-modified': MODIFIED, 'accept-ranges': 'bytes' };
  if (headers['if-none-match'] || headers['if-modified-since']) return response.writeHead(304, { etag: '"1"' }).end();
  if (headers.range === 'bytes=500-') return response.writeHead(416).end();
  if (headers.range)
    return response.writeHead(206, { ...about, 'content-range': `bytes 0-8/${body.length}` }).end(body.slice(0, 9));
  response.writeHead(200, { ...about, 'content-length': body.length }).end(body);
}

test('HEAD has the headers of GET', async (t) => {
  const { get } = await openProxy(t, serveFiles);
  for (const [path, etag] of [['/'], ['/plain', '"1"']]) {
    const [head, whole] = [await get(path, { method: 'HEAD' }), await get(path)];
    assert.deepEqual({ ...head.headers, date: '' }, { ...whole.headers, date: '' });
    assert.deepEqual([Number(head.headers['content-length']), head.headers.etag], [whole.body.length, etag]);
  }
});

test('a range or a condition never speaks of the unrendered page', async (t) => {
  const later = { 'if-modified-since': new Date().toUTCString() };
  for (const [headers, plainStatus, isSeen] of [
    [{ range: 'bytes=0-8' }, 206],
    [{ range: 'bytes=500-' }, 416],
    [later, 304],
    [{ 'if-none-match': '"1"' }, 304, true],
  ]) {
    const { get } = await openProxy(t, serveFiles);
    if (isSeen) await get('/');
    const page = await get('/', { headers });
    assert.deepEqual(
      [page.status, textOf(String(page.body)), page.headers['accept-ranges']],
      [200, '$79.00', undefined],
    );
    const plain = await get('/plain', { headers });
    assert.deepEqual([plain.status, String(plain.body)], [plainStatus, plainStatus === 206 ? '<!doctype' : '']);
  }
});

test('what is no page is asked for once', async (t) => {
  const { get, site } = await openProxy(t, ({ headers }, response) =>
    response
      .writeHead(headers.range ? 206 : headers['if-none-match'] ? 304 : 200, { 'content-type': 'video/mp4' })
      .end(),
  );
  for (const init of [{ method: 'HEAD' }, { headers: { range: 'bytes=0-' } }, { headers: { 'if-none-match': '"1"' } }])
    await get('/', init);
  assert.equal(site.requests.length, 3);
});

test('no cache may keep a price for longer than cache-ttl', async (t) => {
  const { answer } = await openScriptedProxy(t, { cacheTtl: 90 });
  const control = (value) => ({ 'cache-control': value });
  const inAYear = new Date(Date.now() + 31_536_000_000);
  for (const [given, expected] of [
    [control('s-maxage=31536000, stale-while-revalidate=86400'), control('s-maxage=90, stale-while-revalidate=90')],
    [control('public, Max-Age="999", immutable, stale-if-error=999'), control('public, Max-Age=90, stale-if-error=90')],
    [control(['max-age=10', 's-maxage=999']), control('max-age=10, s-maxage=90')],
    [control('private="a, b", max-age=999'), control('private="a, b", max-age=90')],
    [control('no-store'), control('no-store')],
    [control('private'), control('private, no-cache')],
    [control('public'), control('public, max-age=90')],
    [{}, control('no-cache')],
    [
      { ...control('max-age=1000'), age: '970' },
      { ...control('max-age=30'), age: undefined },
    ],
    [{ expires: inAYear.toUTCString() }, { ...control('max-age=90'), expires: undefined }],
    [{ expires: '0' }, control('max-age=0')],
    [{ 'cdn-cache-control': 'max-age=999' }, { 'cdn-cache-control': 'max-age=90' }],
    [{ 'cloudflare-cdn-cache-control': 'max-age=999' }, { 'cloudflare-cdn-cache-control': 'max-age=90' }],
    [
      { 'surrogate-control': 'max-age=999+999;a, content="ESI/1.0"' },
      { 'surrogate-control': 'max-age=90;a, content="ESI/1.0"' },
    ],
    [{ 'edge-control': '!no-store, cache-maxage=7d' }, { 'edge-control': '!no-store, cache-maxage=90s' }],
    [{ 'x-accel-expires': `@${Math.round(inAYear / 1000)}` }, { 'x-accel-expires': '90' }],
    [{ 'repr-digest': 'sha-256=:AA==:' }, { 'repr-digest': undefined }],
  ]) {
    const { headers } = await answer(given);
    assert.deepEqual(Object.fromEntries(Object.keys(expected).map((name) => [name, headers[name]])), expected);
  }
  assert.equal((await answer(control('s-maxage=999'), { body: PLAIN })).headers['cache-control'], 's-maxage=999');
});

test('no CDN keeps a page that failed', async (t) => {
  const { answer, sandbox } = await openScriptedProxy(t);
  sandbox.fail({ status: 403 });
  const { headers } = await answer({
    'netlify-cdn-cache-control': 'max-age=999',
    'surrogate-control': 'max-age=999, content="ESI/1.0"',
  });
  assert.deepEqual(
    [headers['cache-control'], headers['netlify-cdn-cache-control'], headers['surrogate-control']],
    ['no-store', undefined, 'no-store, content="ESI/1.0"'],
  );
});

test('it reads each coding that it lets the site use, and writes one that the visitor takes', async (t) => {
  const { answer, site, log } = await openScriptedProxy(t);
  const decoders = { gzip: zlib.gunzipSync, br: zlib.brotliDecompressSync, deflate: zlib.inflateSync };
  for (const [coding, body, offered, passedOn, expected] of [
    ['GZIP', zlib.gzipSync(PAGE), 'gzip, br, zstd, dcb', 'gzip, br', 'gzip'],
    ['x-gzip', zlib.gzipSync(PAGE), 'GZIP;q=0.5', 'GZIP;q=0.5', 'gzip'],
    ['br', zlib.brotliCompressSync(PAGE), 'gzip; q=0, br', 'gzip; q=0, br', 'br'],
    ['deflate', zlib.deflateRawSync(PAGE), 'deflate', 'deflate', 'deflate'],
    ['gzip, br', zlib.brotliCompressSync(zlib.gzipSync(PAGE)), '*', 'gzip, br, deflate', 'gzip'],
    ['gzip', zlib.gzipSync(PAGE), 'zstd', 'identity'],
  ]) {
    const page = await answer(
      { 'content-encoding': coding, vary: 'Cookie' },
      { body, ask: { 'accept-encoding': offered } },
    );
    assert.deepEqual(
      [site.requests.at(-1).headers['accept-encoding'], page.headers['content-encoding'], page.headers.vary],
      [passedOn, expected, 'Cookie, Accept-Encoding'],
    );
    assert.equal(textOf(String(expected ? decoders[expected](page.body) : page.body)), '$79.00');
  }
  assert.equal(String((await answer({ 'content-encoding': 'zstd' }, { body: 'packed' })).body), 'packed');
  assert.match(log.at(-1).error, /encoded as zstd/);
});

test('either side may forbid a change', async (t) => {
  const { answer } = await openScriptedProxy(t);
  const forbidding = { 'cache-control': 'max-age=0, No-Transform' };
  assert.equal(String((await answer(forbidding)).body), PAGE);
  assert.equal(String((await answer({}, { ask: forbidding })).body), PAGE);
});

test('styles pass every policy of the page, or the page is left alone', async (t) => {
  const { answer, log } = await openScriptedProxy(t);
  const meta = (policy) => `<meta content="${policy}" HTTP-EQUIV="content-security-POLICY">`;
  const header = (policy) => ({ 'content-security-policy': policy });
  for (const [headers, head, expected] of [
    [{}, meta("default-src 'self'")],
    [{}, meta('style-src &#39;nonce-abc&#39;'), '<style nonce="abc">'],
    [{}, meta("style-src 'unsafe-inline'") + meta("style-src-elem 'none'")],
    [{}, `<body>${meta("style-src 'none'")}`, '<style>'],
    [{}, `<!-- ${meta("style-src 'none'")} -->`, '<style>'],
    [header("style-src 'nonce-a'"), meta("style-src 'nonce-b'")],
    [header("style-src 'nonce-a' 'nonce-b'"), meta("style-src 'nonce-b'"), '<style nonce="b">'],
    [header("style-src 'unsafe-inline'"), meta("style-src 'nonce-b'"), '<style nonce="b">'],
    [header(["img-src 'self'", "STYLE-SRC\t'self'"]), ''],
    [header("style-src 'unsafe-inline' 'sha256-AA=='"), ''],
    [header("default-src 'none'; style-src 'UNSAFE-INLINE'; style-src 'none'"), '', '<style>'],
    [header("script-src 'nonce-a'"), '', '<style>'],
    [{ 'content-security-policy-report-only': "style-src 'nonce-r'" }, '', '<style nonce="r">'],
    [{ 'content-security-policy-report-only': "style-src 'none'" }, '', '<style>'],
  ]) {
    const body = `<!doctype html>${head}${price('A-100')}`;
    const html = String((await answer(headers, { body })).body);
    assert.equal(/<style[^>]*>/.exec(html)?.[0] ?? html, expected ?? body);
  }
  assert.match(log.find(({ warning }) => warning).warning, /Content Security Policy allows no inline style/);
});
