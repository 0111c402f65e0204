import { type DestinationStream, type Logger, pino } from 'pino';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import QuickLRU from 'quick-lru';
import type { RenderResult } from '../renderer.js';

export type Route = 'render' | 'fragment' | 'proxy';

/** The service's logs and metrics. */
export class Monitor {
  readonly log: Logger;
  readonly registry = new Registry();
  readonly cacheLookUps = this.#counter('icm_cache_lookups_total', 'Look-ups in the cache of ICM answers.', ['result']);
  readonly icmRequests = this.#counter('icm_requests_total', 'Requests to ICM, by status. 0 is no answer.', ['status']);
  readonly cacheEntries = new Gauge({
    name: 'icm_cache_entries',
    help: 'Answers in the cache.',
    registers: [this.registry],
  });
  readonly #pages = this.#counter('icm_pages_total', 'Pages and fragments, by what became of them.', [
    'route',
    'outcome',
  ]);
  readonly #duration = new Histogram({
    name: 'icm_render_duration_seconds',
    help: 'Time to render a page.',
    labelNames: ['route'],
    registers: [this.registry],
  });
  /** A mistake in a popular page is worth a line now and then, not one for each visitor. */
  readonly #warned = new QuickLRU<string, true>({ maxSize: 1000, maxAge: 10 * 60_000 });

  constructor(level: string, destination?: DestinationStream) {
    this.log = pino(
      { level, timestamp: pino.stdTimeFunctions.isoTime, formatters: { level: (label) => ({ level: label }) } },
      destination,
    );
    collectDefaultMetrics({ register: this.registry });
  }

  /** @param path Without its query, which may hold secrets. */
  async watch<Form>(
    route: Route,
    path: string,
    render: () => Promise<RenderResult<Form>>,
  ): Promise<RenderResult<Form>> {
    const stop = this.#duration.startTimer({ route });
    const finish = (outcome: string, error?: Error): void => {
      this.#pages.inc({ route, outcome });
      this.log[error ? 'warn' : 'info'](
        { route, path, outcome, ms: Math.round(stop() * 1000), error: error?.message },
        'page',
      );
    };
    try {
      const result = await render();
      finish(result.outcome, result.error);
      for (const warning of result.warnings) this.#warn(path, warning.slice(0, 500));
      return result;
    } catch (error) {
      finish('refused', error as Error);
      throw error;
    }
  }

  #warn(path: string, warning: string): void {
    if (this.#warned.has(warning)) return;
    this.#warned.set(warning, true);
    this.log.warn({ path, warning }, 'markup');
  }

  #counter(name: string, help: string, labelNames: string[]): Counter {
    return new Counter({ name, help, labelNames, registers: [this.registry] });
  }
}
