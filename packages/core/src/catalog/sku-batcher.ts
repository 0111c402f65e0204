import { type IcmError, toIcmError } from '../errors.js';
import { encodeQueryValue } from '../http/url.js';
import { type Batcher, type BatchSource, UNSUPPORTED, type Waiter } from './batch.js';

/** An answer with fewer rows than this was not cut off by a server's limit. */
const SMALLEST_LIKELY_LIMIT = 10;

export function splitByUrlLength<Item extends { sku: string }>(items: Item[], room: number): Item[][] {
  const batches: Item[][] = [];
  let used = Infinity;
  for (const item of items) {
    const length = '&sku='.length + encodeQueryValue(item.sku).length;
    if (used + length > room) {
      batches.push([]);
      used = 0;
    }
    batches.at(-1)!.push(item);
    used += length;
  }
  return batches;
}

/** Gathers the SKUs asked for within a tick into few requests, and keeps one bad SKU from spoiling the others. */
export class SkuBatcher<Row extends { sku: string }> implements Batcher<Row> {
  readonly source: BatchSource<Row>;
  #waiting: Waiter<Row>[] = [];
  /** Unknown until ICM has answered once. */
  isSupported?: boolean;

  constructor(source: BatchSource<Row>) {
    this.source = source;
  }

  /** Resolves to nothing for a SKU that ICM left out. */
  load(sku: string): Promise<Row | undefined | typeof UNSUPPORTED> {
    return new Promise((resolve, reject) => {
      if (this.isSupported === false) resolve(UNSUPPORTED);
      else if (this.#waiting.push({ sku, resolve, reject }) === 1) setTimeout(() => this.flush());
    });
  }

  /** Sends what has gathered, without waiting for the tick to end. */
  flush(): void {
    for (const batch of splitByUrlLength(this.#waiting, this.source.room)) void this.#send(batch);
    this.#waiting = [];
  }

  async #send(batch: Waiter<Row>[]): Promise<void> {
    const error = await this.attempt(batch);
    if (!error) return;
    if (error.status)
      await import('./batch-rescue.js').then(
        ({ rescue }) => rescue(this, batch, error),
        () => {},
      );
    // Only reaches the SKUs that the rescue did not settle.
    this.fail(batch, error);
  }

  /** Settles the batch, or returns why it could not. */
  async attempt(batch: Waiter<Row>[], expectedStatus?: number): Promise<IcmError | undefined> {
    try {
      const answer = await this.source.request(
        batch.map(({ sku }) => sku),
        expectedStatus,
      );
      const rows = new Map(answer.map((row) => [String(row.sku), row]));
      this.isSupported = true;
      const answered = batch.findLastIndex(({ sku }) => rows.has(sku)) + 1;
      const cutOff = answered >= SMALLEST_LIKELY_LIMIT && answered < batch.length;
      for (const waiter of cutOff ? batch.slice(0, answered) : batch) waiter.resolve(rows.get(waiter.sku));
      if (cutOff) await this.#send(batch.slice(answered));
      return undefined;
    } catch (error) {
      return toIcmError(error);
    }
  }

  fail(batch: Waiter<Row>[], error: IcmError): void {
    for (const waiter of batch) {
      if (error.status === 404 && !this.isSupported) waiter.resolve(UNSUPPORTED);
      else waiter.reject(error);
    }
  }
}
