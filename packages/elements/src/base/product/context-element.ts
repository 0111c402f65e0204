import type { ProductContext } from '@icm-elements/core';
import { IcmElement } from '../icm-element.js';
import { property } from '../property.js';
import { ProductProvider } from './product-provider.js';
import { SkuFromController } from './sku-from.js';

/** The base of elements that open a product context. */
export abstract class ContextElement extends IcmElement {
  /** The product. Changing it resets the quantity and all errors. The property follows the shopper's choice of variation. */
  @property() sku?: string;

  /** Takes the SKU from the URL, also after client-side navigation: `?sku`, or a pattern such as `/p/:sku`. Where the URL has none, `sku` counts. */
  @property({ attribute: 'sku-from' }) skuFrom?: string;

  /** The quantity to start with, in place of the product's minimum. */
  @property({ type: Number }) quantity?: number;

  /** Makes 0 the minimum, so that the shopper can leave the product out of its parent. */
  @property({ type: Boolean, attribute: 'allow-zero' }) allowZero = false;

  /** Reports to the surrounding context, whose button then adds this product too. */
  @property({ type: Boolean }) propagate = false;

  /** [Display properties](product-context.md#display-properties) to switch off, such as `price add-to-basket`. */
  @property() hide?: string;

  /** Shows quantity and variations as text. */
  @property({ type: Boolean, attribute: 'read-only' }) readOnly = false;

  protected readonly product: ProductProvider;

  /** @param inherits Whether it passes on the surrounding context while it has no SKU. */
  constructor(inherits: boolean) {
    super();
    // First, so that the provider sees its SKU in the same update.
    new SkuFromController(this);
    this.product = new ProductProvider(this, { inherits, isOptional: () => Boolean(this.skuFrom) });
  }

  /** The live [product context](product-context.md#from-code). */
  get context(): ProductContext | undefined {
    return this.product.context;
  }
}
