import { IcmElement } from '../icm-element.js';
import { property } from '../property.js';
import { ProductController } from './product-controller.js';

/** The base of elements that show a part of a product. */
export abstract class ProductElement extends IcmElement {
  /** Makes the element stand alone, without an `<icm-product>`. */
  @property() sku?: string;

  protected readonly product = this.createProductController();

  protected createProductController(): ProductController {
    return new ProductController(this);
  }
}
