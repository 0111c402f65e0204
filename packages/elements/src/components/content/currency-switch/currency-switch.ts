import type { Configuration } from '@icm-elements/core';
import { html, isServer, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { translator } from '../../../runtime/language/translate.js';
import { liveMessage } from '../../../ui/message.js';
import { SwitchElement } from '../shared/switch-element.js';
import { currencySwitchTexts } from './currency-switch.texts.js';
import { ForeignBasketController } from './foreign-basket.js';
import { type CurrencyResult, pageCurrency } from './page-currency.js';

/** Its code and its name, without a symbol that would read as a price's. */
function nameOf(currency: string, language: string): string {
  const name = /^[A-Z]{3}$/.test(currency) && new Intl.DisplayNames(language, { type: 'currency' }).of(currency);
  return name && name !== currency ? `${currency} · ${name}` : currency;
}

/**
 * Lets the shopper choose among the shop's currencies, for all elements that no `<icm-shop currency>` fixes. ICM prices
 * the basket anew, and then the whole page changes at once, as do other tabs that have a switch. If the basket cannot be
 * priced in that currency, the page stays in the basket's, or returns to it, and it says so. With the
 * [feature](../guides/features.md) `saveLanguageSelection`, later pages keep the choice.
 *
 * @tag icm-currency-switch
 * @csspart select - The `<select>`.
 * @csspart message - Why the currency was not changed.
 * @cssstate busy - The basket is being priced.
 * @example
 * <icm-currency-switch></icm-currency-switch>
 */
export class IcmCurrencySwitch extends SwitchElement {
  /** The shopper's last choice. It has no result while it is under way. */
  #choice?: { currency: string; result?: CurrencyResult };
  /** It stays while the next shop's configuration loads. */
  #current?: string;

  constructor() {
    super();
    new ForeignBasketController(
      this,
      () => this.feature.shop,
      (currency) => this.#yieldTo(currency),
    );
  }

  protected get label(): string {
    return translator(currencySwitchTexts, this.feature.language)('currencySwitch');
  }

  get #pending(): string | undefined {
    return this.#choice?.result ? undefined : this.#choice?.currency;
  }

  protected override willUpdate(): void {
    const { shop } = this.feature;
    this.#current = shop?.configuration?.currency ?? shop?.settings.currency ?? this.#current;
    this.setStates(this.#pending && 'busy');
    // From now on the page hears of other tabs' choices.
    if (!isServer) pageCurrency();
  }

  protected offeredIn({ currencies }: Configuration): string[] {
    return currencies;
  }

  protected renderOption(currency: string): TemplateResult {
    return html`<option value=${currency} .selected=${live(currency === (this.#pending ?? this.#current))}>${nameOf(currency, this.feature.language)}</option>`;
  }

  protected override renderMessage(): TemplateResult {
    const { currency = '', result = 'changed' } = this.#choice ?? {};
    const t = translator(currencySwitchTexts, this.feature.language);
    const text = t(result === 'refused' ? 'currencyRefused' : 'currencyFailed', { currency });
    return liveMessage(result === 'changed' || currency === this.#current ? undefined : { text, isError: true });
  }

  protected async choose(currency: string): Promise<void> {
    const choice: { currency: string; result?: CurrencyResult } = (this.#choice = { currency });
    this.requestUpdate();
    choice.result = await pageCurrency().choose(currency);
    this.requestUpdate();
  }

  /** Else the page would show two currencies. */
  #yieldTo(basketsCurrency: string): void {
    this.#choice = { currency: this.feature.shop!.configuration!.currency!, result: 'refused' };
    pageCurrency().show(basketsCurrency);
    this.requestUpdate();
  }
}
