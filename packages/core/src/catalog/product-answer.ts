// What only a page that needs a whole product loads, beside its request.
import { IcmError } from '../errors.js';
import type { Market } from './guess-market.js';
import { parseProduct, type Product, type WireProduct } from './product.js';
import type { ShopAccess } from './sources.js';

export { RELATED } from './related-fields.js';

const needsEncoding = (sku: string): boolean => /[^\w.!~*'()-]/.test(sku);

export function unknownSku({ settings }: ShopAccess, sku: string, status?: number): IcmError {
  const encoding = needsEncoding(sku)
    ? ' The legacyEncoding feature must be on for ICM 7.10 and 11, and off from 12.'
    : '';
  const hint = /[\u2012-\u2015\u2212]| - /.test(sku) ? ' An editor may have changed a hyphen in it.' : encoding;
  return new IcmError(
    'unknown-sku',
    `Unknown SKU ${JSON.stringify(sku)} in channel ${settings.channel}. ` +
      `Check the sku attribute, and that the product is online.${hint}`,
    { sku, status },
  );
}

async function parseAnswer(shop: ShopAccess, sku: string, answer: Promise<WireProduct>): Promise<Product> {
  const wire = await answer.catch((error: IcmError) => {
    const { status } = error;
    const isBadId = status === 400 && error.code === 'refused' && !error.message.includes('pgid') && needsEncoding(sku);
    throw status === 404 || isBadId ? unknownSku(shop, sku, status) : error;
  });
  // With the wrong id encoding, ICM can decode its way to another product.
  if (String(wire.sku) !== sku) throw unknownSku(shop, sku);
  return parseProduct({ ...wire, sku }, shop.settings.url, shop.settings.serverGroup);
}

/** @param early For an answer that was asked for by guess: the guess, and the way to ask again. */
export async function productFrom(
  shop: ShopAccess,
  sku: string,
  answer: Promise<WireProduct>,
  early?: { guess: Market; read(): Promise<WireProduct> },
): Promise<Product> {
  if (!early) return parseAnswer(shop, sku, answer);
  const { locale, currency, locales, currencies } = await shop.configure();
  // Without one, ICM takes its default, which comes first.
  const { locale: askedLocale = locales[0], currency: askedCurrency = currencies[0] } = early.guess;
  if (askedLocale === locale && askedCurrency === currency) {
    const product = await parseAnswer(shop, sku, answer).catch((error: IcmError) => {
      // ICM may insist on both parameters.
      if (error.status !== 400) throw error;
    });
    if (product && (product.ownPrice?.amount.currency ?? currency) === currency) return product;
  }
  return parseAnswer(shop, sku, early.read());
}
