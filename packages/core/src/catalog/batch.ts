import { IcmError } from '../errors.js';

/** The answer for every SKU on an ICM that lacks the resource. */
export const UNSUPPORTED = Symbol();

export interface BatchSource<Row> {
  /** The characters that a URL has left for its `sku` parameters. */
  room: number;
  /** @param expectedStatus A failure that the caller is looking for, and that needs no retry. */
  request(skus: string[], expectedStatus?: number): Promise<Row[]>;
  /** For telling which SKU has failed a batch. */
  findProduct(sku: string): Promise<{ ownPrice?: unknown }>;
  isPricing: boolean;
}

export interface Waiter<Row> {
  sku: string;
  resolve(answer: Row | undefined | typeof UNSUPPORTED): void;
  reject(error: IcmError): void;
}

/** What the rescue of a failed batch needs of its batcher. */
export interface Batcher<Row> {
  readonly source: BatchSource<Row>;
  isSupported?: boolean;
  attempt(batch: Waiter<Row>[], expectedStatus?: number): Promise<IcmError | undefined>;
  fail(batch: Waiter<Row>[], error: IcmError): void;
}
