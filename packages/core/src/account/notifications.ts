import type { IcmError } from '../errors.js';
import { type Money, parseMoney, type WireMoney } from '../money.js';
import { callsOf, type CustomerCalls } from './customer-calls.js';
import { CustomerStore } from './customer-store.js';
import { idsIn, type WireLinks } from './link-ids.js';
import { confirmed } from './refusals.js';

/** A customer has at most one of each kind for a product. */
export interface NotificationKey {
  kind: 'stock' | 'price';
  sku: string;
}

export interface ProductNotification extends NotificationKey {
  email: string;
  /** What the price must fall below. */
  price?: Money;
}

const pathTo = ({ customer }: CustomerCalls, ...rest: string[]): string[] => [
  ...(customer.isBusiness ? ['customers', customer.customerNo, 'users'] : ['privatecustomers']),
  '-',
  'notifications',
  ...rest,
];

async function readOne(calls: CustomerCalls, { kind, sku }: NotificationKey): Promise<ProductNotification> {
  const path = pathTo(calls, kind, sku);
  const wire = await calls.send<{ notificationMailAddress?: string; price?: WireMoney }>({ path });
  return { kind, sku, email: wire.notificationMailAddress ?? '', price: parseMoney(wire.price) };
}

/** ICM may know of one that its list did not show. */
function unlessItExists(error: IcmError): void {
  if (error.status !== 409) throw error;
}

/** The mails that the signed-in customer wants about products. Each costs a request, so it holds only their keys. */
export class Notifications extends CustomerStore<NotificationKey[]> {
  has({ kind, sku }: NotificationKey): boolean {
    return Boolean(this.value?.some((each) => each.kind === kind && each.sku === sku));
  }

  async read(key: NotificationKey): Promise<ProductNotification> {
    return readOne(await callsOf(this.session), key);
  }

  /** Creates it, or changes the one that exists. */
  set(wanted: ProductNotification): Promise<void> {
    const { kind, sku, email, price } = wanted;
    const body = { sku, notificationMailAddress: email, price: price && { type: 'Money', ...price } };
    return this.change(
      (calls) => {
        if (!this.has(wanted))
          return this.write(
            () =>
              calls
                .send({ method: 'POST', path: pathTo(calls, kind), body, ignoresAnswer: true })
                .catch(unlessItExists),
            () => this.has(wanted),
          );
        const isStored = async (): Promise<boolean> => {
          const now = await readOne(calls, wanted);
          return now.email === email && now.price?.value === price?.value;
        };
        const path = pathTo(calls, kind, sku);
        return this.write(
          () => confirmed(calls.send({ method: 'PUT', path, body, ignoresAnswer: true }), isStored),
          () => false,
        );
      },
      { isFresh: true },
    );
  }

  remove(key: NotificationKey): Promise<void> {
    return this.change((calls) =>
      this.write(
        () => calls.send({ method: 'DELETE', path: pathTo(calls, key.kind, key.sku), ignoresAnswer: true }),
        () => !this.has(key),
      ),
    );
  }

  protected override async load(calls: CustomerCalls): Promise<NotificationKey[]> {
    const keysOf = async (kind: NotificationKey['kind']): Promise<NotificationKey[]> =>
      idsIn(await calls.send<WireLinks>({ path: pathTo(calls, kind) })).map((sku) => ({ kind, sku }));
    return (await Promise.all([keysOf('stock'), keysOf('price')])).flat();
  }
}
