// The shipped nginx and Varnish configurations, in Debian's servers, before two instances of the service.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { brotliCompressSync, gunzipSync, gzipSync } from 'node:zlib';
import { openSandbox, scratchFolder, startServe } from '../../packages/cli/test/helpers.js';
import { listen, textOf } from '../../packages/server/test/helpers.js';
import { clientOf } from '../../packages/server/test/proxy-helpers.js';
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

const sendUncached = (_, response, page) =>
  response.writeHead(200, { 'content-type': 'text/html', 'cache-control': 'no-store' }).end(page);

async function startFront(t, { file, include, command }, send = sendUncached) {
  const { sandbox } = await openSandbox(t, { products: PAGES + 1, latency: 10 });
  const instances = await Promise.all([1, 2].map(() => startServe(t, sandbox, { ICM_DEADLINE: '3000' })));
  const site = await listen(t, (request, response) => {
    const card = include(`/_icm/fragment/product-card?sku=GEN-${request.url.slice(1)}`);
    send(request, response, `<!doctype html><title>Site</title>${include('/_icm/fragment/script')}${card}`);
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
  return { sandbox, instances, site, url };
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

  test(`${name} fills pages whatever the browser accepts, lets no cache keep them, and passes WebSockets`, async (t) => {
    const { site, url } = await startFront(t, server, ({ headers, url: path }, response, page) => {
      const coding = ['br', 'gzip'].find((each) => headers['accept-encoding']?.includes(each));
      response.writeHead(200, {
        'content-type': path === '/logo' ? 'image/png' : 'text/html',
        'cache-control': 's-maxage=31536000',
        'last-modified': 'Mon, 01 Jan 2024 00:00:00 GMT',
        etag: '"1"',
        ...(coding && { 'content-encoding': coding }),
      });
      response.end({ br: brotliCompressSync, gzip: gzipSync }[coding]?.(page) ?? page);
    });
    const { get, start } = clientOf(url);
    for (const accepted of ['gzip, deflate, br, zstd', 'br']) {
      const since = { 'if-modified-since': new Date().toUTCString() };
      for (const [method, more] of [['GET'], ['GET', since], ['GET', { cookie: 'a=1' }], ['POST']]) {
        const { headers, body } = await get('/1', { method, headers: { 'accept-encoding': accepted, ...more } });
        assert.match(textOf(String(headers['content-encoding'] ? gunzipSync(body) : body)), /\$11\.99/);
        assert.deepEqual(
          [headers['cache-control'], headers.etag, headers['last-modified']],
          ['no-cache', undefined, undefined],
        );
      }
    }
    assert.equal((await get('/logo')).headers['cache-control'], 's-maxage=31536000');

    site.server.on('upgrade', (_, socket) => {
      socket.write('HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n');
      socket.on('error', () => {}).pipe(socket);
    });
    const offer = start('/', { headers: { connection: 'Upgrade', upgrade: 'websocket' } }).end();
    const [, socket] = await once(offer, 'upgrade');
    socket.write('ping');
    assert.equal(String(await once(socket, 'data')), 'ping');
    socket.destroy();
  });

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
