import { setTimeout as sleep } from 'node:timers/promises';

const FAULTS = [
  () => new Response('Too Many Requests', { status: 429 }),
  () => new Response('<html><h1>Bad Gateway</h1></html>', { status: 502, headers: { 'content-type': 'text/html' } }),
  () => new Response('<html>Please sign in to the guest network</html>', { headers: { 'content-type': 'text/html' } }),
  () => new Response('', { status: 503 }),
  () => Response.json({ errors: [{ code: 'internal.error' }] }, { status: 500 }),
  () => Promise.reject(new TypeError('The connection broke')),
];

/** A `fetch` to the real sandbox that delays, and so reorders, and fails both before and after ICM has acted. */
export function faultyNetwork(random, onActed) {
  const network = {
    faultRate: 0.15,
    isOffline: false,
    faults: 0,
    async fetch(url, init) {
      const [delayBefore, delayAfter, strike, isLost, kind] = Array.from({ length: 5 }, random);
      // Merges are rare, and the most delicate.
      const fault =
        strike < network.faultRate * (url.endsWith('/merges') ? 4 : 1) && FAULTS[Math.floor(kind * FAULTS.length)];
      await sleep(delayBefore * 30);
      if (network.isOffline) throw new TypeError('Offline');
      if (fault) network.faults++;
      if (fault && isLost < 0.5) return fault();
      const response = await fetch(url, init);
      const text = await response.text();
      onActed(url, init, response.status);
      await sleep(delayAfter * 30);
      if (network.isOffline) throw new TypeError('Offline');
      return fault ? fault() : new Response(text || null, response);
    },
  };
  return network;
}
