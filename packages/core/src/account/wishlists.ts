import { type Measure, valueOf, type WireAttribute } from '../catalog/attributes.js';
import type { WirePage } from '../catalog/paging.js';
import type { IcmRequest } from '../http/request.js';
import { isTrue, toList, toPositive, type WireBoolean, type WireList } from '../util/wire.js';
import type { CustomerCalls } from './customer-calls.js';
import { CustomerStore } from './customer-store.js';

export interface Wishlist {
  id: string;
  title: string;
  isPreferred: boolean;
  items: { sku: string; quantity: number }[];
}

interface WireWishlist {
  title?: string;
  preferred?: WireBoolean;
  public?: WireBoolean;
  items?: WireList<{ attributes?: WireList<WireAttribute> }>;
}

type Send = <Body>(path: string[], method?: IcmRequest['method'], body?: object) => Promise<Body>;

/** The signed-in customer's wishlists. */
export class Wishlists extends CustomerStore<Wishlist[]> {
  /** The preferred one first. Missing until they are read, and after a sign-out. */
  get lists(): Wishlist[] | undefined {
    return this.value;
  }

  /** @param listId By default the preferred list, or a new one with the given title if there is none at all. */
  add(sku: string, { listId, title = 'Wishlist' }: { listId?: string; title?: string } = {}): Promise<void> {
    return this.#change(async (send) => {
      const id = listId ?? this.lists![0]?.id ?? (await this.#create(send, title));
      const isThere = (): boolean => this.#holds(id, sku);
      if (!isThere()) await this.write(() => send([id, 'products', sku], 'POST', { quantity: 1 }), isThere);
    });
  }

  remove(sku: string, listId: string): Promise<void> {
    return this.#change((send) =>
      this.write(
        () => send([listId, 'products', sku], 'DELETE'),
        () => !this.#holds(listId, sku),
      ),
    );
  }

  /** Resolves to the new list's id. */
  create(title: string): Promise<string> {
    return this.#change((send) => this.#create(send, title));
  }

  rename(listId: string, title: string): Promise<void> {
    return this.#change(async (send) => {
      // Whether a field that is left out stays as it is, is not known.
      const { preferred, public: isPublic } = await send<WireWishlist>([listId]);
      const body = { title, preferred: isTrue(preferred), public: isTrue(isPublic) };
      await this.write(
        () => send([listId], 'PUT', body),
        () => this.#find(listId)?.title === title,
      );
    });
  }

  delete(listId: string): Promise<void> {
    return this.#change((send) =>
      this.write(
        () => send([listId], 'DELETE'),
        () => !this.#find(listId),
      ),
    );
  }

  #find(listId: string): Wishlist | undefined {
    return this.lists?.find(({ id }) => id === listId);
  }

  #holds(listId: string, sku: string): boolean {
    return Boolean(this.#find(listId)?.items.some((item) => item.sku === sku));
  }

  async #create(send: Send, title: string): Promise<string> {
    const known = this.lists!.map(({ id }) => id);
    const created = (): string | undefined =>
      this.lists?.find((list) => list.title === title && !known.includes(list.id))?.id;
    let id: string | undefined;
    // The answer's title is the new id.
    const write = async (): Promise<unknown> =>
      (id = (await send<WireWishlist>([], 'POST', { title, preferred: !known.length })).title);
    await this.write(write, () => Boolean(created()));
    return created() ?? id!;
  }

  protected override load(calls: CustomerCalls): Promise<Wishlist[]> {
    return readLists(senderFor(calls));
  }

  #change<T>(task: (send: Send) => Promise<T>): Promise<T> {
    return this.change((calls) => task(senderFor(calls)));
  }
}

const senderFor =
  ({ customer, send }: CustomerCalls): Send =>
  (path, method, body) =>
    send({
      path: [customer.isBusiness ? 'customers' : 'privatecustomers', '-', 'wishlists', ...path],
      method,
      body,
      ignoresAnswer: Boolean(method && path.length),
    });

async function readLists(send: Send): Promise<Wishlist[]> {
  const { elements } = await send<WirePage<{ itemId?: string; uri?: string }>>([]);
  // Before ICM 14.2, only a link's address tells the id. In neither shape does it tell the products.
  const ids = toList(elements).map(
    ({ itemId, uri = '' }) => itemId ?? decodeURIComponent(uri.split('?')[0]!.split('/').pop()!.split(';')[0]!),
  );
  const lists = await Promise.all(ids.map(async (id) => parseList(id, await send<WireWishlist>([id]))));
  return lists.sort((a, b) => Number(b.isPreferred) - Number(a.isPreferred));
}

function parseList(id: string, { title, preferred, items }: WireWishlist): Wishlist {
  const entries = toList(items).flatMap(({ attributes }) => {
    const sku = valueOf(attributes, 'sku') as string | undefined;
    const quantity = toPositive((valueOf(attributes, 'desiredQuantity') as Measure | undefined)?.value) ?? 1;
    return sku ? { sku: String(sku), quantity } : [];
  });
  return { id, title: title || id, isPreferred: isTrue(preferred), items: entries };
}
