import { type BasketItem, type Quotes, toIcmError } from '@icm-elements/core';
import { html, type TemplateResult } from 'lit';
import { property } from '../../../base/property.js';
import { basketOf } from '../../../runtime/basket/page-baskets.js';
import { translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import type { Outcome } from '../../../ui/message.js';
import { type ButtonLook, CustomerButton, type Wish } from '../../account/shared/customer-button.js';
import { QUOTE_ICON, QUOTING } from '../shared/quoting.js';
import { addToQuoteTexts } from './add-to-quote.texts.js';

/**
 * Adds the product with its quantity, or the whole basket, to a business user's newest unsubmitted quote request, or to
 * a new one. The basket stays as it is. A guest signs in first. Needs the `quoting` feature, and follows the display
 * property `addToQuote`.
 *
 * @tag icm-add-to-quote
 * @fires icm-error - ICM refused, or did not answer.
 * @csspart button - The button.
 * @csspart label - Its text.
 * @csspart message - Says which request got the products, or why none did.
 * @csspart dialog - The sign-in dialog.
 * @cssstate empty - It shows nothing.
 * @cssstate busy - An add is under way.
 * @example
 * <icm-add-to-quote sku="A-100"></icm-add-to-quote>
 * <icm-add-to-quote scope="basket"></icm-add-to-quote>
 */
export class IcmAddToQuote extends CustomerButton<Quotes> {
  /** What it adds. By default the product, or outside any product the basket. */
  @property() scope?: 'product' | 'basket';

  constructor() {
    super(QUOTING, 'addToQuote');
  }

  protected override get isForBasket(): boolean {
    return this.scope ? this.scope === 'basket' : !this.product.scope;
  }

  protected get look(): ButtonLook {
    const t = translator(addToQuoteTexts, this.customer.language);
    return { label: t(this.isForBasket ? 'addCartToQuote' : 'addToQuote'), symbol: QUOTE_ICON };
  }

  protected override render(): TemplateResult {
    // In a punchout, a product's display properties say so. The basket has none.
    if (!this.customer.session.page?.provider?.transfer) return super.render();
    this.setStates('empty');
    return html`<slot></slot>`;
  }

  protected act({ sku, quantity }: Wish): Promise<boolean> {
    return this.perform(async (quotes) => {
      const { epoch } = this.customer.session.page!.session;
      const items = sku ? [{ sku, quantity }] : await this.#basketItems();
      return items.length && epoch === this.customer.session.page?.session.epoch ? this.#add(quotes, items) : '';
    });
  }

  /** Read anew: a quantity may be on its way to ICM, or have changed at the storefront. */
  async #basketItems(): Promise<BasketItem[]> {
    const store = basketOf(this.customer.shop!);
    await store.refresh();
    if (store.error) throw store.error;
    return store.basket?.lines.filter(({ isGift }) => !isGift) ?? [];
  }

  async #add(quotes: Quotes, items: BasketItem[]): Promise<Outcome> {
    const t = translator(addToQuoteTexts, this.customer.language);
    try {
      const { request, missing } = await quotes.add(items);
      const values = { name: request.name || request.number, skus: missing.join(', ') };
      return { text: t(missing.length ? 'addedToQuoteBut' : 'addedToQuote', values), isError: missing.length > 0 };
    } catch (thrown) {
      const error = toIcmError(thrown);
      // ICM gives its reason in headers, which another origin may not read.
      const isRefused = error.code === 'refused' && error.status === 400;
      if (!isRefused && error.code !== 'unconfirmed') throw error;
      report(error, this);
      return { text: t(isRefused ? 'quoteAddRefused' : 'quoteAddUnconfirmed'), isError: true };
    }
  }
}
