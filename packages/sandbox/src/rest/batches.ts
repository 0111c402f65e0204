import { taxRateAt } from '../addresses/address.js';
import type { Product } from '../catalogue/types.js';
import { taxedAt, wireMoney } from '../money.js';
import type { World } from '../world.js';
import { type Call, routes } from './call.js';
import { type Feedback, refusal } from './replies.js';

export function hasResource({ switches, recording }: World, name: 'productprices' | 'inventories'): boolean {
  if (recording) return recording.has(name);
  return switches[name] === 'auto' ? switches.generation === '12' : switches[name] === 'on';
}

function batch({ catalogue, switches }: Call, asked: string[], describe: (product: Product) => object): Response {
  const { maxSkus, overMaxSkus, badSku, badSkuStatus, shuffle } = switches;
  if (!asked.length) return refusal(422, { code: 'sku.missing.error', message: 'Name at least one SKU.' });
  if (maxSkus && asked.length > maxSkus && overMaxSkus === 'refuse') {
    return refusal(422, { code: 'sku.too_many.error', message: `Name at most ${maxSkus} SKUs.` });
  }
  const skus = [...new Set(asked)].slice(0, maxSkus || undefined);
  const errors = skus
    .filter((sku) => !catalogue.find(sku))
    .map((): Feedback => ({ code: 'product.not_found.error', message: 'A product could not be found.' }));
  if (errors.length && badSku === 'fail') return refusal(badSkuStatus, errors[0]!);
  const data = skus
    .flatMap((sku) => catalogue.find(sku) ?? [])
    .map((product) => ({ sku: product.sku, ...describe(product) }));
  return Response.json({
    data: shuffle ? data.reverse() : data,
    errors: errors.length && badSku === 'errors' ? errors : undefined,
  });
}

function pricesOf(call: Call, product: Product, address = ''): object {
  const { catalogue, currency, customer, addressBooks, baskets, user } = call;
  const known = address ? [...addressBooks.of(customer), ...baskets.of(user).flatMap((each) => each.addresses)] : [];
  const taxRate = taxRateAt(
    known.find(({ id, urn }) => address === id || address === urn),
    currency,
  );
  const entry = (cents: number, from = 1): object => {
    const { gross, net } = taxedAt(cents, currency, taxRate);
    return {
      gross: wireMoney(gross, currency),
      net: wireMoney(net, currency),
      minQuantity: { value: from },
      priceQuantity: { value: 1, unit: product.unit },
    };
  };
  const prices: Record<string, object[]> = {};
  for (const kind of ['Sale', 'List'] as const) {
    for (const [bound, cents] of Object.entries(catalogue.amountsOf(product, kind, currency)))
      prices[`${bound}${kind}Price`] = [entry(cents)];
  }
  // ICM promises no order, so the unit price comes last.
  for (const { from, price } of product.tiers ?? []) prices.SalePrice!.unshift(entry(price[currency]!, from));
  return { prices };
}

export const batchRoutes = routes()
  .get('/productprices', ({ env, req }) =>
    batch(env, req.queries('sku') ?? [], (product) => pricesOf(env, product, req.query('shipToAddress'))),
  )
  .get('/inventories', ({ env, req }) =>
    // As in ICM, a count of 0 does not mean sold out.
    batch(env, req.queries('sku') ?? [], ({ stock }) => ({ inStock: stock !== 0, availableStock: stock ?? 0 })),
  );
