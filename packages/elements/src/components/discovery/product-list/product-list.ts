import { indexes } from '@icm-elements/core';
import type { ListSource, ProductList, Shop } from '@icm-elements/core';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { whenNearViewport } from '../../../base/near-viewport.js';
import { ProductController } from '../../../base/product/product-controller.js';
import { ProductElement } from '../../../base/product/product-element.js';
import { property } from '../../../base/property.js';
import type { TakeOverRules } from '../../../base/take-over/rules.js';
import { needCode } from '../../../runtime/code.js';
import { emit } from '../../../runtime/events.js';
import { pageLanguage, type Translate, translator } from '../../../runtime/language/translate.js';
import { logOnce } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { button } from '../../../ui/button.js';
import { cardGridStyles } from '../../../ui/card-grid.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { reloadAdvice } from '../../../ui/failure.js';
import { SEARCH, WARNING } from '../../../ui/icons.js';
import { notice } from '../../../ui/notice.js';
import { noticeStyles } from '../../../ui/notice.styles.js';
import { retryButton } from '../../../ui/retry-button.js';
import { selectStyles } from '../../../ui/select.styles.js';
import type { ListAddress } from './list-address.js';
import { ListController, type ListState } from './list-controller.js';
import { styles } from './product-list.styles.js';
import { productListTexts } from './product-list.texts.js';
import { sortChoices } from './sort-choices.js';
import { prepareForHydration, syncTemplateTiles, templateOf } from './template-tiles.js';

type T = Translate<typeof productListTexts>;

const DEFAULT_PAGE_SIZE = 12;
const MAX_GHOSTS = 48;

const importAddress = (): Promise<typeof import('./list-address.js')> => import('./list-address.js');

/** @internal */
export const loadListAddress = (): Promise<void> | undefined => needCode(importAddress).attempt;

const toWhole = (value: unknown, fallback: number): number =>
  Number(value) >= 1 ? Math.floor(Number(value)) : fallback;

/**
 * A grid of products from a search, a hand-picked list, a category or a product's links, with sorting and paging. If
 * several sources are set, the first in that order wins. It shows cards, or a copy of its `<template>` child for each
 * product. Tiles of a search or category are filled from the list's answer, with no request of their own.
 *
 * @tag icm-product-list
 * @block
 * @slot empty - Replaces the message for a list without products.
 * @fires icm-list-change - The shopper chose a page, a sorting, filters or a category.
 * @fires icm-list-view - It shows other products, near the viewport.
 * @fires icm-error - The list could not be loaded.
 * @csspart bar - The row with the count and the sorting.
 * @csspart grid - The grid.
 * @csspart tile - One card. Its parts `card`, `name`, `price` and `button` are here too.
 * @csspart pager - The row with the paging buttons.
 * @csspart notice - The box for the empty and failed states.
 * @cssprop [--icm-list-tile-width=13em] - The narrowest that a tile may be.
 * @cssprop [--icm-list-gap=1.25em] - The space between tiles.
 * @cssstate idle - It has no source yet.
 * @cssstate loading - The products are on their way.
 * @cssstate empty - There are none.
 * @cssstate failed - They could not be loaded.
 * @example
 * <icm-product-list search="cup" page-size="4">
 *   <template>
 *     <h3><icm-product-name></icm-product-name></h3>
 *     <icm-product-price></icm-product-price>
 *   </template>
 * </icm-product-list>
 */
export class IcmProductList extends ProductElement {
  static override styles = [baseStyles, controlStyles, selectStyles, noticeStyles, cardGridStyles, styles];

  /** @internal */
  static takeOverRules: TakeOverRules = {
    input: 'list',
    prepare: (_shop, list) => list.hasAttribute('with-url') && loadListAddress(),
  };

  /** A search term. An `<icm-search for="…">` sets it. */
  @property() search?: string;

  /** A comma list of SKUs, shown in that order. ICM has no call for several SKUs, so each tile costs a request. */
  @property() skus?: string;

  /** A category's path of ids: `home/kitchen`, or `home.kitchen` as in the PWA. */
  @property() category?: string;

  /** A comma list of link types of the surrounding product, such as `accessory` or `crossselling`. */
  @property() links?: string;

  /** For a search or category: one of ICM's sort keys, such as `name-asc` or `ProductSalePriceGross-desc`. */
  @property() sort?: string;

  /** For a search or category: filters that the shopper cannot remove, as ICM's query, such as `Colour=Red_or_Blue`. */
  @property() filter?: string;

  /** The filters that the shopper has chosen, in the same form. `<icm-product-filters>` sets it, and a new source ends it. */
  @property() selection?: string;

  /** Keeps search, category, filters, sorting and page in the address, in parameters that start with the list's id. */
  @property({ type: Boolean, attribute: 'with-url' }) withUrl = false;

  /** The page shown. It returns to 1 when the source, filters or sorting change. */
  @property({ type: Number }) page = 1;

  /** Products on a page: 12 by default, and all for `skus`. */
  @property({ type: Number, attribute: 'page-size' }) pageSize?: number;

  /** Leaves out the count and the sorting. */
  @property({ type: Boolean, attribute: 'without-sorting' }) withoutSorting = false;

  /** Shows one page only. */
  @property({ type: Boolean, attribute: 'without-paging' }) withoutPaging = false;

  readonly #list = new ListController(this);
  #state: ListState = { status: 'idle' };
  /** The last answer, which keeps the controls in place while the next page or sorting loads. */
  #known?: ProductList;
  #knownShop?: Shop;
  #changed!: PropertyValues<this>;
  #address?: ListAddress;
  readonly #update = (): void => this.requestUpdate();
  #linkedSku?: string;
  #focusesSummary = false;
  #viewed?: string;
  #cancelView?: () => void;

  protected override createProductController(): ProductController {
    return new ProductController(this, { isOptional: () => !this.links });
  }

  get #pageSize(): number {
    return toWhole(this.pageSize, this.skus != null && !this.search ? Number.MAX_SAFE_INTEGER : DEFAULT_PAGE_SIZE);
  }

  get #pageCount(): number {
    return Math.ceil((this.#known?.total ?? 0) / this.#pageSize);
  }

  constructor() {
    super();
    // Not in `willUpdate`, which runs before the controllers have found the surrounding product.
    this.addController({ hostUpdate: () => this.#follow(this.#changed) });
  }

  /** The SKUs on the page that is shown. @internal */
  get shownSkus(): string[] {
    return this.#state.list?.skus ?? [];
  }

  /** How many products it has, once that is known. @internal */
  get total(): number | undefined {
    return this.#state.list?.total;
  }

  /** For `with-url`, once its code has come. @internal */
  get address(): ListAddress | undefined {
    const module = this.withUrl ? needCode(importAddress, this.#update).module : undefined;
    return module && (this.#address ??= new module.ListAddress(this));
  }

  /** The search or category that it asks ICM for. @internal */
  get source(): ListSource | undefined {
    if (this.#awaitsAddress) return undefined;
    this.address?.restore();
    const [search, category] = [this.search?.trim(), this.skus == null && this.category?.trim()];
    const filters = { filter: this.filter || undefined, selection: this.selection || undefined };
    return search ? { search, ...filters } : category ? { category, ...filters } : undefined;
  }

  /** Without that code, it shows what the author has set. */
  get #awaitsAddress(): boolean {
    return this.withUrl && !this.address && !needCode(importAddress).error;
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    this.#changed = changed;
  }

  #follow(changed: PropertyValues<this>): void {
    const { context } = this.product;
    const mayRestart = !this.address?.beginUpdate() && this.hasUpdated;
    const isNewProduct = this.links && this.#linkedSku !== context?.sku;
    const isNewSource =
      isNewProduct || (['search', 'skus', 'category', 'links'] as const).some((name) => changed.has(name));
    const restarts =
      isNewSource || (['sort', 'pageSize', 'filter', 'selection'] as const).some((name) => changed.has(name));
    if (mayRestart && isNewSource && !changed.has('selection')) this.selection = undefined;
    this.#linkedSku = context?.sku;
    if (isNewSource || this.#knownShop !== this.#list.shop) this.#known = undefined;
    this.#knownShop = this.#list.shop;
    this.page = mayRestart && restarts && !changed.has('page') ? 1 : toWhole(this.page, 1);
    this.#find();
    if (!this.#state.list || this.#state.list.skus.length || this.page === 1) return;
    // The page lies past the end.
    this.page = Math.max(1, Math.min(this.page - 1, this.#pageCount));
    this.#find();
  }

  #find(): void {
    const { source, links, sort, page } = this;
    const skus = this.skus == null ? undefined : String(this.skus);
    this.#state = this.#awaitsAddress
      ? { status: 'loading' }
      : this.#list.stateFor({
          source,
          skus,
          links,
          sort,
          page,
          pageSize: this.#pageSize,
          context: this.product.context,
        });
    this.#known = this.#state.list ?? this.#known;
    const keys = this.#state.list?.sortOptions.map(({ key }) => key);
    if (sort && keys?.length && !keys.includes(sort))
      logOnce('warn', `ICM offers no sort="${sort}". Use one of ${keys.join(', ')}.`);
  }

  protected override updated(): void {
    syncTemplateTiles(this, this.shownSkus);
    this.#announceView();
    if (!this.#focusesSummary) return;
    this.#focusesSummary = false;
    this.renderRoot.querySelector<HTMLElement>('.summary')?.focus();
  }

  protected override render(): TemplateResult {
    const t = translator(productListTexts, this.#language);
    const { status, list } = this.#state;
    this.setStates(list && !list.skus.length ? 'empty' : status);
    const hasPager = !this.withoutPaging && this.#pageCount > 1 && status !== 'failed';
    return html`${this.#renderBar(t)}${this.#renderContent(t)}${hasPager ? this.#renderPager(t) : nothing}<slot @slotchange=${() => this.requestUpdate()}></slot>`;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    prepareForHydration(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#cancelView?.();
  }

  #announceView(): void {
    const { shownSkus: skus, search, category, links } = this;
    if (!skus.length || skus.join() === this.#viewed) return;
    this.#viewed = skus.join();
    const name = this.id || (search ? 'search' : category || links || 'selection');
    const detail = { skus, offset: (this.page - 1) * this.#pageSize, name };
    this.#cancelView = whenNearViewport(
      this,
      () => this.#list.shop && emit(this, 'icm-list-view', { ...detail, shop: this.#list.shop }),
    );
  }

  get #language(): string {
    return this.#list.shop?.language ?? pageLanguage();
  }

  /** The summary is always there, seen or not, so that screen readers hear of new results. */
  #renderBar(t: T): TemplateResult {
    const { status, list } = this.#state;
    const term = this.search?.trim() ?? '';
    const isFromIcm = Boolean(term || (this.category && this.skus == null));
    const isShown = isFromIcm && !this.withoutSorting && status !== 'failed' && list?.total !== 0;
    const count = this.#known && t(term ? 'productsFor' : 'productCount', { count: this.#known.total, term });
    const page = list && this.#pageCount > 1 ? t('pageOf', { page: this.page, pages: this.#pageCount }) : '';
    return html`<div class=${isShown ? 'bar' : 'unseen'} part="bar">
      <span class="summary muted" role="status" tabindex="-1">${count} <span class="unseen">${page}</span></span>
      ${isShown && this.#known && this.#known.total > 1 ? this.#renderSorting(this.#known, t) : nothing}
    </div>`;
  }

  #renderSorting({ sortOptions }: ProductList, t: T): TemplateResult {
    const choices = sortChoices(sortOptions, this.#list.shop?.taxMode, t);
    const current = choices.find(({ key }) => key === this.sort) ?? choices[0]!;
    // An author's key that we cannot name is this list's recommended order.
    if (current === choices[0]) current.key = this.sort ?? '';
    const options = choices.map(
      (choice) => html`<option value=${choice.key} .selected=${live(choice === current)}>${choice.label}</option>`,
    );
    return html`<div class="sort">
      <label class="muted" for="sort">${t('sortBy')}</label>
      <span class="select"><select id="sort" @change=${this.#onSort}>${options}</select></span>
    </div>`;
  }

  #renderContent(t: T): unknown {
    const { status, list, error } = this.#state;
    if (status === 'idle') return nothing;
    if (status === 'failed') {
      const more = error?.transient ? retryButton(this.#language) : nothing;
      return notice({ symbol: WARNING, title: t('listFailed'), hint: reloadAdvice(error, this.#language), more });
    }
    if (!list) {
      // Most products have no links of a given type, so no room is kept for them.
      const length = this.links && !this.search ? 0 : Math.min(this.#pageSize, MAX_GHOSTS);
      return html`<div class="grid" part="grid">${indexes(length).map(() => html`<div class="ghost"></div>`)}</div>`;
    }
    if (!list.skus.length) {
      const none = notice({ symbol: SEARCH, title: t('noProducts'), hint: this.search && t('noProductsHint') });
      return html`<slot name="empty">${this.links && !this.search ? nothing : none}</slot>`;
    }
    const card = (sku: string): TemplateResult =>
      html`<icm-product-card role="listitem" part="tile" exportparts="card,name,price,button" sku=${sku}></icm-product-card>`;
    const tiles = templateOf(this)
      ? html`<slot name="tiles" @slotchange=${() => this.requestUpdate()}></slot>`
      : repeat(list.skus, (sku) => sku, card);
    return html`<div class="grid" part="grid" role="list">${tiles}</div>`;
  }

  #renderPager(t: T): TemplateResult {
    const turn = (page: number, label: 'previousPage' | 'nextPage'): TemplateResult => {
      const isDisabled = page < 1 || page > this.#pageCount;
      return (
        (!isDisabled && this.address?.pageLink(page, t(label))) ||
        button(t(label), { look: 'outline', isDisabled, onPress: () => this.#goTo(page) })
      );
    };
    return html`<div class="pager" part="pager" role="group" aria-label=${t('pages')}>
      ${turn(this.page - 1, 'previousPage')}
      <span>${t('pageOf', { page: this.page, pages: this.#pageCount })}</span>
      ${turn(this.page + 1, 'nextPage')}
    </div>`;
  }

  #onSort(event: Event): void {
    this.sort = (event.target as HTMLSelectElement).value || undefined;
    emit(this, 'icm-list-change', { page: 1, sort: this.sort });
  }

  #goTo(page: number): void {
    this.page = page;
    // Brings the eye and the keyboard back to the top of the list.
    this.#focusesSummary = true;
    emit(this, 'icm-list-change', { page, sort: this.sort });
  }
}
