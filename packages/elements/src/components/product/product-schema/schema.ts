import { stripTags } from '../../../ui/strip-tags.js';
import type { Price, Product, Stock } from '@icm-elements/core';

export interface SchemaInput {
  product: Product;
  url: string;
  price?: Price;
  stock?: Stock;
}

/** schema.org Product data. Fields without a value are undefined, which JSON leaves out. */
export function productSchema({ product, url, price, stock }: SchemaInput): object {
  const { name, sku, manufacturer, shortDescription, images, rating, numberOfReviews } = product;
  const imageUrls = images.map(({ files }) => files.reduce((a, b) => ((b.width ?? 0) > (a.width ?? 0) ? b : a)).url);
  return {
    '@context': 'https://schema.org',
    '@type': 'Product',
    name,
    sku,
    description: shortDescription && stripTags(shortDescription),
    image: imageUrls.length ? imageUrls : undefined,
    brand: manufacturer && { '@type': 'Brand', name: manufacturer },
    aggregateRating: rating &&
      numberOfReviews && { '@type': 'AggregateRating', ratingValue: rating, reviewCount: numberOfReviews },
    offers: price && {
      ...offerOf(price),
      url,
      availability: stock && `https://schema.org/${stock.inStock ? 'InStock' : 'OutOfStock'}`,
    },
  };
}

function offerOf({ amount, max, isRange, taxMode }: Price): object {
  const priceCurrency = amount.currency;
  if (isRange) return { '@type': 'AggregateOffer', priceCurrency, lowPrice: amount.value, highPrice: max?.value };
  const offered = { price: amount.value, priceCurrency };
  return {
    '@type': 'Offer',
    ...offered,
    priceSpecification: taxMode && {
      '@type': 'UnitPriceSpecification',
      ...offered,
      valueAddedTaxIncluded: taxMode === 'gross',
    },
  };
}
