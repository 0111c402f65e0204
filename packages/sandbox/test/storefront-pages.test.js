import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startSandbox } from '@icm-elements/sandbox';

test('the PWA’s addresses open in the language and currency that they name', async (t) => {
  const sandbox = await startSandbox();
  t.after(() => sandbox.close());
  const open = (path) => fetch(`${sandbox.url}${path};lang=de_DE;currency=EUR`);
  assert.match(await (await open('/product/A-100')).text(), /Schwanenhalskessel[^]*74,00/);
  for (const path of ['/basket', '/product/a%3Bb%3Dc', '/product/A%2FB'])
    assert.equal((await open(path)).status, 200, path);
});
