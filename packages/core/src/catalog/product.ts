import { toLinkUrl } from '../util/urls.js';
import {
  isFalse,
  isTrue,
  toList,
  toNumber,
  toPositive,
  type WireBoolean,
  type WireList,
  type WireNumber,
} from '../util/wire.js';
import {
  labelIn,
  parseAttributes,
  type ProductAttribute,
  type WireAttribute,
  type WireAttributeGroup,
} from './attributes.js';
import { parseImages, type ProductImage, type WireImage } from './image.js';
import { parseOwnPrices, type WireOwnPrices } from './own-prices.js';
import type { Price } from './price.js';
import type { WireLink } from './product-link.js';
import type { ProductType } from './product-type.js';
import { parseStock, type Stock, type WireStock } from './stock.js';
import type { WireVariationAttributes } from './variation-wire.js';

/** What a list tells of a product: enough for a tile. */
export interface ProductSummary {
  sku: string;
  /** False for a list's entry, which also passes a bundle off as a simple product. */
  isComplete: boolean;
  type: ProductType;
  name: string;
  /** May hold HTML. */
  shortDescription?: string;
  manufacturer?: string;
  masterSku?: string;
  /** Such as `new`, `sale` or `topseller`. */
  label?: string;
  /** From 1 to 5. Missing without reviews. */
  rating?: number;
  /** The primary view first. */
  images: ProductImage[];
  promotionIds: string[];
  minOrderQuantity: number;
  maxOrderQuantity?: number;
  stepQuantity: number;
  packingUnit: string;
  /** From the product's own fields. `Catalog.price` decides whether it may be shown. */
  ownPrice?: Price;
  ownStock?: Stock;
}

export interface Attachment {
  name: string;
  description?: string;
  url: string;
}

export interface Product extends ProductSummary {
  /** May hold HTML. */
  longDescription?: string;
  numberOfReviews?: number;
  /** Days until it is ready to ship. */
  readyForShipmentMin?: number;
  readyForShipmentMax?: number;
  attributes: ProductAttribute[];
  attachments: Attachment[];
  /** Whether it can be bought with a warranty. `listWarranties` tells which. */
  hasWarranties?: boolean;
  /** For `listWarranties`, which alone reads it. */
  wireWarranties?: WireList<WireLink>;
  /** For `loadVariations`, which alone reads it. */
  wireVariationAttributes: WireVariationAttributes;
}

export interface WireProduct extends WireOwnPrices, WireStock, WireVariationAttributes {
  productName?: string;
  name?: string;
  shortDescription?: string;
  longDescription?: string;
  manufacturer?: string;
  availability?: WireBoolean;
  productMaster?: WireBoolean;
  productMasterSKU?: string;
  mastered?: WireBoolean;
  productBundle?: WireBoolean;
  retailSet?: WireBoolean;
  productTypes?: WireList<string>;
  images?: WireList<WireImage>;
  minOrderQuantity?: WireNumber;
  maxOrderQuantity?: WireNumber;
  stepOrderQuantity?: WireNumber;
  stepQuantity?: WireNumber;
  packingUnit?: string;
  roundedAverageRating?: WireNumber;
  numberOfReviews?: WireNumber;
  readyForShipmentMin?: WireNumber;
  readyForShipmentMax?: WireNumber;
  promotions?: WireList<WireLink>;
  availableWarranties?: WireList<WireLink>;
  attributes?: WireList<WireAttribute>;
  attributeGroups?: Partial<Record<string, WireAttributeGroup>>;
  attachments?: WireList<{ name?: string; description?: string; link?: WireLink; uri?: WireBoolean }>;
}

export function parseSummary(wire: WireProduct, icmUrl: string): ProductSummary {
  const type = typeOf(wire);
  return {
    sku: wire.sku,
    isComplete: false,
    type,
    name: wire.productName || wire.name || wire.sku,
    shortDescription: wire.shortDescription || undefined,
    manufacturer: wire.manufacturer || undefined,
    masterSku: wire.productMasterSKU || undefined,
    label: labelIn(wire.attributeGroups?.PRODUCT_LABEL_ATTRIBUTES),
    rating: toPositive(wire.roundedAverageRating),
    images: parseImages(wire.images, icmUrl),
    promotionIds: toList(wire.promotions).flatMap(({ itemId }) => itemId ?? []),
    minOrderQuantity: toPositive(wire.minOrderQuantity) ?? 1,
    maxOrderQuantity: toPositive(wire.maxOrderQuantity),
    stepQuantity: toPositive(wire.stepQuantity) ?? toPositive(wire.stepOrderQuantity) ?? 1,
    packingUnit: wire.packingUnit ?? '',
    ownPrice: parseOwnPrices(wire, type),
    ownStock: wire.availability == null ? undefined : parseOwnStock(wire),
  };
}

export function parseProduct(wire: WireProduct, icmUrl: string, serverGroup = 'WFS'): Product {
  const { variationAttributeValuesExtended, variationAttributeValues } = wire;
  return {
    ...parseSummary(wire, icmUrl),
    isComplete: true,
    longDescription: wire.longDescription || undefined,
    numberOfReviews: toPositive(wire.numberOfReviews),
    readyForShipmentMin: toNumber(wire.readyForShipmentMin),
    readyForShipmentMax: toNumber(wire.readyForShipmentMax),
    attributes: parseAttributes(wire.attributeGroups?.PRODUCT_DETAIL_ATTRIBUTES?.attributes ?? wire.attributes),
    attachments: toList(wire.attachments).flatMap(({ name, description, link, uri }) => {
      const url = toLinkUrl(isTrue(uri) ? link?.uri : toRestPath(link?.uri, serverGroup), icmUrl);
      return url ? [{ name: name || link?.title || url, description: description || undefined, url }] : [];
    }),
    hasWarranties: toList(wire.availableWarranties).length > 0,
    wireWarranties: wire.availableWarranties,
    wireVariationAttributes: { variationAttributeValuesExtended, variationAttributeValues },
  };
}

/** A link with neither a scheme nor a leading slash is relative to the REST API's server group. */
const toRestPath = (uri: unknown, serverGroup: string): unknown =>
  typeof uri === 'string' && /^\w[^:/]*\//.test(uri) ? `/INTERSHOP/rest/${serverGroup}/${uri}` : uri;

function typeOf(wire: WireProduct): ProductType {
  if (isTrue(wire.productMaster)) return 'master';
  if (isTrue(wire.mastered)) return 'variation';
  // BUNDLED_PRODUCT marks a member of a bundle, not a bundle.
  const isBundle = toList(wire.productTypes).some((type) => type === 'BUNDLE' || type === 'PRODUCT_BUNDLE');
  if (isTrue(wire.productBundle) || isBundle) return 'bundle';
  return isTrue(wire.retailSet) ? 'retailSet' : 'simple';
}

/** Reads the stock fields of a product. */
function parseOwnStock(wire: WireStock & { availability?: WireBoolean }): Stock {
  return parseStock({ ...wire, inStock: isTrue(wire.availability) && !isFalse(wire.inStock) });
}
