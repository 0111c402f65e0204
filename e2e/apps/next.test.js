// The guide's recipe in a real Next.js app, with the packed kit.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, before, test } from 'node:test';
import { startSandbox } from '@icm-elements/sandbox';
import { eventually, freePort, linesIn, newVisitor, shows } from '../helpers.js';
import { createProject, run } from './project.js';

const PACKAGES = ['next@16', 'react@19', 'react-dom@19', '@types/react@19', '@types/node@20', 'typescript@6.0'];
const SOURCES = 'e2e/apps/next';

const sandbox = await startSandbox();
after(() => sandbox.close());
const env = {
  NEXT_TELEMETRY_DISABLED: '1',
  NEXT_PUBLIC_ICM_URL: sandbox.url,
  NEXT_PUBLIC_ICM_CHANNEL: sandbox.channel,
};

const app = await createProject(after, PACKAGES);
const packed = await run('.', 'npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', app]);
await run(app, 'npm', ['install', '--prefer-offline', '--no-audit', `./${packed.trim().split('\n').pop()}`]);
cpSync(SOURCES, app, { recursive: true });
const next = join(app, 'node_modules/.bin/next');

async function startNext() {
  const port = await freePort();
  const server = spawn(next, ['start', '--hostname', '127.0.0.1', '--port', port], {
    cwd: app,
    env: { ...process.env, ...env },
    stdio: 'ignore',
  });
  const url = `http://127.0.0.1:${port}`;
  await eventually(() => fetch(url));
  return { url, stop: () => (server.kill('SIGKILL'), once(server, 'exit')) };
}

test('the guide shows the app’s own files', () => {
  const guide = readFileSync('docs/guides/app-developers.md', 'utf8');
  for (const file of ['app/icm-elements.tsx', 'app/layout.tsx', 'app/list/page.tsx', 'app/basket-count.tsx'])
    assert.ok(guide.includes(`// ${file}\n${readFileSync(join(SOURCES, file), 'utf8')}\`\`\``), file);
});

for (const bundler of ['turbopack', 'webpack']) {
  describe(`built with ${bundler}`, () => {
    let server;
    before(async () => {
      await run(app, next, ['build', `--${bundler}`], env);
      server = await startNext();
    });
    after(() => server?.stop());

    async function visit(t, path) {
      sandbox.reset();
      const visitor = await newVisitor(t);
      await visitor.context.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }));
      await visitor.page.goto(server.url + path);
      return visitor;
    }

    const addButtons = (page) => page.getByRole('button', { name: /^Add to cart/ });

    test('a shopper buys on one page, follows a link, and buys from a list’s template', async (t) => {
      const { page, problems } = await visit(t, '/');
      await shows(page, 'span[part=price]', '$79.00');
      await addButtons(page).click();
      await page.getByRole('button', { name: 'Cart 2' }).waitFor();
      await page.evaluate(() => (window.isSameDocument = true));
      await page.getByRole('link', { name: 'More products' }).click();
      await shows(page, 'icm-product-list span[part=price]', '$24.00', '$36.00');
      await addButtons(page).last().click();
      await page.getByRole('button', { name: 'Cart 3' }).waitFor();
      assert.equal(await page.evaluate(() => window.isSameDocument), true);
      assert.deepEqual([linesIn(sandbox), problems], [[['2 A-100', '1 D-400']], []]);
    });

    test('a static page with a list’s template hydrates', async (t) => {
      const { page, problems } = await visit(t, '/list');
      await shows(page, 'span[part=price]', '$24.00', '$36.00');
      await addButtons(page).first().click();
      await page.getByRole('button', { name: 'Cart 1' }).waitFor();
      assert.deepEqual([linesIn(sandbox), problems], [[['1 B-200']], []]);
    });

    test('a streamed list hydrates after it has its tiles, and React hears its events', async (t) => {
      const { page, problems } = await visit(t, '/late');
      await shows(page, 'span[part=price]', '$24.00', '$36.00');
      await page.locator('html[data-hydrated]').waitFor();
      await addButtons(page).first().click();
      await shows(page, 'output', '1');
      assert.deepEqual([linesIn(sandbox), problems], [[['1 B-200']], []]);
    });
  });
}
