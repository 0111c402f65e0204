import { type Measure, valueOf, type WireAttribute } from '../catalog/attributes.js';
import type { WirePage } from '../catalog/paging.js';
import { IcmError, toIcmError } from '../errors.js';
import type { IcmRequest } from '../http/request.js';
import type { Session } from '../session/session.js';
import { limit } from '../util/limit.js';
import { Observable } from '../util/observable.js';
import { isTrue, toList, toPositive, type WireBoolean, type WireList } from '../util/wire.js';
import { callsOf, type CustomerCalls } from './customer-calls.js';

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

/** The signed-in customer's wishlists. Changes run one after another, end by reading the lists, and reject with an `IcmError`. */
export class Wishlists extends Observable<'load' | 'change'> {
  /** The preferred one first. Missing until they are read, and after a sign-out. */
  lists?: Wishlist[];
  /** Why the last read failed. */
  error?: IcmError;
  readonly #session: Session;
  readonly #inTurn = limit(1);

  constructor(session: Session) {
    super();
    this.#session = session;
    session.subscribe((change) => {
      if (change !== 'visitor') return;
      this.lists = this.error = undefined;
      this.notify('load');
    });
  }

  /** Never rejects: see `error`. */
  refresh(): Promise<void> {
    return this.#inTurn(() => this.#read('load'));
  }

  /** @param listId By default the preferred list, or a new one with the given title if there is none at all. */
  add(sku: string, { listId, title = 'Wishlist' }: { listId?: string; title?: string } = {}): Promise<void> {
    return this.#change(async (send) => {
      const id = listId ?? this.lists![0]?.id ?? (await this.#create(send, title));
      const isThere = (): boolean => this.#holds(id, sku);
      if (!isThere()) await this.#write(() => send([id, 'products', sku], 'POST', { quantity: 1 }), isThere);
    });
  }

  remove(sku: string, listId: string): Promise<void> {
    return this.#change((send) =>
      this.#write(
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
      await this.#write(
        () => send([listId], 'PUT', body),
        () => this.#find(listId)?.title === title,
      );
    });
  }

  delete(listId: string): Promise<void> {
    return this.#change((send) =>
      this.#write(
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
    await this.#write(write, () => Boolean(created()));
    return created() ?? id!;
  }

  /** It is for whoever was signed in when it was asked for, and for nobody who comes after them. */
  #change<T>(task: (send: Send) => Promise<T>): Promise<T> {
    const calls = callsOf(this.#session);
    calls.catch(() => {});
    return this.#inTurn(async () => {
      const send = senderFor(await calls);
      if (!this.lists) await this.#read('load');
      if (!this.lists) throw this.error ?? new IcmError('invalid-token', 'The session has ended.');
      return task(send);
    });
  }

  /** Whatever the answer was, or if it was lost, the lists tell whether it is done. */
  async #write(write: () => Promise<unknown>, isDone: () => boolean): Promise<void> {
    const error = await write().then(() => undefined, toIcmError);
    await this.#read('change');
    if (error && !(this.lists && isDone())) throw error;
  }

  async #read(change: 'load' | 'change'): Promise<void> {
    await this.#session.identify().catch(() => {});
    const { epoch, status } = this.#session;
    if (status === 'anonymous') return;
    const result = await callsOf(this.#session).then(senderFor).then(readLists).catch(toIcmError);
    if (epoch !== this.#session.epoch) return;
    [this.lists, this.error] = Array.isArray(result) ? [result, undefined] : [undefined, result];
    this.notify(change);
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
