import type { Product } from '../catalogue/types.js';
import { warrantiesOf, type Warranty } from '../catalogue/warranties.js';
import { inLocale } from '../locales.js';
import { wireMoney, withTaxSplit } from '../money.js';
import { type Call, uriOf } from './call.js';
import { unlessEmpty } from './replies.js';

const shownCents = ({ currency, switches }: Call, { price }: Warranty): number =>
  withTaxSplit(price[currency], currency)[switches.priceDisplay];

export const warrantyLinks = (call: Call, product: Product): object[] | undefined =>
  unlessEmpty(
    warrantiesOf(product).map((warranty) => ({
      type: 'Link',
      title: inLocale(warranty.name, call.locale),
      uri: uriOf(call, 'products', warranty.sku),
      attributes: [
        {
          name: 'WarrantyPrice',
          type: 'MoneyRO',
          value: { type: 'Money', ...wireMoney(shownCents(call, warranty), call.currency) },
        },
      ],
    })),
  );

export const warrantyDetails = (call: Call, warranty: Warranty): object => ({
  sku: warranty.sku,
  name: inLocale(warranty.name, call.locale),
  price: shownCents(call, warranty) / 100,
  currencyCode: call.currency,
});
