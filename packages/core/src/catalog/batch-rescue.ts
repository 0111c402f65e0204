// What a batch needs only once it has failed.
import type { IcmError } from '../errors.js';
import type { Batcher, Waiter } from './batch.js';

const MAX_PROBES = 3;

/** Whether one of the SKUs, or their number, could have caused the failure. */
const mayBlameSku = ({ code, status }: IcmError): boolean =>
  code !== 'invalid-token' && [400, 404, 413, 414, 422, 431, 500].includes(status!);

/** Whether the SKU is a likely reason for ICM to fail a batch. One that is unknown is told so, as the better explanation. */
const isSuspect = <Row>({ source }: Batcher<Row>, waiter: Waiter<Row>): Promise<boolean> =>
  source.findProduct(waiter.sku).then(
    // A batch for prices may also fail over a product that has none.
    (product) => source.isPricing && !product.ownPrice,
    (error: IcmError) => {
      if (error.code === 'unknown-sku') waiter.reject(error);
      return error.code === 'unknown-sku';
    },
  );

/**
 * A failed batch means a bad SKU, a missing resource or an outage. Asking for one sound SKU alone tells which.
 * Halving the batch without that would send a failing server two requests for every SKU.
 */
export async function rescue<Row extends { sku: string }>(
  batcher: Batcher<Row>,
  batch: Waiter<Row>[],
  batchError: IcmError,
): Promise<void> {
  if (!mayBlameSku(batchError)) return;
  let probes = 0;
  for (const waiter of batch) {
    const index = batch.indexOf(waiter);
    if (await isSuspect(batcher, waiter)) continue;
    if (batcher.isSupported === false) return;
    const error = batch.length > 1 ? await batcher.attempt([waiter], batchError.status) : batchError;
    if (!error) return bisect(batcher, batch.toSpliced(index, 1), batchError);
    if (error.status === 404) batcher.isSupported ??= false;
    if (batcher.isSupported === false || ++probes === MAX_PROBES) return;
  }
}

async function bisect<Row extends { sku: string }>(
  batcher: Batcher<Row>,
  batch: Waiter<Row>[],
  error: IcmError,
): Promise<void> {
  const middle = Math.ceil(batch.length / 2);
  const halves = [batch.slice(0, middle), batch.slice(middle)].filter((half) => half.length);
  await Promise.all(
    halves.map(async (half) => {
      const halfError = await batcher.attempt(half, error.status);
      if (!halfError) return;
      if (mayBlameSku(halfError)) {
        // For a lone SKU, the look-up may explain the failure.
        await (half.length > 1 ? bisect(batcher, half, halfError) : isSuspect(batcher, half[0]!));
      }
      batcher.fail(half, halfError);
    }),
  );
}
