// Counts sequential round trips without a clock: it holds every answer, and lets them go in waves.
import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

const QUIET_MS = 100;
const MOST_WAVES = 40;

export class Gate {
  #held = [];
  #isShut = false;
  #servers = [];

  /** Puts the gate before a server, and resolves to its own address for it. The browser keeps its caches and preflights. */
  async before(target, headers = {}) {
    const server = createServer(async (request, response) => {
      if (this.#isShut) await new Promise((resume) => this.#held.push(resume));
      const passed = forward(target + request.url, { method: request.method, headers: request.headers }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, { ...answer.headers, ...headers })),
      );
      request.pipe(passed.on('error', () => response.destroy()));
    });
    this.#servers.push(server);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${server.address().port}`;
  }

  /** The waves from `act` until `isDone`. A busy machine can only add to them. */
  async count(page, act, isDone) {
    this.#isShut = true;
    await act();
    let waves = 0;
    for (let idle = 0; ;) {
      await this.#quiet(page);
      if (await isDone()) break;
      if (waves === MOST_WAVES || idle > 50) throw new Error(`The journey had not ended after ${waves} round trips.`);
      if (this.#held.length) waves++;
      else idle++;
      this.#release();
    }
    this.#isShut = false;
    this.#release();
    return waves;
  }

  close() {
    for (const server of this.#servers) server.close().closeAllConnections();
  }

  #release() {
    for (const resume of this.#held.splice(0)) resume();
  }

  async #quiet(page) {
    for (let before = -1; before !== this.#held.length;) {
      before = this.#held.length;
      await sleep(QUIET_MS);
      // No frame comes while the style sheet is held.
      await page.evaluate(() => new Promise((resume) => (requestAnimationFrame(resume), setTimeout(resume, 50))));
    }
  }
}
