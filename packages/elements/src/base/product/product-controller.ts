import {
  cleanSku,
  type DisplayProperty,
  type LoadStatus,
  type ProductContext,
  type ProductField,
  type ProductGroup,
} from '@icm-elements/core';
import { ContextConsumer } from '@lit/context';
import { isServer, type ReactiveController } from 'lit';
import { pageLanguage } from '../../runtime/language/translate.js';
import { productContext, type ProductScope } from '../../runtime/shops/contexts.js';
import { providePageContexts } from '../../runtime/shops/page-providers.js';
import { markLanguage } from '../mark-language.js';
import { diagnose } from './diagnose.js';
import { type ProductHost, ProductSource } from './product-source.js';

/** `empty` means that there is no SKU to load. */
export type FieldStatus = LoadStatus | 'empty';

export interface ProductControllerOptions {
  /** Whether a host without a `sku` reads the nearest context. It does by default. */
  inherits?: boolean;
  /** Whether the host can do without a product just now, and so deserves no warning. */
  isOptional?: () => boolean;
}

/** Frameworks often set the SKU a moment after they insert the element. */
const MISSING_SKU_GRACE_MS = 1000;

/**
 * Gives an element its product: a context of its own if it has a `sku`, else the nearest one. The element updates
 * whenever the context does.
 */
export class ProductController implements ReactiveController {
  protected readonly host: ProductHost;
  /** Where nested contexts report to. Only a provider has one. */
  protected readonly group?: ProductGroup;
  readonly #options: ProductControllerOptions;
  // Each is created only when needed: a provider that subscribes to its own key makes @lit/context quadratic.
  #source?: ProductSource;
  #outer?: ContextConsumer<typeof productContext, ProductHost>;
  #own?: ProductScope;
  #awaitsSku = false;

  constructor(host: ProductHost, options: ProductControllerOptions = {}) {
    this.host = host;
    this.#options = options;
    host.addController(this);
  }

  get scope(): ProductScope | undefined {
    return this.#own ?? this.#outer?.value;
  }

  /** Missing outside any product, and where the settings are faulty. Its fields load on first use. */
  get context(): ProductContext | undefined {
    return this.scope?.context;
  }

  /** Whether the context is the host's own, rather than the nearest one. */
  get isOwner(): boolean {
    return Boolean(this.#own);
  }

  /** The BCP 47 tag to write texts and numbers in. */
  get language(): string {
    return this.context?.shop.language ?? pageLanguage();
  }

  /** A field's progress. Asking starts no request. */
  statusOf(field: ProductField): FieldStatus {
    if (this.context?.sku) return this.context.statusOf(field);
    // An app's own Lit SSR provides no contexts, so the browser will load it.
    if (isServer && !this.scope) return 'loading';
    return this.scope?.error ? 'failed' : 'empty';
  }

  /** A display property. Without a context it is on, so that the element can say what is wrong. */
  shows(property: DisplayProperty): boolean {
    return this.context?.shows(property) ?? property !== 'readOnly';
  }

  hostConnected(): void {
    providePageContexts();
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#source?.release();
  }

  hostUpdate(): void {
    if (cleanSku(this.host.sku) || this.#options.inherits === false) {
      this.#own = (this.#source ??= new ProductSource(this.host, this.group)).update();
    } else {
      this.#source?.release();
      this.#own = undefined;
      this.#outer ??= new ContextConsumer(this.host, { context: productContext, subscribe: true });
    }
  }

  hostUpdated(): void {
    if (this.#own) this.#source!.reportErrors();
    else markLanguage(this.host, this.context?.shop.language);
    if (this.#awaitsSku || !this.#lacksSku) return;
    this.#awaitsSku = true;
    setTimeout(() => this.#warnOfMissingSku(), MISSING_SKU_GRACE_MS);
  }

  /** A provider without a SKU speaks for its children. */
  get #lacksSku(): boolean {
    if (this.#options.isOptional?.()) return false;
    const context = this.#own?.context;
    return this.#own
      ? Boolean(context && !context.sku && !context.children.length && !this.host.querySelector('[propagate]'))
      : !this.scope;
  }

  #warnOfMissingSku(): void {
    if (!this.host.isConnected || !this.#lacksSku) return;
    diagnose(({ warnOfMissingSku }) => warnOfMissingSku(this.host, this.isOwner));
  }
}
