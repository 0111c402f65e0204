import { setTimeout as sleep } from 'node:timers/promises';
import { leanFetch } from './lean-fetch.js';

const LATE_MS = 600;

/**
 * The last stretch to ICM. Some requests for an order fail for the kit here, and arrive later.
 * No client can guard against one that the shopper's next change overtakes, so such a change brings it in first. So does
 * the next press, on an ICM that would order a basket twice.
 * @param options.onValidated Called as ICM has validated the basket, before the kit hears of it.
 */
export function orderLine(random, { secondOrder }, { trace, onValidated }) {
  const underWay = new Set();
  const line = {
    lateRate: 0.15,
    late: 0,
    isBusy: () => underWay.size > 0,
    /** Resolves when no request for an order is on its way or running. */
    async clear() {
      while (underWay.size) await Promise.all([...underWay].map(({ hurry, ended }) => (hurry?.(), ended)));
    },
    async send(url, init) {
      const isValidation = url.endsWith('/validations');
      const isLook = !init.method || init.body === '{"calculated":true}';
      if (!isLook && !(isValidation && secondOrder !== 'duplicate')) await line.clear();
      if (init.method === 'POST' && url.includes('/orders?')) return sendOrder(url, init);
      const response = await leanFetch(url, init);
      if (isValidation) onValidated(init);
      return response;
    },
  };

  function sendOrder(url, init) {
    const request = {};
    const isLate = random() < line.lateRate;
    const hurried = new Promise((hurry) => (request.hurry = hurry));
    const start = isLate ? Promise.race([sleep(random() * LATE_MS), hurried]) : Promise.resolve();
    request.ended = start.then(() => leanFetch(url, init)).finally(() => underWay.delete(request));
    underWay.add(request);
    if (!isLate) return request.ended;
    line.late++;
    void request.ended.then(({ status }) => trace.push(`POST /orders ${status} (late)`));
    throw new TypeError('The connection broke');
  }

  return line;
}
