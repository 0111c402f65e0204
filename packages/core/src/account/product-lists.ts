import { type Measure, valueOf, type WireAttribute } from '../catalog/attributes.js';
import type { IcmError } from '../errors.js';
import type { IcmRequest } from '../http/request.js';
import type { Customer } from '../session/customer.js';
import { isTrue, toList, toPositive, type WireBoolean, type WireList } from '../util/wire.js';
import type { CustomerCalls } from './customer-calls.js';
import { CustomerStore } from './customer-store.js';
import { idsIn, type WireLinks } from './link-ids.js';

export interface ListItem {
  sku: string;
  quantity: number;
}

export interface CustomerList {
  id: string;
  title: string;
  isPreferred: boolean;
  /** When it was made, in ISO 8601. */
  date?: string;
  items: ListItem[];
  /** Only its name is known, so `items` says nothing. */
  isUnread?: boolean;
  /** Why it is unread, if that was tried. */
  error?: IcmError;
}

/** Picks the lists that a change is about. */
export type Concerns = (list: CustomerList) => boolean;

interface WireCustomerList {
  title?: string;
  preferred?: WireBoolean;
  public?: WireBoolean;
  creationDate?: number | string;
  items?: WireList<{ attributes?: WireList<WireAttribute> }>;
}

/** One reading of a customer's lists. */
export interface Reading {
  links: WireLinks;
  read: (id: string) => Promise<CustomerList>;
  /** Missing outside a change. */
  concerns?: Concerns;
}

export type SendToLists = <Body>(
  path: string[],
  method?: IcmRequest['method'],
  body?: object,
  query?: IcmRequest['query'],
) => Promise<Body>;

/** What wishlists and order templates have in common. To ICM they are one thing at two addresses. */
export abstract class ProductLists extends CustomerStore<CustomerList[]> {
  /** Missing until they are read, and after a sign-out. */
  get lists(): CustomerList[] | undefined {
    return this.value;
  }

  remove(sku: string, listId: string): Promise<void> {
    return this.changeList(listId, (send) =>
      this.write(
        () => send([listId, 'products', sku], 'DELETE'),
        () => !this.find(listId)?.isUnread && !this.quantityOf(listId, sku),
      ),
    );
  }

  /** Resolves to the new list's id. */
  create(title: string): Promise<string> {
    return this.changeLists((send) => this.createList(send, title), { concerns: (list) => list.title === title });
  }

  rename(listId: string, title: string): Promise<void> {
    return this.changeList(listId, async (send) => {
      // Whether a field that is left out stays as it is, is not known.
      const { preferred, public: isPublic } = await send<WireCustomerList>([listId]);
      const body = { title, preferred: isTrue(preferred), public: isTrue(isPublic) };
      await this.write(
        () => send([listId], 'PUT', body),
        () => this.find(listId)?.title === title,
      );
    });
  }

  delete(listId: string): Promise<void> {
    return this.changeList(listId, (send) =>
      this.write(
        () => send([listId], 'DELETE'),
        () => !this.find(listId),
      ),
    );
  }

  find(listId: string | undefined): CustomerList | undefined {
    return this.lists?.find(({ id }) => id === listId);
  }

  /** The resource that has the lists below it. */
  protected abstract ownerPath(customer: Customer): string[];

  protected abstract compare(a: CustomerList, b: CustomerList): number;

  protected describeNew(title: string): object {
    return { title };
  }

  protected quantityOf(listId: string, sku: string): number {
    return this.find(listId)?.items.find((item) => item.sku === sku)?.quantity ?? 0;
  }

  protected async createList(send: SendToLists, title: string): Promise<string> {
    const known = this.lists!.map(({ id }) => id);
    const created = (): string | undefined =>
      this.lists?.find((list) => list.title === title && !known.includes(list.id))?.id;
    let id: string | undefined;
    // The answer's title is the new id.
    const write = async (): Promise<unknown> =>
      (id = (await send<WireCustomerList>([], 'POST', this.describeNew(title))).title);
    await this.write(write, () => Boolean(created()));
    return created() ?? id!;
  }

  protected changeLists<T>(
    task: (send: SendToLists) => Promise<T>,
    { isFresh, concerns }: { isFresh?: boolean; concerns?: Concerns } = {},
  ): Promise<T> {
    return this.change((calls) => task(this.#senderFor(calls)), {
      isFresh,
      reload: (calls) => this.load(calls, concerns),
    });
  }

  protected changeList<T>(listId: string, task: (send: SendToLists) => Promise<T>, isFresh?: boolean): Promise<T> {
    return this.changeLists(task, { isFresh, concerns: ({ id }) => id === listId });
  }

  protected override async load(calls: CustomerCalls, concerns?: Concerns): Promise<CustomerList[]> {
    const send = this.#senderFor(calls);
    const read = async (id: string): Promise<CustomerList> => parseList(id, await send<WireCustomerList>([id]));
    const lists = await this.follow({ links: await send<WireLinks>([]), read, concerns });
    return lists.sort((a, b) => this.compare(a, b));
  }

  /** In neither of their shapes do the links tell the products. */
  protected follow({ links, read }: Reading): Promise<CustomerList[]> {
    return Promise.all(idsIn(links).map(read));
  }

  #senderFor({ customer, send }: CustomerCalls): SendToLists {
    return (path, method, body, query) =>
      send({
        path: [...this.ownerPath(customer), 'wishlists', ...path],
        method,
        body,
        query,
        ignoresAnswer: Boolean(method && path.length),
      });
  }
}

function parseList(id: string, { title, preferred, creationDate, items }: WireCustomerList): CustomerList {
  const entries = toList(items).flatMap(({ attributes }) => {
    const sku = valueOf(attributes, 'sku') as string | undefined;
    const quantity = toPositive((valueOf(attributes, 'desiredQuantity') as Measure | undefined)?.value) ?? 1;
    return sku ? { sku: String(sku), quantity } : [];
  });
  const date = new Date(creationDate ?? NaN).toJSON() ?? undefined;
  return { id, title: title || id, isPreferred: isTrue(preferred), date, items: entries };
}
