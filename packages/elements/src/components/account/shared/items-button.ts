import {
  type BasketItem,
  type CustomerStore,
  type DisplayProperty,
  orderItems,
  ProductContext,
} from '@icm-elements/core';
import { property } from '../../../base/property.js';
import { basketOf } from '../../../runtime/basket/page-baskets.js';
import { CustomerButton, type Wish } from './customer-button.js';
import type { CustomerResource } from './customer-controller.js';

/** The base of buttons that take a product with its quantity, or else the whole basket. */
export abstract class ItemsButton<Store extends CustomerStore<unknown>> extends CustomerButton<Store> {
  /** `basket` takes the whole basket, as it does by default outside any product. `product` waits for a SKU instead. */
  @property() scope?: 'basket' | 'product';

  constructor(resource: CustomerResource<Store>, display: DisplayProperty) {
    super(resource, display);
    this.customer.isOnDemand = true;
  }

  protected override get isForBasket(): boolean {
    return this.scope ? this.scope === 'basket' : !this.product.scope && this.sku === undefined;
  }

  /** What a press stands for. Free gifts are left out. */
  protected async itemsOf({ sku, quantity, parts }: Wish): Promise<BasketItem[]> {
    if (sku) return this.withParts(parts ?? [{ sku, quantity }]);
    // A quantity may be on its way to ICM, or have been changed at the storefront.
    const store = basketOf(this.customer.shop!);
    await store.refresh();
    if (store.error) throw store.error;
    return store.basket?.lines.filter(({ isGift }) => !isGift) ?? [];
  }

  /** A retail set is ordered as its parts. */
  protected async withParts(items: BasketItem[]): Promise<BasketItem[]> {
    return (await Promise.all(items.map((item) => this.#partsOf(item)))).flat();
  }

  async #partsOf(item: BasketItem): Promise<BasketItem[]> {
    const context = new ProductContext(this.customer.shop!, item.sku);
    context.quantity = item.quantity;
    const parts = (await context.load('details')).type === 'retailSet' ? await orderItems(context) : [];
    return parts.length ? parts : [item];
  }
}
