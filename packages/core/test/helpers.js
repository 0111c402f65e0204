import { once } from 'node:events';
import { createServer } from 'node:http';
import { Shop } from '@icm-elements/core';
import { startSandbox } from '@icm-elements/sandbox';
import fc from 'fast-check';

fc.configureGlobal({ seed: 20261217, numRuns: 200 });

export const AWKWARD_SKUS = ['A/B', 'A+B', 'A B', '50%', 'Ü-é#1?', 'Q"<&>\'', '00042', 'a;b=c'];

export const usd = (value) => ({ value, currency: 'USD' });
export const generated = (count) => Array.from({ length: count }, (_, index) => `GEN-${index + 1}`);

/** A shop on a sandbox of its own, which ends with the test. */
export async function openShop(t, switches = {}, settings = {}, page = {}) {
  const sandbox = await startSandbox(switches);
  t.after(() => sandbox.close());
  const shop = new Shop({ url: sandbox.url, channel: sandbox.channel, ...settings }, page);
  const calls = (resource, method = 'GET') =>
    sandbox.requests.filter(
      (request) => request.method === method && new RegExp(`^${resource}$`).test(request.resource),
    );
  return { sandbox, shop, calls };
}

/** A shop on a server that gives answers which the sandbox has no switch for: `[status, body, headers]` by resource. */
export async function openScriptedShop(t, answers, settings = {}) {
  const requests = [];
  const server = createServer((request, response) => {
    const resource = request.url.split('?')[0].split('/').slice(6).join('/');
    requests.push(request.url);
    const answer = { configurations: [200, { data: {} }], ...answers }[resource] ?? [404, 'Not Found'];
    const [status, body, headers] = typeof answer === 'function' ? answer(request) : answer;
    response.writeHead(status, headers).end(typeof body === 'string' ? body : JSON.stringify(body));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return { requests, shop: new Shop({ url: `http://127.0.0.1:${server.address().port}`, channel: 'S', ...settings }) };
}

export const failureOf = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`Expected a failure, got ${JSON.stringify(value)}`)),
    (error) => error,
  );
