import { artPath, VIEWS } from '../art/render.js';
import type { PriceKind } from '../catalogue/catalogue.js';
import { PROMOTIONS } from '../catalogue/promotions.js';
import type { Product } from '../catalogue/types.js';
import { inLocale, type Text } from '../locales.js';
import { withTaxSplit } from '../money.js';
import { attachmentsWire } from './attachments.js';
import { type Call, uriOf } from './call.js';
import { defaultCategoryWire } from './category-wire.js';
import { imagesWire } from './image-wire.js';
import { variationFields } from './variation-wire.js';
import { warrantyLinks } from './warranty-wire.js';

const PRODUCT_TYPES = {
  simple: 'PRODUCT',
  master: 'VARIATION_MASTER',
  variation: 'VARIATION_PRODUCT',
  bundle: 'PRODUCT_BUNDLE',
  retailSet: 'RETAIL_SET',
};

export const quantityWire = (value: number, unit = ''): object => ({ type: 'Quantity', value, unit });

export const productLink = (call: Call, { sku, name, summary }: Product): object => ({
  type: 'Link',
  uri: uriOf(call, 'products', sku),
  title: inLocale(name, call.locale),
  description: inLocale(summary, call.locale),
});

/** One amount each, gross or net as visitors see them. */
function priceFields({ catalogue, currency, switches }: Call, product: Product, type: string): Record<string, object> {
  const fields = (['Sale', 'List'] as PriceKind[]).flatMap((kind) =>
    Object.entries({ '': undefined, ...catalogue.amountsOf(product, kind, currency) }).map(([bound, cents]) => {
      const name = `${bound}${kind}Price`.replace(/^./, (letter) => letter.toLowerCase());
      const code = cents === undefined ? 'N/A' : currency;
      const value = withTaxSplit(cents ?? 0, currency)[switches.priceDisplay] / 100;
      return [name, { type, value, currency: code, currencyMnemonic: code }] as const;
    }),
  );
  return Object.fromEntries(fields);
}

/** What a product's details and its list entry have in common. */
function commonFields(call: Call, product: Product): Record<string, unknown> {
  return {
    sku: product.sku,
    manufacturer: product.manufacturer,
    availability: product.stock !== 0,
    inStock: product.stock !== 0,
    packingUnit: product.unit ?? '',
    productMaster: product.type === 'master',
    mastered: product.type === 'variation',
    productMasterSKU: product.master,
    retailSet: product.type === 'retailSet',
    roundedAverageRating: (product.rating?.[0] ?? 0).toFixed(1),
    defaultCategory: defaultCategoryWire(call, product),
  };
}

const promotionLinks = (call: Call, { promotions = [] }: Product): object[] =>
  promotions.map((id) => ({
    type: 'Link',
    itemId: id,
    title: inLocale(PROMOTIONS.get(id)!.title, call.locale),
    uri: uriOf(call, 'promotions', id),
  }));

const labelAttributes = ({ label }: Product): object[] =>
  label ? [{ name: label, type: 'Boolean', value: true }] : [];

export function productDetails(call: Call, product: Product, { allImages, extended }: Record<string, string>): object {
  const text = (value: Text | undefined): string | undefined => value && inLocale(value, call.locale);
  const views = allImages === 'true' ? Object.keys(VIEWS) : ['front'];
  return {
    type: 'Product',
    ...commonFields(call, product),
    ...priceFields(call, product, 'ProductPrice'),
    ...variationFields(call, product, extended === 'true'),
    name: text(product.name),
    productName: text(product.name),
    shortDescription: text(product.summary),
    longDescription: text(product.description),
    productBundle: product.type === 'bundle',
    productTypes: [PRODUCT_TYPES[product.type]],
    availableStock: product.stock ?? 0,
    minOrderQuantity: product.min ?? 1,
    maxOrderQuantity: product.max ?? 0,
    stepOrderQuantity: product.step ?? 1,
    readyForShipmentMin: 1,
    readyForShipmentMax: product.category === 'coffee/pantry' ? 1 : 3,
    numberOfReviews: product.rating?.[1] ?? 0,
    promotions: product.promotions && promotionLinks(call, product),
    attributeGroups: product.label ? { PRODUCT_LABEL_ATTRIBUTES: { attributes: labelAttributes(product) } } : {},
    attributes: (product.attributes ?? []).map(({ name, type, value }) => ({
      name: text(name),
      type,
      value: type === 'String' ? text(value as Text) : value,
    })),
    availableWarranties: warrantyLinks(call, product),
    attachments: attachmentsWire(call, product),
    images: imagesWire(product.art, views),
  };
}

/** A list's entry: a link with the attributes that were asked for. */
export function productStub(
  call: Call,
  product: Product,
  { attrs = '', attributeGroup }: Record<string, string>,
): object {
  const { salePrice, listPrice } = priceFields(call, product, 'Money');
  const fields = new Map<string, unknown>(
    Object.entries({
      ...commonFields(call, product),
      salePrice,
      listPrice,
      image: product.art && artPath(product.art),
      minOrderQuantity: quantityWire(product.min ?? 1, product.unit),
      maxOrderQuantity: product.max && quantityWire(product.max, product.unit),
      stepQuantity: quantityWire(product.step ?? 1, product.unit),
      promotions: product.promotions && { type: 'ResourceCollection', elements: promotionLinks(call, product) },
    }),
  );
  const typeOf = (value: unknown): string =>
    typeof value === 'object' ? 'ResourceAttribute' : typeof value === 'boolean' ? 'Boolean' : 'String';
  return {
    ...productLink(call, product),
    attributes: attrs
      .split(',')
      .flatMap((name) =>
        fields.get(name) === undefined ? [] : { name, type: typeOf(fields.get(name)), value: fields.get(name) },
      ),
    attributeGroup:
      attributeGroup === 'PRODUCT_LABEL_ATTRIBUTES'
        ? { name: attributeGroup, attributes: labelAttributes(product) }
        : undefined,
  };
}
