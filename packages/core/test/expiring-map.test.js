import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ExpiringMap } from '../dist/util/expiring-map.js';

test('the catalogue’s cache keeps the latest entries, and none for too long', (t) => {
  let now = 0;
  t.mock.method(Date, 'now', () => now);
  const cache = new ExpiringMap(100, 1000);
  const keys = Array.from({ length: 1000 }, (_, index) => String(index));
  for (const key of keys) cache.set(key, key);
  const kept = keys.filter((key) => cache.get(key));
  assert.ok(kept.length >= 90 && kept.length <= 100, `${kept.length} kept`);
  assert.deepEqual(kept, keys.slice(-kept.length));
  now = 1000;
  assert.equal(cache.get('999'), undefined);
});
