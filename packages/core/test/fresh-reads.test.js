import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { FreshReads, mayBeReused } from '../dist/http/fresh-reads.js';
import './helpers.js';

const answer = (headers, body) => new Response(body, { headers });
const inAnHour = new Date(Date.now() + 3_600_000).toUTCString();

test('an answer counts as reusable unless its headers rule that out', () => {
  for (const [headers, expected] of [
    [{}, false],
    [{ 'cache-control': 'no-store, max-age=60', 'last-modified': inAnHour }, false],
    [{ 'cache-control': 'No-Cache, must-revalidate', expires: 'Thu, 01 Jan 1970 00:00:00 GMT' }, false],
    [{ 'cache-control': 'private, max-age=0', expires: '0' }, false],
    [{ 'cache-control': 'private, max-age=60' }, true],
    [{ 'cache-control': 'max-age="060"' }, true],
    [{ 'cache-control': 's-maxage=60' }, true],
    [{ 'cache-control': 'max-age=0, stale-while-revalidate=60' }, true],
    [{ 'cache-control': 'no-cache="set-cookie", max-age=60' }, true],
    [{ 'cache-control': 'no-cache', 'last-modified': inAnHour }, true],
    [{ expires: inAnHour }, true],
  ])
    assert.equal(mayBeReused(answer(headers)), expected, JSON.stringify(headers));
});

test('no read gets a cached answer, whatever the server allows from one to the next, and whoever filled the cache', () => {
  const step = fc.record({ url: fc.constantFrom('a', 'b'), isOurs: fc.boolean(), isCacheable: fc.boolean() });
  return fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 12 }), async (steps) => {
      const [reads, cache] = [new FreshReads(), new Map()];
      for (const [time, { url, isOurs, isCacheable }] of steps.entries()) {
        const send = async (mode) => {
          const fresh = [isCacheable ? { 'cache-control': 'max-age=60' } : {}, String(time)];
          if (mode === 'default' && cache.get(url)?.[0]['cache-control']) return answer(...cache.get(url));
          if (mode !== 'no-store') cache.set(url, fresh);
          return answer(...fresh);
        };
        if (isOurs) assert.equal(await (await reads.fetch(send, url)).text(), String(time));
        else await send('reload');
      }
    }),
  );
});

test('only a repeated read for one visitor is left to the browser, which then keeps its preflight', async () => {
  const [reads, modes] = [new FreshReads(), []];
  const read = (url) => reads.fetch(async (mode) => (modes.push(mode), answer({})), url);
  for (const url of ['a', 'a', 'b', 'a']) await read(url);
  reads.forget();
  await read('a');
  assert.deepEqual(modes, ['reload', 'default', 'reload', 'default', 'reload']);
});
