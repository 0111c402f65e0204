// What only a page that needs a whole product loads, beside its request.
import { IcmError } from '../errors.js';
import { parseProduct, type Product, type WireProduct } from './product.js';
import type { ShopAccess } from './sources.js';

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

export async function productFrom(shop: ShopAccess, sku: string, answer: Promise<WireProduct>): Promise<Product> {
  const wire = await answer.catch((error: IcmError) => {
    const { status } = error;
    const isBadId = status === 400 && error.code === 'refused' && !error.message.includes('pgid') && needsEncoding(sku);
    throw status === 404 || isBadId ? unknownSku(shop, sku, status) : error;
  });
  // With the wrong id encoding, ICM can decode its way to another product.
  if (String(wire.sku) !== sku) throw unknownSku(shop, sku);
  return parseProduct({ ...wire, sku }, shop.settings.url, shop.settings.serverGroup);
}
