import { css, html, type TemplateResult } from 'lit';
import { DetailsController } from '../../../base/product/details-controller.js';
import { ProductElement } from '../../../base/product/product-element.js';
import { property } from '../../../base/property.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { Picture, pictureStyles } from '../../../ui/picture.js';
import { productTexts } from '../shared/product.texts.js';

/**
 * The product's image, loaded lazily and in the size that fits. It keeps its shape while loading and without an
 * image. It is at most 22em wide unless you set `max-width`.
 *
 * @tag icm-product-image
 * @prefetch product
 * @csspart frame - The box round the image.
 * @csspart image - The `<img>`.
 * @csspart placeholder - The icon shown without an image.
 * @cssprop [--icm-image-ratio=1] - The frame's aspect ratio.
 * @cssprop [--icm-image-fit=contain] - The image's `object-fit`.
 * @cssprop --icm-image-background - The frame's background.
 * @cssstate loading - The product is on its way.
 * @cssstate empty - The product has no image, or the file does not load.
 * @cssstate failed - The product could not be loaded.
 * @example
 * <icm-product-image sku="A-100"></icm-product-image>
 */
export class IcmProductImage extends ProductElement {
  static override styles = [
    baseStyles,
    pictureStyles,
    css`
      :host {
        display: block;
        width: 100%;
        max-width: 22em;
      }
    `,
  ];

  /** ICM's view id, such as `side`. Without it, or if the product has no such view, the primary image shows. */
  @property() view?: string;

  /** The text alternative. It is the product's name by default; leave it empty where the name stands beside. */
  @property() alt?: string;

  readonly #picture = new Picture(this);

  constructor() {
    super();
    // A list's entry has the primary image only.
    new DetailsController(
      this,
      () => this.product.context,
      () => [this.view ? 'details' : 'product'],
    );
  }

  protected override render(): TemplateResult {
    const t = translator(productTexts, this.product.language);
    const status = this.product.statusOf('product');
    const product = this.product.context?.peek('product')?.value;
    const image = product?.images.find(({ view }) => this.view && view === this.view) ?? product?.images[0];
    this.setStates(status === 'ready' && !this.#picture.isShown(image) ? 'empty' : status);
    const picture = this.#picture.render({
      image,
      isLoading: status === 'loading',
      alt: this.alt ?? product?.name ?? '',
      missingLabel: this.alt === '' ? '' : t('noImage'),
      width: 352,
    });
    return html`${picture}<slot></slot>`;
  }
}
