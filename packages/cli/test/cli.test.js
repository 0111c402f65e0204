import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { startSandbox } from '@icm-elements/sandbox';
import { BIN } from './helpers.js';

const run = (...args) => spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8', timeout: 20_000 });

test('sandbox serves with its flags, and ends cleanly on a signal', async (t) => {
  const flags = [
    '--port',
    '0',
    '--channel',
    'My-Site',
    '--products',
    '3',
    '--generation',
    '7.10',
    '--string-numbers',
    'false',
  ];
  const child = spawn(process.execPath, [BIN, 'sandbox', ...flags]);
  t.after(() => child.kill());
  const [url] = /http:\/\/localhost:\d+/.exec(await once(child.stdout, 'data'));
  const get = (path, accept = 'application/json') =>
    fetch(`${url}/INTERSHOP/rest/WFS/My-Site/-/${path}`, { headers: { accept } });

  assert.equal((await (await get('products/GEN-3')).json()).sku, 'GEN-3');
  assert.equal((await get('productprices?sku=A-100', 'application/vnd.intershop.pricing.v1+json')).status, 404);
  const { data } = await (await get('configurations', 'application/vnd.intershop.configuration.v1+json')).json();
  assert.equal(typeof data.basket.maxItemQuantity, 'number');

  child.kill('SIGTERM');
  assert.deepEqual(await once(child, 'exit'), [0, null]);
});

test('bad input fails with its cause and no stack trace', async (t) => {
  const taken = await startSandbox();
  t.after(() => taken.close());
  for (const [args, cause] of [
    [['sandbox', '--port', 'abc'], /--port.*must be a number/],
    [['sandbox', '--port', String(taken.port)], new RegExp(`${taken.port}.*in use`)],
    [['sandbox', '--port', '0', '--generation', '9'], /generation.*7\.10/],
    [['sandbox', '--port', '0', '--recorded', 'no-such-folder'], /no-such-folder/],
    [['sandbux'], /Did you mean sandbox/],
  ]) {
    const { status, stderr } = run(...args);
    assert.equal(status, 1, stderr);
    assert.match(stderr, cause);
    assert.doesNotMatch(stderr, /^\s+at /m);
  }
});
