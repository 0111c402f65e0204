import { ProductContext, productUrl } from '@icm-elements/core';
import { html, isServer, render, type TemplateResult } from 'lit';
import { ProductElement } from '../../../base/product/product-element.js';
import { type Offered, productSchema, type SchemaInput } from './schema.js';

/** A longer list would cost more requests than it tells. */
const MAX_VARIANTS = 100;

/**
 * Describes the product to search engines: it keeps a schema.org `Product` as JSON-LD in the page's head, with the
 * price and availability that the page shows. A master is a `ProductGroup` with its first 100 variants. It shows
 * nothing. Use it only for the product that a page is about.
 *
 * @tag icm-product-schema
 * @example
 * <icm-product-schema sku="A-100"></icm-product-schema>
 */
export class IcmProductSchema extends ProductElement {
  #script?: HTMLScriptElement;
  readonly #variants = new Map<string, ProductContext>();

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
    // Asked for beside the details, and not after them.
    if (context) offeredBy(context);
    const variants = product?.type === 'master' ? this.#variantsOf(context!) : {};
    if (!context || !product || !variants) return undefined;
    // A serialised page must not find the end of the script inside a product's name.
    return JSON.stringify(productSchema({ product, ...offeredBy(context), ...variants })).replaceAll('<', '\\u003c');
  }

  /** Nothing while they load. */
  #variantsOf(master: ProductContext): Pick<SchemaInput, 'family' | 'variants'> | undefined {
    const { status, value: family } = master.load('variations');
    const listed = family?.variations.slice(0, MAX_VARIANTS);
    const contexts = listed?.map(({ sku }) => this.#contextFor(master, sku)) ?? [];
    const variants = listed?.map((variation, index) => ({ ...variation, ...offeredBy(contexts[index]!) }));
    const isLoading = (context: ProductContext): boolean =>
      (['price', 'stock'] as const).some((field) => context.peek(field)?.status === 'loading');
    return status === 'loading' || contexts.some(isLoading) ? undefined : { family, variants };
  }

  #contextFor({ shop, displayProviders }: ProductContext, sku: string): ProductContext {
    let context = this.#variants.get(sku);
    if (context?.shop !== shop) {
      this.#variants.set(sku, (context = new ProductContext(shop, sku)));
      context.subscribe(() => this.requestUpdate());
    }
    return Object.assign(context, { displayProviders });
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

function offeredBy(context: ProductContext): Offered {
  const link = productUrl(context.shop, context.sku);
  return {
    // A server may not know the page's address. JSON-LD resolves a relative link itself.
    url: isServer ? link : new URL(link, document.baseURI).href,
    price: context.shows('price') ? context.price : undefined,
    stock: context.shows('inventory') ? context.stock : undefined,
  };
}
