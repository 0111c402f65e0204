import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { listen, price, textOf, withoutShadowRoots } from '../../server/test/helpers.js';
import { renderCommand } from '../dist/render-command.js';
import { openSandbox, run, scratchFolder, startServe } from './helpers.js';

const PAGE = `<p>\xfc ${price('A-100')}\r\n`;

test('render reads a file or standard input, with flags or ICM_* variables', async (t) => {
  const { sandbox, shop } = await openSandbox(t);
  const file = join(scratchFolder(t), 'page.html');
  writeFileSync(file, PAGE, 'latin1');
  const env = { ICM_URL: sandbox.url, ICM_CHANNEL: sandbox.channel };
  for (const { status, stdout, stderr } of [
    await run(['render', file, ...shop]),
    await run(['render'], { input: PAGE, env }),
  ]) {
    assert.deepEqual([status, stderr, textOf(stdout), withoutShadowRoots(stdout)], [0, '', 'ü $79.00', PAGE]);
  }
});

test('render names what is wrong, and loses no page', async (t) => {
  const { sandbox, shop } = await openSandbox(t);
  sandbox.fail({ mode: 'hang' });
  const cases = [
    [['render', 'nope.html', ...shop], /no file or folder nope\.html/],
    [['render', ...shop, '--deadline', '100'], /not rendered.*deadline/, PAGE],
    [['render', ...shop, '--max-bytes', '10'], /not rendered.*larger than 10 bytes/, PAGE],
  ];
  for (const [args, message, output = ''] of cases) {
    const { status, stdout, stderr } = await run(args, { input: PAGE });
    assert.deepEqual([status, stdout], [1, output]);
    assert.match(stderr, message);
  }
  // These end as a missing file does, so they need no process of their own.
  for (const [args, message] of [
    [['.', ...shop], /is a folder\. Add --out/],
    [['--url', sandbox.url], /Missing setting: channel\. Set --channel or ICM_CHANNEL/],
    [[...shop, '--max-bytes', '-1'], /max-bytes is -1/],
  ])
    await assert.rejects(renderCommand().exitOverride().parseAsync(args, { from: 'user' }), message);
});

test('render --out does a whole site, and copies what it cannot render', async (t) => {
  const { shop } = await openSandbox(t);
  const site = scratchFolder(t);
  const files = {
    'index.html': PAGE,
    'p/B-200/index.html': '<icm-product sku-from="/p/:sku"><icm-product-sku>',
    'deep.htm': PAGE + '<b>'.repeat(300),
    'logo.png': '\x89\0',
  };
  mkdirSync(join(site, 'p/B-200'), { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(site, name), content, 'latin1');
  const out = join(site, 'out');
  const read = (name) => readFileSync(join(out, name), 'latin1');

  const { status, stderr } = await run(['render', site, '--out', out, '--page-url', 'https://blog.example', ...shop]);
  assert.equal(status, 1);
  assert.match(
    stderr,
    /\[\d\/3\] deep\.htm: failed\. The page nests[^]*2 rendered, 0 unchanged, 1 failed, 1 other files/,
  );
  assert.deepEqual([textOf(read('index.html')), textOf(read('p/B-200/index.html'))], ['ü $79.00', 'B-200']);
  assert.deepEqual([read('deep.htm'), read('logo.png')], [files['deep.htm'], files['logo.png']]);

  await run(['render', join(site, 'index.html'), '--out', join(site, 'one.html'), ...shop]);
  assert.equal(textOf(readFileSync(join(site, 'one.html'), 'latin1')), 'ü $79.00');

  const before = read('index.html');
  assert.match((await run(['render', out, '--out', out, ...shop])).stderr, /0 rendered, 2 unchanged/);
  assert.deepEqual(
    [read('index.html'), readdirSync(out).sort()],
    [before, ['deep.htm', 'index.html', 'logo.png', 'p']],
  );
});

test('serve takes its settings from the environment, and answers what it has begun before it ends', async (t) => {
  const { sandbox } = await openSandbox(t, { latency: 300 });
  const { child, url } = await startServe(t, sandbox, { ICM_DEPLOY_URL: 'https://cdn.example/kit' });
  assert.match(
    await (await fetch(`${url}/fragment/script`)).text(),
    /src="https:\/\/cdn\.example\/kit\/icm-elements\.js"/,
  );
  const pending = fetch(`${url}/render`, { method: 'POST', body: price('A-100') });
  while (!sandbox.requests.length) await sleep(10);
  const exit = once(child, 'exit');
  child.kill('SIGTERM');
  assert.equal(textOf(await (await pending).text()), '$79.00');
  assert.deepEqual(await exit, [0, null]);
});

test('render names the cause where a file may be misread', async (t) => {
  const { shop } = await openSandbox(t);
  const site = scratchFolder(t);
  const odd = price('Ü-é#1?');
  const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
  const latin1 = (text) => Buffer.from(text, 'latin1');
  const files = {
    stray: [
      bytes('<meta charset="utf-8">\r\n', [0xeb], odd),
      /rendered\n.*Line 2 has a byte that is not UTF-8 \(0xEB\)/,
    ],
    undeclared: [bytes([0xeb], odd), /rendered\n.*Line 1 has a byte that is not UTF-8/],
    guessed: [latin1(`\n${odd}`), /rendered\n.*Line 2: the page declares no charset/],
    late: [latin1(`<!--${' '.repeat(2000)}--><meta charset="windows-1252">${odd}`), /rendered\n(?! )/],
    mislabelled: [bytes('<meta charset="iso-8859-1">ü', price('A-100')), /rendered\n.*bytes look like UTF-8/],
    wide: [Buffer.from(odd, 'utf16le'), /unchanged\n.*UTF-16 without a byte-order mark/],
    widest: [
      bytes(
        [0xff, 0xfe, 0, 0],
        [...odd]
          .map((each) => `${each}\0\0\0`)
          .join('')
          .replace(/[Üé]/g, 'a'),
      ),
      /unchanged\n.*UTF-32/,
    ],
    packed: [gzipSync(odd), /unchanged\n.*compressed/],
    pasted: [odd.replace(' ', '\xa0'), /unchanged\n.*Line 1: a tag has a no-break space/],
    empty: ['', /unchanged\n.*is empty/],
  };
  for (const [name, [content]] of Object.entries(files)) writeFileSync(join(site, `${name}.html`), content);
  const { status, stderr } = await run(['render', site, '--out', site, ...shop]);
  assert.equal(status, 0);
  for (const [name, [, report]] of Object.entries(files))
    assert.match(stderr, new RegExp(`${name}.html: ${report.source}`));
  for (const name of ['stray', 'undeclared', 'guessed', 'late'])
    assert.match(textOf(readFileSync(join(site, `${name}.html`), 'latin1')), /\$\d+\.\d\d$/);
});

test('serve gives the site the visitor’s Host only when told to', async (t) => {
  const { sandbox } = await openSandbox(t);
  const site = await listen(t, ({ headers }, response) => response.end(`http://${headers.host}`));
  for (const value of ['true', 'false']) {
    const { url } = await startServe(t, sandbox, { ICM_UPSTREAM: site.url, ICM_PRESERVE_HOST: value });
    assert.equal(await (await fetch(url)).text(), value === 'true' ? url : site.url);
  }
});
