import { isTrue, toList, toPositive, type WireBoolean, type WireList, type WireNumber } from '../util/wire.js';
import { parseImages, type ProductImage, type WireImage } from './image.js';
import { parseOwnPrices, type Price, type WireOwnPrices } from './price.js';
import { parseOwnStock, type Stock, type WireStock } from './stock.js';

export type ProductType = 'simple' | 'variation' | 'master' | 'bundle' | 'retailSet';

export interface Product {
  sku: string;
  type: ProductType;
  name: string;
  manufacturer?: string;
  /** The primary view first. */
  images: ProductImage[];
  minQuantity: number;
  maxQuantity?: number;
  stepQuantity: number;
  packingUnit: string;
  /** From the product's own fields. `Catalog.price` decides whether it may be shown. */
  ownPrice?: Price;
  ownStock: Stock;
}

export interface WireProduct extends WireOwnPrices, WireStock {
  productName?: string;
  name?: string;
  manufacturer?: string;
  availability?: WireBoolean;
  productMaster?: WireBoolean;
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
}

export function parseProduct(wire: WireProduct, icmUrl: string): Product {
  const type = typeOf(wire);
  return {
    sku: wire.sku,
    type,
    name: wire.productName || wire.name || wire.sku,
    manufacturer: wire.manufacturer || undefined,
    images: parseImages(wire.images, icmUrl),
    minQuantity: toPositive(wire.minOrderQuantity) ?? 1,
    maxQuantity: toPositive(wire.maxOrderQuantity),
    stepQuantity: toPositive(wire.stepQuantity) ?? toPositive(wire.stepOrderQuantity) ?? 1,
    packingUnit: wire.packingUnit ?? '',
    ownPrice: parseOwnPrices(wire, type),
    ownStock: parseOwnStock(wire),
  };
}

function typeOf(wire: WireProduct): ProductType {
  if (isTrue(wire.productMaster)) return 'master';
  if (isTrue(wire.mastered)) return 'variation';
  // BUNDLED_PRODUCT marks a member of a bundle, not a bundle.
  const isBundle = toList(wire.productTypes).some((type) => type === 'BUNDLE' || type === 'PRODUCT_BUNDLE');
  if (isTrue(wire.productBundle) || isBundle) return 'bundle';
  return isTrue(wire.retailSet) ? 'retailSet' : 'simple';
}
