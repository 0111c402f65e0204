import { limit, loadCode, mergeSettings, type Shop, toIcmError } from '@icm-elements/core';
import { openChannel } from '../../../runtime/channel.js';
import { report } from '../../../runtime/report.js';
import { pagePart } from '../../../runtime/runtime.js';
import { visitorOf } from '../../../runtime/session/visitors.js';
import { choices, savedCurrency, savesChoices } from '../../../runtime/settings/choices.js';
import { pageSettings } from '../../../runtime/settings/page-settings.js';
import { announceShopChange } from '../../../runtime/shops/shop-change.js';
import { ShopScope } from '../../../runtime/shops/shop-scope.js';
import { foreignCurrencyOf } from './foreign-basket.js';

/** `refused`: ICM has left the basket in its currency, as it does with a quote or a product that has no other price. */
export type CurrencyResult = 'changed' | 'refused' | 'failed';

const pageShopIn = (currency?: string): Shop | undefined =>
  new ShopScope(() => mergeSettings({ currency }, pageSettings())).shop;

/** Has ICM price the basket in the shop's currency. */
async function reprice(shop: Shop | undefined): Promise<CurrencyResult> {
  // Without a token there is no basket, and its code need not load.
  if (!shop || visitorOf(shop).awaitingToken) return 'changed';
  const { basketOf } = await loadCode(import('../../../runtime/basket/page-baskets.js'));
  const [before, store] = [basketOf(pageShopIn()!), basketOf(shop)];
  await before.whenIdle();
  await store.refresh();
  const { basket, error } = store;
  if (!error && (!basket?.lines.length || (basket.totals && !foreignCurrencyOf(basket, shop)))) return 'changed';
  // ICM may have acted although its answer was lost.
  await before.refresh();
  return error ? 'failed' : 'refused';
}

/** The page's currency as the shopper chooses it, here or in another tab, which has the same basket. */
class PageCurrency {
  readonly #inTurn = limit(1);
  readonly #channel = openChannel<string>('currency', (currency) => {
    if (pageShopIn()?.configuration?.currencies.includes(currency)) void this.#change(currency);
  });

  async choose(currency: string): Promise<CurrencyResult> {
    const result = await this.#change(currency);
    if (result !== 'changed') return result;
    if (savesChoices(pageSettings())) savedCurrency.write(currency);
    this.#channel?.postMessage(currency);
    return result;
  }

  /** For this page only: the shopper has not chosen it, so their saved choice and their other tabs stay. */
  show(currency: string): void {
    choices().currency = currency;
    announceShopChange();
  }

  /** The basket goes first, and then the whole page at once. So no element is left behind in the old currency. */
  #change(currency: string): Promise<CurrencyResult> {
    return this.#inTurn(async () => {
      const result = await reprice(pageShopIn(currency)).catch((error: unknown) => {
        report(toIcmError(error));
        return 'failed' as const;
      });
      if (result === 'changed') this.show(currency);
      return result;
    });
  }
}

export const pageCurrency = (): PageCurrency => pagePart('own currency', () => new PageCurrency());
