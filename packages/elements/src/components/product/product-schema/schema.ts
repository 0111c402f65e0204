import type { Price, Product, Stock, Variation, VariationFamily } from '@icm-elements/core';
import { stripTags } from '../../../ui/strip-tags.js';

export interface Offered {
  url: string;
  price?: Price;
  stock?: Stock;
}

export interface SchemaInput extends Offered {
  product: Product;
  /** A master's. */
  variants?: (Variation & Offered)[];
  family?: VariationFamily;
}

/** The properties that search engines know variants to differ in, by the names that shops give them. */
const VARIANT_PROPERTIES = {
  color: /colou?r|farbe|couleur/i,
  size: /^size|size$|größe|taille/i,
  material: /material|matière/i,
  pattern: /pattern|muster|motif/i,
};

/** schema.org data. Fields without a value are undefined, which JSON leaves out. */
export function productSchema(input: SchemaInput): object {
  const { product } = input;
  const { type, name, sku, masterSku, manufacturer, shortDescription, rating, numberOfReviews } = product;
  return {
    '@context': 'https://schema.org',
    '@type': type === 'master' ? 'ProductGroup' : 'Product',
    name,
    sku,
    description: shortDescription && stripTags(shortDescription),
    image: imagesOf(product),
    brand: manufacturer && { '@type': 'Brand', name: manufacturer },
    aggregateRating: rating &&
      numberOfReviews && { '@type': 'AggregateRating', ratingValue: rating, reviewCount: numberOfReviews },
    inProductGroupWithID: type === 'variation' ? masterSku : undefined,
    ...(type === 'master' ? groupOf(input) : { offers: offerOf(input, product) }),
  };
}

function imagesOf({ images }: Product): string[] | undefined {
  const urls = images.map(({ files }) => files.reduce((a, b) => ((b.width ?? 0) > (a.width ?? 0) ? b : a)).url);
  return urls.length ? urls : undefined;
}

function groupOf({ product, url, family, variants }: SchemaInput): object {
  const attributes = (family?.attributes ?? []).map((attribute) => ({
    ...attribute,
    property: Object.entries(VARIANT_PROPERTIES).find(
      ([, names]) => names.test(attribute.id) || names.test(attribute.name),
    )?.[0],
  }));
  const variantOf = (variant: Variation & Offered): object => {
    const held = attributes.flatMap(({ id, name, property, values }) => {
      const value = values.find(({ key }) => key === variant.values.get(id))?.label;
      return value ? { name, property, value } : [];
    });
    const others = held.flatMap(({ name, property, value }) =>
      property ? [] : { '@type': 'PropertyValue', name, value },
    );
    return {
      '@type': 'Product',
      sku: variant.sku,
      name: [product.name, ...held.map(({ value }) => value)].join(', '),
      // Its own pictures would take a request for each variant.
      image: imagesOf(product)?.[0],
      ...Object.fromEntries(held.flatMap(({ property, value }) => (property ? [[property, value]] : []))),
      additionalProperty: others.length ? others : undefined,
      offers: offerOf(variant, product),
    };
  };
  return {
    productGroupID: product.sku,
    url,
    variesBy: family && attributes.map(({ property, name }) => (property ? `https://schema.org/${property}` : name)),
    hasVariant: variants?.map(variantOf),
  };
}

function offerOf({ url, price, stock }: Offered, { packingUnit }: Product): object | undefined {
  const availability = stock && `https://schema.org/${stock.inStock ? 'InStock' : 'OutOfStock'}`;
  return price && { ...amountsOf(price, packingUnit), url, availability };
}

function amountsOf({ amount, max, isRange, taxMode, per }: Price, unit: string): object {
  const priceCurrency = amount.currency;
  if (isRange) return { '@type': 'AggregateOffer', priceCurrency, lowPrice: amount.value, highPrice: max?.value };
  const offered = { price: amount.value, priceCurrency };
  const priceSpecification = {
    '@type': 'UnitPriceSpecification',
    ...offered,
    valueAddedTaxIncluded: taxMode && taxMode === 'gross',
    referenceQuantity:
      per === 1 ? undefined : { '@type': 'QuantitativeValue', value: per, unitText: unit || undefined },
  };
  // An offer's own price is taken for that of one unit, so a price for several stands only beside its quantity.
  return per === 1
    ? { '@type': 'Offer', ...offered, priceSpecification: taxMode && priceSpecification }
    : { '@type': 'Offer', priceSpecification };
}
