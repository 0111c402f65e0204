import type { Price } from '../catalog/price.js';
import type { Product, ProductSummary } from '../catalog/product.js';
import type { ProductLinks, ProductPart, Promotion } from '../catalog/related.js';
import type { Stock } from '../catalog/stock.js';
import type { VariationFamily } from '../catalog/variations.js';
import type { Tracked } from '../util/tracked.js';

/** The parts of a product that load separately. */
export interface ProductFields {
  product: ProductSummary;
  details: Product;
  price: Price | undefined;
  stock: Stock;
  variations: VariationFamily | undefined;
  master: Product | undefined;
  parts: ProductPart[];
  links: ProductLinks;
  promotions: Promotion[];
}

export type ProductField = keyof ProductFields;

/** What the rules read of a product context. Naming that class would make a circle. */
export interface ProductView {
  readonly sku: string;
  readonly children: ProductView[];
  readonly chosenChildren: ProductView[];
  readonly price: Price | undefined;
  readonly stock: Stock | undefined;
  load<Field extends ProductField>(field: Field): Tracked<ProductFields[Field]>;
  peek<Field extends ProductField>(field: Field): Tracked<ProductFields[Field]> | undefined;
}
