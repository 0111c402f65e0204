import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openProxy, openScriptedProxy } from './proxy-helpers.js';

const VISITOR = { host: 'www.example.com' };

test('no header sends the visitor to the upstream, and other addresses stay', async (t) => {
  const { answer, site } = await openScriptedProxy(t);
  const { host, port } = new URL(site.url);
  for (const [name, given, expected = given, ask] of [
    ['location', `${site.url}/a?b=%2F#c`, '/a?b=%2F#c'],
    ['location', site.url.toUpperCase(), '/'],
    ['location', `${site.url}?a`, '/?a'],
    ['location', `//${host}/a`, '/a'],
    ['location', `http://localhost:${port}/a`, '/a'],
    ['location', `http://www.example.com:${port}/a`, '/a'],
    ['location', `${site.url}//other.example/`, '/.//other.example/'],
    ['location', `${site.url}/\\other.example/`, '/./\\other.example/'],
    ['location', `https://${host}/a`, 'https://www.example.com/a'],
    ['location', 'https://127.0.0.1/a', 'https://www.example.com/a'],
    ['location', `https://${host}/a`, '/a', { 'x-forwarded-proto': 'https, http' }],
    ['location', `https://${host}/a`, '/a', { forwarded: 'for=192.0.2.1;proto=https' }],
    ['location', `${site.url}/a`, '/a', { 'x-forwarded-host': 'other.example' }],
    ['location', `https://pay.example/?from=${site.url}`],
    ['location', `${site.url}@other.example/`],
    ['location', 'https://www.example.com/a'],
    ['location', '../a'],
    ['location', 'app://open'],
    ['content-location', `${site.url}/a.de`, '/a.de'],
    ['refresh', `5; URL='${site.url}/a'`, "5; URL='/a'"],
    ['refresh', `0;url=${site.url}/a`, '0;url=/a'],
    ['refresh', '30'],
    [
      'link',
      `<${site.url}/a,b>; rel=next, <//cdn.example/c>; rel=preload`,
      '</a,b>; rel=next, <//cdn.example/c>; rel=preload',
    ],
    ['set-cookie', 'a=1; Domain=127.0.0.1; Path=/x; HttpOnly', 'a=1; Path=/x; HttpOnly'],
    ['set-cookie', 'a=1; Domain=.example.com'],
  ]) {
    for (const [status, body] of [[302, ''], [201]]) {
      const { headers } = await answer({ [name]: given }, { status, body, ask: { ...VISITOR, ...ask } });
      assert.equal(String(headers[name]), expected);
    }
  }
  assert.equal((await answer({ 'alt-svc': 'h3=":8443"' })).headers['alt-svc'], undefined);
});

test('an upstream with a path is the visitor’s root, and cannot be left', async (t) => {
  const { answer, get, site } = await openScriptedProxy(t, { base: '/blog/' });
  for (const [name, given, expected] of [
    ['location', `${site.url}/blog/a`, '/a'],
    ['location', '/blog/a', '/a'],
    ['location', '/blog?a', '/?a'],
    ['location', '/blogs', '/blogs'],
    ['set-cookie', 'a=1; Path=/blog', 'a=1; Path=/'],
    ['set-cookie', 'a=1; path=/blog/admin; Secure', 'a=1; path=/admin; Secure'],
  ])
    assert.equal(String((await answer({ [name]: given })).headers[name]), expected);
  for (const path of ['/../a', '/%2E%2e/a', '/a/..%2f..%2fb', '/..;/a']) assert.equal((await get(path)).status, 400);
  assert.deepEqual([...new Set(site.requests.map(({ url }) => url))], ['/blog/']);
});

test('the site learns who asked, and by which name', async (t) => {
  for (const preserveHost of [false, true]) {
    const { get, site } = await openProxy(t, (_, response) => response.end(), { preserveHost });
    await get('/', { headers: { ...VISITOR, 'x-forwarded-for': '192.0.2.1' } });
    const { headers } = site.requests[0];
    assert.deepEqual(
      [headers.host, headers['x-forwarded-host'], headers['x-forwarded-for'], headers['x-forwarded-proto']],
      [preserveHost ? VISITOR.host : new URL(site.url).host, VISITOR.host, '192.0.2.1, 127.0.0.1', 'http'],
    );
  }
});
