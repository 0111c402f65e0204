import { type LoadStatus, ProductContext, type ProductField, type Shop } from '@icm-elements/core';
import { ContextConsumer } from '@lit/context';
import type { ReactiveController, ReactiveElement } from 'lit';
import { productContext, type ProductScope } from '../contexts.js';
import { emit } from '../events.js';
import { providePageContexts } from '../page/page-providers.js';
import { setRetry } from '../page/recovery.js';
import { logOnce, report } from '../page/report.js';
import { ShopController } from '../shop/shop-controller.js';
import { warnOfUnofferedSettings } from '../shop/unoffered-settings.js';
import { cleanSku } from './clean-sku.js';

export interface ProductHost extends ReactiveElement {
  sku?: string | null;
  quantity?: number | null;
}

/** `empty` means that there is no SKU to load. */
export type FieldStatus = LoadStatus | 'empty';

/** Frameworks often set the SKU a moment after they insert the element. */
const MISSING_SKU_GRACE_MS = 1000;

/** Gives an element its product: a context of its own if it has a `sku`, else the nearest one. */
export class ProductController implements ReactiveController {
  readonly #host: ProductHost;
  readonly #inherits: boolean;
  // Each is created only when needed: a provider that subscribes to its own key makes @lit/context quadratic.
  #shop?: ShopController;
  #outer?: ContextConsumer<typeof productContext, ProductHost>;
  #own?: ProductScope;
  #givenQuantity?: number;
  #unsubscribe?: () => void;
  #awaitsSku = false;

  /** @param options.inherits Whether a host without a `sku` reads the nearest context. */
  constructor(host: ProductHost, { inherits = true } = {}) {
    this.#host = host;
    this.#inherits = inherits;
    host.addController(this);
  }

  get scope(): ProductScope | undefined {
    return this.#own ?? this.#outer?.value;
  }

  get context(): ProductContext | undefined {
    return this.scope?.context;
  }

  /** The BCP 47 tag to write texts and numbers in. */
  get language(): string {
    return this.context?.shop.language ?? document.documentElement.lang;
  }

  /** A field's progress. Asking starts no request. */
  statusOf(field: ProductField): FieldStatus {
    return this.context?.statusOf(field) ?? (this.scope?.error ? 'failed' : 'empty');
  }

  hostConnected(): void {
    providePageContexts();
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#listenTo(undefined);
    setRetry(this.#retry, false);
  }

  hostUpdate(): void {
    const host = this.#host;
    const sku = cleanSku(host.sku);
    if (sku) {
      const { shop, error } = (this.#shop ??= new ShopController(host));
      this.#own = { context: shop && this.#ownContext(shop, sku), error };
    } else if (this.#inherits) {
      this.#own = undefined;
      this.#outer ??= new ContextConsumer(host, { context: productContext, subscribe: true });
    } else this.#own = {};
    this.#listenTo(host.isConnected ? this.#own?.context : undefined);
  }

  hostUpdated(): void {
    const host = this.#host;
    const errors = this.#own?.error ? [this.#own.error] : (this.#own?.context?.errors ?? []);
    for (const error of errors) report(error, host);
    if (this.#own?.context) warnOfUnofferedSettings(this.#own.context.shop);
    setRetry(this.#retry, host.isConnected && errors.some((error) => error.transient));
    if (!this.#lacksSku || this.#awaitsSku) return;
    this.#awaitsSku = true;
    setTimeout(() => this.#warnOfMissingSku(), MISSING_SKU_GRACE_MS);
  }

  #ownContext(shop: Shop, sku: string): ProductContext {
    const quantity = this.#host.quantity == null ? undefined : Number(this.#host.quantity) || undefined;
    let context = this.#own?.context;
    if (context?.shop !== shop) {
      const chosen = context?.sku === sku && context.peek('product') ? context.quantity : quantity;
      context = new ProductContext(shop, sku, chosen);
    }
    context.sku = sku;
    if (quantity !== this.#givenQuantity) context.quantity = this.#givenQuantity = quantity;
    return context;
  }

  #listenTo(context: ProductContext | undefined): void {
    this.#unsubscribe?.();
    this.#unsubscribe = context?.subscribe((changed) => {
      this.#host.requestUpdate();
      if (changed === 'data') return;
      const detail = { sku: context.sku, quantity: context.quantity, changed };
      // Not during the update: a listener that sets `sku` there would be ignored.
      queueMicrotask(() => emit(this.#host, 'icm-product-change', detail));
    });
  }

  readonly #retry = (): void => this.#own?.context?.retry();

  /** A provider without a SKU speaks for its children. */
  get #lacksSku(): boolean {
    return this.#own ? !this.#own.context && !this.#own.error : !this.scope;
  }

  #warnOfMissingSku(): void {
    if (!this.#host.isConnected || !this.#lacksSku) return;
    const alternative = this.#inherits ? ', or put it inside <icm-product sku="…">' : '';
    logOnce('warn', `<${this.#host.localName}> has no product. Give it a sku attribute${alternative}.`);
  }
}
