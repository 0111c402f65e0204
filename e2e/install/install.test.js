// Installs the committed state outside the checkout, in each way that users do.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { startSandbox } from '@icm-elements/sandbox';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { linesIn, newVisitor, openSite, serveDist, shows } from '../helpers.js';

const ROOT_NAMES = {
  elements: 'icm-elements',
  core: 'icm-elements/core',
  sandbox: 'icm-elements/sandbox',
  server: 'icm-elements/server',
  dist: 'icm-elements/dist',
};
const SCOPED_NAMES = {
  elements: '@icm-elements/elements',
  core: '@icm-elements/core',
  sandbox: '@icm-elements/sandbox',
  server: '@icm-elements/server',
  dist: '@icm-elements/elements/browser',
};

const PUBLISHED = ['core', 'elements', 'server', 'sandbox', 'cli'];
const APP_PACKAGES = [
  'vite@8',
  'react@19',
  'react-dom@19',
  '@types/react@19',
  '@types/react-dom@19',
  'vue@3',
  '@vitejs/plugin-vue@6',
  'vue-tsc@3',
  'typescript@6.0',
];

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

function pack(app, ...flags) {
  // The build has run already. Installing from git shows that it also runs by itself.
  run('.', 'npm', 'pack', '--ignore-scripts', '--pack-destination', app, ...flags);
  return readdirSync(app)
    .filter((name) => name.endsWith('.tgz'))
    .map((name) => `./${name}`);
}

const program = ({ elements, core, sandbox, server }) => `
  import { IcmProductPrice } from '${elements}';
  import '${elements}/define';
  import { Shop } from '${core}';
  import { startSandbox } from '${sandbox}';
  import { startService } from '${server}';

  const icm = await startSandbox();
  const price = await new Shop({ url: icm.url, channel: icm.channel }).catalog.price('A-100');
  const service = await startService({ url: icm.url, channel: icm.channel, deadline: 20000, logLevel: 'silent' });
  const fragment = await (await fetch(service.url + '/fragment/product-price?sku=B-200')).text();
  console.log(IcmProductPrice.name, price?.amount.value, fragment.includes('>$24.00<'));
  await service.close();
  await icm.close();

  export function neverRun() {
    document.createElement('icm-product-card').withQuantity = true;
    document.addEventListener('icm-basket-change', (event) => event.detail.count.toFixed());
    // @ts-expect-error: proves that the types are there, and not \`any\`
    return price?.amount.cents;
  }`;

async function bundle(input) {
  const { output } = await (
    await rollup({ input, plugins: [nodeResolve({ browser: true })] })
  ).generate({ format: 'es' });
  return output[0].code;
}

async function buyFromApp(t, folder) {
  const sandbox = await startSandbox();
  t.after(() => sandbox.close());
  const { page, problems } = await newVisitor(t);
  await page.goto(`${(await serveDist(t, { folder })).base}/index.html?url=${sandbox.url}`);
  await shows(page, 'span[part=price]', '$79.00');
  assert.equal(await page.getByRole('spinbutton').count(), 0);
  await page.getByRole('button', { name: /^Add to cart/ }).click();
  await shows(page, 'output, [part=count]', '2', '2');
  await page.getByRole('button', { name: 'Next product' }).click();
  await shows(page, 'span[part=price]', '$24.00');
  await page.getByRole('spinbutton').waitFor();
  assert.deepEqual([linesIn(sandbox), problems], [[['2 A-100']], []]);
}

for (const [way, names, sources] of [
  ['from git', ROOT_NAMES, () => [`git+${pathToFileURL('.')}`]],
  ['from the root’s tarball', ROOT_NAMES, (app) => pack(app)],
  [
    'from the packages’ tarballs',
    SCOPED_NAMES,
    (app) => pack(app, ...PUBLISHED.map((name) => `--workspace=packages/${name}`)),
  ],
]) {
  test(`installed ${way}`, async (t) => {
    const app = mkdtempSync(join(tmpdir(), 'icm-elements-'));
    t.after(() => rmSync(app, { recursive: true, force: true }));
    writeFileSync(join(app, 'package.json'), '{ "type": "module", "private": true }');
    run(app, 'npm', 'install', '--prefer-offline', '--no-audit', ...sources(app));

    await t.test('imports and types work', () => {
      writeFileSync(join(app, 'main.ts'), program(names));
      run(app, resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', '--target', 'es2022', 'main.ts');
      assert.equal(run(app, 'node', 'main.js'), 'IcmProductPrice 79 true\n');
    });

    await t.test('the command works', async (t) => {
      const child = spawn(join(app, 'node_modules/.bin/icm-elements'), ['sandbox', '--port', '0']);
      t.after(() => child.kill());
      const [url] = /http:\/\/localhost:\d+/.exec(await once(child.stdout, 'data'));
      assert.match(await (await fetch(url)).text(), /Gooseneck Kettle/);
    });

    await t.test('the command builds a script', async (t) => {
      run(
        app,
        join(app, 'node_modules/.bin/icm-elements'),
        'build',
        '-e',
        'product-price',
        '-o',
        'own/icm-elements.js',
      );
      const { page } = await openSite(
        t,
        ({ script }) => `${script}<icm-product-price sku="A-100"></icm-product-price>`,
        {
          cdn: { folder: join(app, 'own') },
        },
      );
      await shows(page, 'span[part=price]', '$79.00');
    });

    await t.test('the script-tag files work', async (t) => {
      const folder = join(app, 'node_modules', names.dist);
      const { page } = await openSite(t, ({ script }) => `${script}<icm-product-card sku="A-100"></icm-product-card>`, {
        cdn: { folder },
      });
      await shows(page, 'span[part=price]', '$79.00');
      assert.deepEqual(readdirSync(folder).sort(), [
        'allow-lists.json',
        'builder',
        'chunks',
        'handover.html',
        'icm-elements.all.js',
        'icm-elements.css',
        'icm-elements.js',
      ]);
    });

    await t.test(
      'each tarball has a README and the licence, and publint and are-the-types-wrong find nothing',
      { skip: way === 'from git' && 'There is no tarball.' },
      () => {
        for (const tarball of readdirSync(app).filter((name) => name.endsWith('.tgz'))) {
          assert.match(
            run(app, 'tar', '-tzf', tarball),
            /^(?=[^]*package\/README\.md$)(?=[^]*package\/LICENSE$)/m,
            tarball,
          );
          run(app, resolve('node_modules/.bin/publint'), 'run', '--strict', tarball);
          if (!tarball.includes('-cli-')) run(app, resolve('node_modules/.bin/attw'), '--profile', 'esm-only', tarball);
        }
      },
    );

    await t.test('one element bundles without the others', async (t) => {
      writeFileSync(
        join(app, 'page.js'),
        `import '${names.elements}/define/product-price'; import '${names.elements}';`,
      );
      const code = await bundle(join(app, 'page.js'));
      assert.doesNotMatch(code, /class (IcmBasket|IcmProductName|BasketStore)/);
      const markup = ({ sandbox }) =>
        `<icm-shop url="${sandbox.url}" channel="${sandbox.channel}"><icm-product-price sku="A-100"></icm-product-price></icm-shop>`;
      const { page } = await openSite(t, markup);
      await page.waitForLoadState();
      await page.addScriptTag({ content: code, type: 'module' });
      await shows(page, 'span[part=price]', '$79.00');
    });

    if (names !== SCOPED_NAMES) return;
    run(app, 'npm', 'install', '--prefer-offline', '--no-audit', ...APP_PACKAGES);
    for (const [framework, checker] of [
      ['react', 'tsc'],
      ['vue', 'vue-tsc'],
    ]) {
      await t.test(`a ${framework} app type-checks, builds and sells`, async (t) => {
        const folder = join(app, framework);
        cpSync(`e2e/install/apps/${framework}`, folder, { recursive: true });
        run(folder, join(app, 'node_modules/.bin', checker));
        run(folder, join(app, 'node_modules/.bin/vite'), 'build', '--base', './');
        await buyFromApp(t, join(folder, 'dist'));
      });
    }
  });
}
