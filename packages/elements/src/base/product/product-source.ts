import { cleanSku, languageOf, ProductContext, ProductGroup, type Shop } from '@icm-elements/core';
import type { ReactiveElement } from 'lit';
import { emit } from '../../runtime/events.js';
import { setRetry } from '../../runtime/recovery.js';
import { report } from '../../runtime/report.js';
import type { ProductScope } from '../../runtime/shops/contexts.js';
import { ShopController } from '../controllers/shop-controller.js';
import { diagnose } from './diagnose.js';
import { displayProvidersFor } from './display-rules.js';

/** The properties of an element that its own product context follows. All are optional. */
export interface ProductHost extends ReactiveElement {
  sku?: string | null;
  quantity?: number | null;
  allowZero?: boolean;
  hide?: string | null;
  readOnly?: boolean;
}

/** Keeps a context in step with its element's properties and shop, and speaks for it: events, errors, retries. */
export class ProductSource {
  /** Outlives the context, which is replaced when the shop changes. */
  readonly group: ProductGroup;
  readonly #host: ProductHost;
  readonly #shop: ShopController;
  #context?: ProductContext;
  #givenSku?: string;
  #givenQuantity?: number;
  #heard?: ProductContext;
  #unsubscribe?: () => void;

  constructor(host: ProductHost, group = new ProductGroup()) {
    this.#host = host;
    this.#shop = new ShopController(host);
    this.group = group;
  }

  /** Call before the host renders. */
  update(): ProductScope {
    const { shop, error } = this.#shop;
    this.#context = shop && this.#syncedContext(shop);
    this.#listenTo(this.#host.isConnected ? this.#context : undefined);
    return { context: this.#context, error, group: this.group };
  }

  /** Call after it has. */
  reportErrors(): void {
    const errors = this.#shop.error ? [this.#shop.error] : (this.#context?.errors ?? []);
    for (const error of errors) report(error, this.#host);
    if (this.#context) this.#warnOfUnofferedSettings(this.#context.shop);
    this.#warnOfBadQuantity();
    setRetry(this.#retry, this.#host.isConnected && errors.some((error) => error.transient));
  }

  release(): void {
    this.#listenTo(undefined);
    setRetry(this.#retry, false);
  }

  #warnOfBadQuantity(): void {
    const context = this.#context;
    const given = this.#givenQuantity;
    if (given === undefined || !context?.sku || context.children.length || !Object.is(context.quantity, given)) return;
    if (!context.quantityError && (given > 0 || context.allowZero)) return;
    diagnose(({ warnOfBadQuantity }) => warnOfBadQuantity(this.#host, context, given));
  }

  #warnOfUnofferedSettings(shop: Shop): void {
    const { locale, currency } = shop.settings;
    const chosen = shop.configuration;
    const isOffered =
      !chosen ||
      (languageOf(locale ?? chosen.locale) === languageOf(chosen.locale) &&
        (currency ?? chosen.currency) === chosen.currency);
    if (!isOffered) diagnose(({ warnOfUnofferedSettings }) => warnOfUnofferedSettings(this.#host, shop));
  }

  #syncedContext(shop: Shop): ProductContext {
    const host = this.#host;
    const sku = cleanSku(host.sku);
    const quantity = String(host.quantity ?? '').trim() ? Number(host.quantity) : undefined;
    let context = this.#context;
    if (context?.shop !== shop) {
      // A switch of locale, currency or visitor keeps what the shopper has chosen.
      const chosen = context?.peek('product') && !context.children.length ? context.quantity : quantity;
      const previous = context;
      previous?.dispose();
      context = new ProductContext(shop, previous?.sku ?? sku, { quantity: chosen, group: this.group });
      // What one customer typed is not for the next to see.
      if (previous && (previous.shop.visit ?? shop.visit) === shop.visit) {
        context.customFields = previous.customFields;
        context.warranty = previous.warranty;
      }
    }
    if (sku !== this.#givenSku) context.sku = this.#givenSku = sku;
    if (!Object.is(quantity, this.#givenQuantity)) context.quantity = this.#givenQuantity = quantity;
    context.allowZero = Boolean(host.allowZero);
    context.displayProviders = displayProvidersFor(host);
    return context;
  }

  #listenTo(context: ProductContext | undefined): void {
    if (context === this.#heard) return;
    this.#heard = context;
    this.#unsubscribe?.();
    this.#unsubscribe = context?.subscribe((changed) => {
      const host = this.#host;
      host.requestUpdate();
      if (changed === 'data') return;
      // The shopper chose a variation.
      if (changed === 'sku' && context.sku !== this.#givenSku) host.sku = this.#givenSku = context.sku;
      const { sku } = context;
      // Not during the update: a listener that sets `sku` there would be ignored.
      queueMicrotask(() => emit(host, 'icm-product-change', { sku, quantity: context.quantity, changed }));
    });
  }

  readonly #retry = (): void => this.#context?.retry();
}
