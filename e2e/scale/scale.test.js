// The shipped nginx and Varnish configurations, in Debian's servers, before two instances of the service.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { openSandbox, scratchFolder, startServe } from '../../packages/cli/test/helpers.js';
import { listen, textOf } from '../../packages/server/test/helpers.js';
import { ensureProgram } from '../../tools/test/debian.ts';
import { eventually, freePort, newVisitor, shows } from '../helpers.js';

const PAGES = 240;

const SERVERS = {
  nginx: {
    file: 'nginx.conf',
    include: (path) => `<!--# include virtual="${path}" -->`,
    command(folder, config, port) {
      const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
        (kind) => `${kind}_temp_path ${folder}/${kind};`,
      );
      const site = config.replace('listen 80;', `listen 127.0.0.1:${port};`).replace('/var/cache/nginx', folder);
      writeFileSync(
        join(folder, 'nginx.conf'),
        `daemon off; pid ${folder}/pid; events {} http { access_log off; ${paths.join('')}\n${site} }`,
      );
      return [
        ensureProgram('nginx', 'nginx-light'),
        ['-e', join(folder, 'error.log'), '-c', join(folder, 'nginx.conf')],
      ];
    },
  },
  Varnish: {
    file: 'varnish.vcl',
    include: (path) => `<esi:include src="${path}"/>`,
    command(folder, config, port) {
      writeFileSync(join(folder, 'site.vcl'), config);
      return [
        ensureProgram('varnishd', 'varnish'),
        [
          '-j',
          'none',
          '-F',
          '-T',
          'none',
          '-n',
          join(folder, 'work'),
          '-a',
          `127.0.0.1:${port}`,
          '-f',
          join(folder, 'site.vcl'),
        ],
      ];
    },
  },
};

async function pagesServedBy({ url }) {
  const metrics = await (await fetch(`${url}/metrics`)).text();
  return Number(/^icm_pages_total\{route="fragment",outcome="rendered"\} (\d+)/m.exec(metrics)?.[1] ?? 0);
}

async function startFront(t, { file, include, command }) {
  const { sandbox } = await openSandbox(t, { products: PAGES + 1, latency: 10 });
  const instances = await Promise.all([1, 2].map(() => startServe(t, sandbox, { ICM_DEADLINE: '3000' })));
  const site = await listen(t, ({ url }, response) => {
    const body = include('/_icm/fragment/script') + include(`/_icm/fragment/product-card?sku=GEN-${url.slice(1)}`);
    response
      .writeHead(200, { 'content-type': 'text/html', 'cache-control': 'no-store' })
      .end(`<!doctype html><title>Site</title>${body}`);
  });
  const addresses = { 3000: site.url, 8081: instances[0].url, 8082: instances[1].url };
  const config = readFileSync(`packages/server/deploy/${file}`, 'utf8').replace(
    /127\.0\.0\.1:(\d+)/g,
    (_, port) => new URL(addresses[port]).host,
  );
  const folder = scratchFolder(t);
  // nginx's workers run as another user.
  chmodSync(folder, 0o777);
  const port = await freePort();
  const server = spawn(...command(folder, config, port), { stdio: 'ignore' });
  t.after(() => server.kill());
  const url = `http://127.0.0.1:${port}`;
  await eventually(async () => assert.equal((await fetch(`${url}/_icm/icm-elements.js`)).status, 200));
  return { sandbox, instances, url };
}

for (const [name, server] of Object.entries(SERVERS)) {
  for (const signal of ['SIGTERM', 'SIGKILL']) {
    test(`${name} serves every page while one of two instances gets ${signal}`, async (t) => {
      const { instances, url } = await startFront(t, server);
      const [stopped, survivor] = instances;
      const exit = once(stopped.child, 'exit');
      let next = 1;
      async function shopper() {
        for (let number; (number = next++) <= PAGES;) {
          if (number === PAGES / 2) {
            assert.ok(
              (await pagesServedBy(stopped)) > 10 && (await pagesServedBy(survivor)) > 10,
              'Both share the work.',
            );
            stopped.child.kill(signal);
          }
          const response = await fetch(`${url}/${number}`);
          assert.equal(response.status, 200);
          assert.ok(textOf(await response.text()).includes(`$${number + 10}.99`), `Page ${number} lacks its price.`);
        }
      }
      await Promise.all(Array.from({ length: 8 }, shopper));
      await exit;
    });
  }

  test(`${name} caches what was rendered, but not what was not, and the page shops`, async (t) => {
    const { sandbox, instances, url } = await startFront(t, server);
    const read = async (init) => textOf(await (await fetch(`${url}/1`, init)).text());
    sandbox.fail({ resource: 'inventories', status: 403 });
    assert.equal(await read(), '');
    sandbox.clearFaults();
    for (const init of [{ method: 'POST', body: 'a=1' }, {}, { headers: { cookie: 'apiToken=1' } }])
      assert.match(await read(init), /\$11\.99/);
    assert.equal((await pagesServedBy(instances[0])) + (await pagesServedBy(instances[1])), 1);
    assert.doesNotMatch(await (await fetch(`${url}/_icm/metrics`)).text(), /icm_pages_total/);

    const { page } = await newVisitor(t);
    await page.goto(`${url}/1`);
    await page.getByRole('button', { name: /^Add to cart/ }).click();
    await shows(page, '[part=label]:has(svg)', 'Added');
  });
}
