import { productUrl } from '@icm-elements/core';
import { html, isServer, render, type TemplateResult } from 'lit';
import { ProductElement } from '../../../base/product/product-element.js';
import { productSchema } from './schema.js';

/**
 * Describes the product to search engines: it keeps a schema.org `Product` as JSON-LD in the page's head, with the
 * price and availability that the page shows. It shows nothing. Use it only for the product that a page is about.
 *
 * @tag icm-product-schema
 * @example
 * <icm-product-schema sku="A-100"></icm-product-schema>
 */
export class IcmProductSchema extends ProductElement {
  #script?: HTMLScriptElement;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#publish(undefined);
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  /** @internal */
  get jsonLd(): string | undefined {
    const { context } = this.product;
    const product = context?.details;
    const price = context?.shows('price') ? context.price : undefined;
    const stock = context?.shows('inventory') ? context.stock : undefined;
    if (!product) return undefined;

    const link = productUrl(context.shop, product.sku);
    // A server may not know the page's address. JSON-LD resolves a relative link itself.
    const url = isServer ? link : new URL(link, document.baseURI).href;
    // A serialised page must not find the end of the script inside a product's name.
    return JSON.stringify(productSchema({ product, url, price, stock })).replaceAll('<', '\\u003c');
  }

  protected override updated(): void {
    this.#publish(this.isConnected ? this.jsonLd : undefined);
  }

  #publish(json: string | undefined): void {
    if (json === this.#script?.textContent) return;
    this.#script?.remove();
    this.#script = undefined;
    if (!json) return;
    // A parsed script is never prepared to run, so Trusted Types, which guard even JSON, let it take a text node.
    // It is left unclosed because its end tag would also end a bundle that a host has inlined.
    const holder = document.createElement('div');
    // eslint-disable-next-line lit/no-invalid-html -- see above
    render(html`<script type="application/ld+json">`, holder);
    this.#script = holder.querySelector('script')!;
    this.#script.append(json);
    document.head.append(this.#script);
  }
}
