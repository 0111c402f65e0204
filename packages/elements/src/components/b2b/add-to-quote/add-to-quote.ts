import type { IcmError, Quotes } from '@icm-elements/core';
import { translator } from '../../../runtime/language/translate.js';
import type { ButtonLook, Wish } from '../../account/shared/customer-button.js';
import { ItemsButton } from '../../account/shared/items-button.js';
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
export class IcmAddToQuote extends ItemsButton<Quotes> {
  constructor() {
    super(QUOTING, 'addToQuote');
  }

  protected override get look(): ButtonLook {
    const t = translator(addToQuoteTexts, this.customer.language);
    return { label: t(this.isForBasket ? 'addCartToQuote' : 'addToQuote'), symbol: QUOTE_ICON };
  }

  protected override act(wish: Wish): Promise<boolean> {
    const { shop, language } = this.customer;
    const t = translator(addToQuoteTexts, language);
    return this.perform(async (quotes) => {
      const items = await this.itemsOf(wish);
      // The next customer's request must not get them.
      if (!items.length || shop !== this.customer.shop) return '';
      const { request, missing } = await quotes.add(items);
      const values = { name: request.name || request.number, skus: missing.join(', ') };
      return { text: t(missing.length ? 'addedToQuoteBut' : 'addedToQuote', values), isError: missing.length > 0 };
    });
  }

  protected override explain(error: IcmError): string {
    const t = translator(addToQuoteTexts, this.customer.language);
    if (error.code === 'unconfirmed') return t('quoteAddUnconfirmed');
    // ICM gives its reason in headers, which another origin may not read.
    return error.code === 'refused' && error.status === 400 ? t('quoteAddRefused') : super.explain(error);
  }
}
