import {
  cleanSku,
  type IcmError,
  listProducts,
  type ListSource,
  type ProductContext,
  type ProductList,
  type Shop,
  type Tracked,
} from '@icm-elements/core';
import type { ReactiveController, ReactiveElement } from 'lit';
import { ShopController } from '../../../base/controllers/shop-controller.js';
import { setRetry } from '../../../runtime/recovery.js';
import { logOnce, report } from '../../../runtime/report.js';

/** ICM's own. A shop may have more. */
const LINK_TYPES = [
  'accessory',
  'crossselling',
  'upselling',
  'replacement',
  'followup',
  'spareparts',
  'differentorderunit',
  'other',
];

export interface ListRequest {
  /** A search or a category, which ICM answers. */
  source?: ListSource;
  skus?: string;
  links?: string;
  sort?: string;
  page: number;
  pageSize: number;
  /** The surrounding product, for `links`. */
  context?: ProductContext;
}

export interface ListState {
  /** `idle` means that nothing is asked for, as before the first search. */
  status: 'idle' | 'loading' | 'ready' | 'failed';
  list?: ProductList;
  error?: IcmError;
}

const wordsIn = (text: string): string[] => text.split(',').map(cleanSku).filter(Boolean);

/** Finds a list's SKUs, from whichever source it names. Only the latest request counts. */
export class ListController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #shop: ShopController;
  #held?: { shop: Shop; key: string; answer: Tracked<ProductList> };

  constructor(host: ReactiveElement) {
    this.#host = host;
    this.#shop = new ShopController(host);
    host.addController(this);
  }

  get shop(): Shop | undefined {
    return this.#shop.shop;
  }

  hostUpdated(): void {
    const error = this.#shop.error ?? this.#held?.answer.error;
    if (error) report(error, this.#host);
    setRetry(this.#retry, Boolean(error?.transient) && this.#host.isConnected);
  }

  hostDisconnected(): void {
    setRetry(this.#retry, false);
  }

  stateFor(request: ListRequest): ListState {
    const { source, skus, links, context, sort, page, pageSize } = request;
    const { shop, error } = this.#shop;
    if (!shop) return { status: error ? 'failed' : 'loading', error };
    const paging = { sortKey: sort || undefined, offset: (page - 1) * pageSize, amount: pageSize };
    if (source) return this.#fromIcm(shop, { ...source, ...paging });

    this.#held = undefined;
    if (skus != null) return pageOf(wordsIn(skus), paging.offset, pageSize);
    if (!links || !context?.sku) return { status: 'idle' };
    const linked = context.load('links');
    if (!linked.value) return { status: linked.status, error: linked.error };
    const byType = new Map(Object.entries(linked.value));
    for (const type of wordsIn(links).filter((each) => !LINK_TYPES.includes(each) && !byType.has(each))) {
      const known = new Set([...LINK_TYPES, ...Object.keys(linked.value)]);
      logOnce(
        'warn',
        `links="${type}" is no link type of ${context.sku}. Use one of ${[...known].join(', ')}.`,
        this.#host,
      );
    }
    return pageOf(
      wordsIn(links).flatMap((type) => byType.get(type) ?? []),
      paging.offset,
      pageSize,
    );
  }

  #fromIcm(shop: Shop, query: Parameters<typeof listProducts>[1]): ListState {
    const key = JSON.stringify(query);
    if (this.#held?.shop !== shop || this.#held.key !== key) {
      const update = (): void => this.#host.requestUpdate();
      this.#held = { shop, key, answer: listProducts(shop, query) };
      this.#held.answer.then(update, update);
    }
    const { status, value: list, error } = this.#held.answer;
    return { status, list, error };
  }

  readonly #retry = (): void => {
    this.#held = undefined;
    this.#host.requestUpdate();
  };
}

function pageOf(skus: string[], offset: number, amount: number): ListState {
  const distinct = [...new Set(skus)];
  return {
    status: 'ready',
    list: { skus: distinct.slice(offset, offset + amount), total: distinct.length, sortOptions: [] },
  };
}
