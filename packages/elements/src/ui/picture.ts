import type { ProductImage } from '@icm-elements/core';
import { css, html, isServer, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { icon, PICTURE } from './icons.js';
import { releaseRemovedImages } from './release-images.js';

export interface PictureOptions {
  image?: ProductImage;
  isLoading: boolean;
  /** Empty where the name stands beside the picture. */
  alt: string;
  /** Read out in place of a missing picture. Empty where the picture is decoration. */
  missingLabel: string;
  /** The likely width in CSS pixels, for browsers that cannot measure it themselves. */
  width: number;
}

export const pictureStyles = css`
  .frame {
    display: grid;
    grid-template: 100% / 100%;
    place-items: center;
    aspect-ratio: var(--icm-image-ratio, 1);
    overflow: hidden;
    border-radius: var(--_radius);
    background: var(--icm-image-background, var(--_tint));
  }
  img {
    width: 100%;
    height: 100%;
    object-fit: var(--icm-image-fit, contain);
  }
  .missing {
    width: 28%;
    opacity: 0.35;
  }
  .missing .icon {
    display: block;
    width: 100%;
    height: auto;
    fill: none;
    stroke: currentColor;
    stroke-width: 1;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
`;

/** Renders a product image in a frame of fixed shape, and a placeholder where there is none or it does not load. */
export class Picture {
  readonly #host: ReactiveElement;
  readonly #broken = new WeakSet<ProductImage>();

  constructor(host: ReactiveElement) {
    this.#host = host;
    if (!isServer) releaseRemovedImages(host);
  }

  isShown(image: ProductImage | undefined): image is ProductImage {
    return image !== undefined && !this.#broken.has(image);
  }

  render(options: PictureOptions): TemplateResult {
    const { image, isLoading, missingLabel } = options;
    const placeholder = html`<span
      class="missing"
      part="placeholder"
      role=${missingLabel ? 'img' : nothing}
      aria-label=${missingLabel || nothing}
      >${icon(PICTURE)}</span
    >`;
    // A new element for each image: the browser would show the old product until the new file arrives.
    const content = this.isShown(image) ? keyed(image, this.#renderImage(image, options)) : placeholder;
    return html`<span class="frame" part="frame">${isLoading ? nothing : content}</span>`;
  }

  #renderImage(image: ProductImage, { alt, width }: PictureOptions): TemplateResult {
    const measured = image.files.filter((file) => file.width).sort((a, b) => a.width! - b.width!);
    const file = measured.find((each) => each.width! >= width) ?? measured.at(-1) ?? bestUnmeasured(image);
    const srcset = measured.map(({ url, width }) => `${url.replace(/\s|,$/g, encodeURIComponent)} ${width}w`).join();
    const onError = (): void => {
      this.#broken.add(image);
      this.#host.requestUpdate();
    };
    return html`<img
      part="image"
      loading="lazy"
      decoding="async"
      alt=${alt}
      width=${file.width ?? nothing}
      height=${file.height ?? nothing}
      sizes=${srcset ? `auto, ${width}px` : nothing}
      srcset=${srcset || nothing}
      src=${file.url}
      @error=${onError}
    />`;
  }
}

function bestUnmeasured({ files }: ProductImage): ProductImage['files'][number] {
  return files.find(({ size }) => size === 'L') ?? files.find(({ size }) => size === 'M') ?? files[0]!;
}
