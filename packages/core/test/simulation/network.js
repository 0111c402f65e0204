import { setTimeout as sleep } from 'node:timers/promises';
import { leanFetch } from './lean-fetch.js';

const FAULTS = [
  () => new Response('Too Many Requests', { status: 429 }),
  () => new Response('<html><h1>Bad Gateway</h1></html>', { status: 502, headers: { 'content-type': 'text/html' } }),
  () => new Response('<html>Please sign in to the guest network</html>', { headers: { 'content-type': 'text/html' } }),
  () => new Response('', { status: 503 }),
  () => Response.json({ errors: [{ code: 'internal.error' }] }, { status: 500 }),
  () => Promise.reject(new TypeError('The connection broke')),
];

/**
 * A `fetch` to the real sandbox that delays, and so reorders, and fails both before and after ICM has acted.
 * @param options.delicate Writes to these addresses are rare and matter most, so they fail four times as often.
 * @param options.send Takes the requests that get through.
 */
export function faultyNetwork(random, { faultRate, delicate, trace, send = leanFetch }) {
  const network = {
    faultRate,
    isOffline: false,
    faults: 0,
    async fetch(url, init) {
      const [delayBefore, delayAfter, strike, isLost, kind] = Array.from({ length: 5 }, random);
      const rate = network.faultRate * (init.method && delicate.test(url) ? 4 : 1);
      const fault = strike < rate && FAULTS[Math.floor(kind * FAULTS.length)];
      await sleep(delayBefore * 30);
      if (network.isOffline) throw new TypeError('Offline');
      if (fault) network.faults++;
      if (fault && isLost < 0.5) return fault();
      const response = await send(url, init);
      const resource = url.split(/cur=USD|\/-\//)[1]?.split('?')[0];
      const body = String(init.body ?? '').slice(0, 80);
      trace.push(`${init.method ?? 'GET'} ${resource} ${response.status}${fault ? ' (lost)' : ''} ${body}`);
      await sleep(delayAfter * 30);
      if (network.isOffline) throw new TypeError('Offline');
      return fault ? fault() : response;
    },
  };
  return network;
}
