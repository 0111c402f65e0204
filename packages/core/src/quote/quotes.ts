import type { CustomerCalls } from '../account/customer-calls.js';
import { CustomerStore } from '../account/customer-store.js';
import { IcmError, toIcmError } from '../errors.js';
import type { IcmRequest } from '../http/request.js';
import type { Session } from '../session/session.js';
import { pathOf, QuoteApi, QUOTES, REQUESTS } from './quote-api.js';
import { type Quote, type QuoteLine, quoteState, type QuoteSummary } from './quote.js';

export interface QuoteBook {
  /** The newest first. */
  list: QuoteSummary[];
  /** Those that are followed, by id, or why one could not be read. */
  details: Map<string, Quote | IcmError>;
}

type Item = Pick<QuoteLine, 'sku' | 'quantity'>;

export interface QuoteAddition {
  request: QuoteSummary;
  /** The SKUs that are not known to have arrived. */
  missing: string[];
}

const heldIn = ({ lines }: Quote, sku: string): number =>
  lines.reduce((sum, line) => sum + (line.sku === sku ? line.quantity : 0), 0);

/** A business user's quote requests, and the quotes that answer them. */
export class Quotes extends CustomerStore<QuoteBook> {
  /** Whose details are wanted, by whoever wants them. */
  readonly #followed = new Map<object, string>();
  /** ICM only promises to submit a request, and may list it as new for a while. */
  readonly #submitted = new Map<string, number>();

  constructor(session: Session) {
    super(session);
    session.subscribe((change) => {
      if (change === 'visitor') for (const held of [this.#followed, this.#submitted]) held.clear();
    });
  }

  /** Has each read bring one's details, until the same follower names another or none. */
  follow(follower: object, id?: string): void {
    if (id === this.#followed.get(follower)) return;
    if (id === undefined) return void this.#followed.delete(follower);
    this.#followed.set(follower, id);
    void this.refresh();
  }

  /**
   * Adds to the newest new request, or to one that it creates.
   * @throws {IcmError} if nothing was added; `unconfirmed` if an answer was lost and the item is not to be seen.
   */
  add(items: Item[]): Promise<QuoteAddition> {
    return this.#change(async (api, { list }) => {
      const open = list.find((each) => quoteState(each) === 'new');
      const request = await api.read(open ?? { id: await this.#create(api), isRequest: true });
      const failures = new Map<string, IcmError>();
      const wanted = new Map<string, number>();
      for (const { sku, quantity } of items) wanted.set(sku, Number(((wanted.get(sku) ?? 0) + quantity).toFixed(6)));
      const addAll = async (): Promise<void> => {
        let outage: IcmError | undefined;
        for (const [sku, quantity] of wanted) {
          const error = outage ?? (await addOnce(api, request, { sku, quantity }));
          if (error) failures.set(sku, error);
          if (error && error.code !== 'refused') outage = error;
        }
      };
      await this.write(addAll, () => false);
      const errors = [...failures.values()];
      if (errors.length && errors.length === wanted.size) throw errors.at(-1)!;
      return { request, missing: [...failures.keys()] };
    }, true);
  }

  /** Starts a new request with a quote's lines, and resolves to its id. */
  requestAgain(quoteId: string): Promise<string> {
    return this.#change((api) => this.#create(api, { quoteID: quoteId }), true);
  }

  /** What is left out stays as ICM has it now. */
  describe(id: string, changes: Partial<Pick<Quote, 'name' | 'note'>>): Promise<void> {
    return this.#edit(id, async (api) => {
      const { name, note, number } = { ...(await api.read({ id, isRequest: true })), ...changes };
      await this.write(
        () => api.write('PUT', [REQUESTS, id], { displayName: name || number, description: note }),
        () => this.#detailsOf(id)?.name === name && this.#detailsOf(id)?.note === note,
      );
    });
  }

  /** 0 removes the line. */
  setQuantity(id: string, lineId: string, quantity: number): Promise<void> {
    const path = [REQUESTS, id, 'items', lineId];
    const isDone = (): boolean => {
      const lines = this.#detailsOf(id)?.lines;
      return Boolean(lines) && (lines!.find((line) => line.id === lineId)?.quantity ?? 0) === quantity;
    };
    return this.#edit(id, (api) =>
      this.write(
        () => (quantity ? api.write('PUT', path, { quantity: { value: quantity } }) : api.write('DELETE', path)),
        isDone,
      ),
    );
  }

  /** Does nothing if it has been submitted already, such as in another tab. */
  submit(id: string): Promise<void> {
    const isDone = (): boolean => {
      const held = this.#find(id);
      return Boolean(held && quoteState(held) !== 'new');
    };
    return this.#change(async (api) => {
      const send = async (): Promise<void> => {
        await api.write('POST', [QUOTES], { quoteRequestID: id });
        this.#submitted.set(id, Date.now());
      };
      if (!isDone()) await this.write(send, isDone);
    }, true);
  }

  reject(id: string): Promise<void> {
    return this.#change((api) =>
      this.write(
        () => api.write('PUT', [QUOTES, id], { rejected: true }),
        () => Boolean(this.#find(id)?.isRejected),
      ),
    );
  }

  delete(entry: QuoteSummary): Promise<void> {
    return this.#change((api) =>
      this.write(
        () => api.write('DELETE', pathOf(entry)),
        () => !this.#find(entry.id),
      ),
    );
  }

  protected override async load(calls: CustomerCalls): Promise<QuoteBook> {
    const api = new QuoteApi(this.session.shop, calls);
    const marked = <Entry extends QuoteSummary>(entry: Entry): Entry => ({
      ...entry,
      submitted: entry.submitted ?? this.#submitted.get(entry.id),
    });
    const list = (await api.list()).map(marked);
    const followed = list.filter(({ id }) => [...this.#followed.values()].includes(id));
    const details = await Promise.all(
      followed.map(async (each) => [each.id, await api.read(each).then(marked, toIcmError)] as const),
    );
    return { list, details: new Map(details) };
  }

  #find(id: string): QuoteSummary | undefined {
    return this.value?.list.find((each) => each.id === id);
  }

  #detailsOf(id: string): Quote | undefined {
    const details = this.value?.details.get(id);
    return details instanceof IcmError ? undefined : details;
  }

  async #create(api: QuoteApi, query?: IcmRequest['query']): Promise<string> {
    const known = this.value!.list.map(({ id }) => id);
    const created = (): string | undefined =>
      this.value?.list.find((each) => quoteState(each) === 'new' && !known.includes(each.id))?.id;
    let id: string | undefined;
    await this.write(
      async () => (id = await api.create(query)),
      () => Boolean(created()),
    );
    return id ?? created()!;
  }

  /** Only its details can tell whether an edit whose answer was lost has arrived. */
  #edit(id: string, task: (api: QuoteApi) => Promise<void>): Promise<void> {
    return this.#change((api) => {
      this.#followed.set(task, id);
      return task(api).finally(() => this.#followed.delete(task));
    });
  }

  #change<T>(task: (api: QuoteApi, book: QuoteBook) => Promise<T>, isFresh = false): Promise<T> {
    return this.change((calls, book) => task(new QuoteApi(this.session.shop, calls), book), { isFresh });
  }
}

/** Resolves to why it failed, if it did. After a lost answer only the request can tell: a resend could add twice. */
async function addOnce(api: QuoteApi, request: Quote, { sku, quantity }: Item): Promise<IcmError | undefined> {
  const body = { productSKU: sku, quantity: { value: quantity } };
  const error = await api.write('POST', [REQUESTS, request.id, 'items'], body).then(() => undefined, toIcmError);
  if (!error?.transient) return error;
  const now = await api.read(request).catch(() => undefined);
  if (now && heldIn(now, sku) > heldIn(request, sku)) return undefined;
  return new IcmError('unconfirmed', `ICM did not confirm an add to a quote request. ${error.message}`, {
    cause: error,
  });
}
