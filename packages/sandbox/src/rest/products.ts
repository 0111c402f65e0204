import type { Context } from 'hono';
import { promotionOfCode } from '../basket/codes.js';
import { PROMOTIONS } from '../catalogue/promotions.js';
import type { Product } from '../catalogue/types.js';
import { WARRANTIES } from '../catalogue/warranties.js';
import { inLocale } from '../locales.js';
import { type Call, routes } from './call.js';
import { pageOf } from './paging.js';
import { productDetails, productLink, quantityWire } from './product-wire.js';
import { collection, plain, refusal } from './replies.js';
import { variationLinkFields } from './variation-wire.js';
import { warrantyDetails } from './warranty-wire.js';

const MAX_VARIATIONS = 50;

function forProduct(describe: (call: Call, product: Product, query: Record<string, string>) => object) {
  return ({ env, req }: Context<{ Bindings: Call }>): Response => {
    const product = env.catalogue.find(req.param('sku'));
    if (product) return Response.json(describe(env, product, req.query()));
    const body = env.switches.unknownProductBody;
    if (body === 'json')
      return refusal(404, { code: 'product.not_found.error', message: 'The product could not be found.' });
    return plain(404, body === 'text' ? 'Not Found' : '');
  };
}

const linksTo = (call: Call, skus: string[]): object[] =>
  skus.map((sku) => productLink(call, call.catalogue.find(sku)!));

function variations(call: Call, { sku }: Product, query: Record<string, string>): object {
  const { items, envelope } = pageOf(call.catalogue.variationsOf(sku), query, MAX_VARIATIONS, call.switches);
  const elements = items.map((variation) => ({
    ...productLink(call, variation),
    ...variationLinkFields(call, variation, query.extended === 'true'),
  }));
  return { ...envelope, elements };
}

function bundleMembers(call: Call, { type, parts }: Product): object {
  const members = type === 'bundle' ? parts! : [];
  return collection(
    members.map(({ sku, quantity }) => ({
      ...linksTo(call, [sku])[0],
      attributes: [{ name: 'quantity', type: 'ResourceAttribute', value: quantityWire(quantity) }],
    })),
  );
}

const setMembers = (call: Call, { type, parts }: Product): object =>
  collection(linksTo(call, type === 'retailSet' ? parts!.map(({ sku }) => sku) : []));

const links = (call: Call, product: Product): object =>
  collection(
    Object.entries(product.links ?? {}).map(([linkType, skus]) => ({ linkType, productLinks: linksTo(call, skus) })),
  );

export const productRoutes = routes()
  .get('/products/:sku', (context) => {
    const warranty = WARRANTIES.find(({ sku }) => sku === context.req.param('sku'));
    return warranty ? Response.json(warrantyDetails(context.env, warranty)) : forProduct(productDetails)(context);
  })
  .get('/products/:sku/variations', forProduct(variations))
  .get('/products/:sku/bundles', forProduct(bundleMembers))
  .get('/products/:sku/partOfRetailSet', forProduct(setMembers))
  .get('/products/:sku/links', forProduct(links))
  .get('/promotions/:id', ({ env: { locale, currency }, req }) => {
    const id = req.param('id');
    const promotion = PROMOTIONS.get(id) ?? promotionOfCode(id);
    if (!promotion) return plain(404, 'Not Found');
    const { title, rule, externalUrl, isSilent = false, needsCode = false } = promotion;
    return Response.json({
      id,
      name: id,
      promotionType: 'ItemPromotion',
      couponCodeRequired: needsCode,
      currency,
      disableMessages: isSilent,
      title: inLocale(title, locale),
      ruleDescription: rule && inLocale(rule, locale),
      useExternalUrl: Boolean(externalUrl),
      externalUrl,
    });
  });
