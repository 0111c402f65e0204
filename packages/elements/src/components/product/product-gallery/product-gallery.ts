import type { ProductImage } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { DetailsController } from '../../../base/product/details-controller.js';
import { ProductElement } from '../../../base/product/product-element.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { Picture, pictureStyles } from '../../../ui/picture.js';
import { productTexts } from '../shared/product.texts.js';
import { styles } from './product-gallery.styles.js';
import { productGalleryTexts } from './product-gallery.texts.js';

/**
 * The product's images: a large one, and a thumbnail for each view. It takes the `--icm-image-*` properties of
 * `<icm-product-image>`.
 *
 * @tag icm-product-gallery
 * @block
 * @csspart frame - The box round each image.
 * @csspart thumbnail - One thumbnail's button.
 * @cssstate loading - The product is on its way.
 * @cssstate failed - It could not be loaded.
 * @example
 * <icm-product-gallery sku="A-100"></icm-product-gallery>
 */
export class IcmProductGallery extends ProductElement {
  static override styles = [baseStyles, controlStyles, pictureStyles, styles];

  readonly #picture = new Picture(this);
  /** By id, so that the view stays when the shopper picks another colour. */
  #view?: string;

  constructor() {
    super();
    new DetailsController(
      this,
      () => this.product.context,
      () => ['details'],
    );
  }

  protected override render(): TemplateResult {
    const { context, language } = this.product;
    const status = this.product.statusOf('details');
    const product = context?.peek('details')?.value;
    const images = product?.images ?? [];
    const current = images.find(({ view }) => view === this.#view) ?? images[0];
    this.setStates(status);
    const large = this.#picture.render({
      image: current,
      isLoading: status === 'loading',
      alt: product?.name ?? '',
      missingLabel: translator(productTexts, language)('noImage'),
      width: 560,
    });
    return html`${large}${images.length > 1 ? this.#renderThumbnails(images, current) : nothing}<slot></slot>`;
  }

  #renderThumbnails(images: ProductImage[], current: ProductImage | undefined): TemplateResult {
    const t = translator(productGalleryTexts, this.product.language);
    const buttons = images.map(
      (image, index) => html`<button
        type="button"
        part="thumbnail"
        aria-label=${t('showImage', { number: index + 1, total: images.length })}
        aria-current=${image === current}
        @click=${() => this.#show(image)}
      >${this.#picture.render({ image, isLoading: false, alt: '', missingLabel: '', width: 64 })}</button>`,
    );
    return html`<div class="thumbnails" role="group" aria-label=${t('gallery')}>${buttons}</div>`;
  }

  #show({ view }: ProductImage): void {
    this.#view = view;
    this.requestUpdate();
  }
}
