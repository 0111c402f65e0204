import {
  type Category,
  formatPrice,
  guessSkus,
  listCategories,
  listProducts,
  type Shop,
  toIcmError,
  type Tracked,
} from '@icm-elements/core';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { LightElement, valueOf } from './light-element.js';
import { type BuilderState, type Change, MAX_PRODUCTS } from './state.js';

const PAGE_SIZE = 24;
const TYPING_PAUSE_MS = 250;

/** Searches and browses the catalogue, and keeps the chosen products in order. */
@customElement('builder-picker')
export class ProductPicker extends LightElement {
  @property({ attribute: false }) shop!: Shop;
  @property({ attribute: false }) choices!: BuilderState;
  @property({ attribute: false }) change!: Change;

  @state() private found?: { skus: string[]; hasMore: boolean; error?: string };
  @state() private categories: Category[] = [];

  #query?: string;
  #pages = 1;
  #latest = 0;
  #timer?: number;
  /** Held, so that one which failed is not made again at every render. */
  readonly #requests = new Map<string, Tracked<unknown>>();

  protected override willUpdate(changed: PropertyValues): void {
    // Searching works without them.
    if (changed.has('shop'))
      listCategories(this.shop).then(
        (all) => (this.categories = all),
        () => {},
      );
    const query = JSON.stringify([this.choices.search, this.choices.category]);
    if (query !== this.#query) void this.#find(1);
    this.#query = query;
  }

  async #find(pages: number): Promise<void> {
    const request = ++this.#latest;
    const { search, category } = this.choices;
    const source = search || !category ? { search: search || '*' } : { category };
    let found: typeof this.found;
    try {
      const lists = await Promise.all(
        Array.from({ length: pages }, (_, page) =>
          listProducts(this.shop, { ...source, offset: page * PAGE_SIZE, amount: PAGE_SIZE }),
        ),
      );
      const skus = [...new Set(lists.flatMap((list) => list.skus))];
      // A search finds no variation, and need not find a SKU at all.
      found = {
        skus: search && !skus.length ? await this.#findSkus(search) : skus,
        hasMore: lists.at(-1)!.total > pages * PAGE_SIZE,
      };
    } catch (error) {
      found = { skus: [], hasMore: false, error: toIcmError(error).message };
    }
    if (request === this.#latest) [this.found, this.#pages] = [found, pages];
  }

  async #findSkus(text: string): Promise<string[]> {
    const wanted = new Set(guessSkus(text).slice(0, MAX_PRODUCTS));
    const products = await Promise.all([...wanted].map((sku) => this.shop.catalog.product(sku).catch(() => undefined)));
    return [...new Set(products.flatMap((product) => product?.sku ?? []))];
  }

  async #showMore(): Promise<void> {
    const firstNew = this.found!.skus.length;
    await this.#find(this.#pages + 1);
    await this.updateComplete;
    this.querySelectorAll<HTMLElement>('.results input')[firstNew]?.focus();
  }

  #read<T>(key: string, load: () => Tracked<T>): Tracked<T> {
    if (!this.#requests.has(key)) {
      const update = (): void => this.requestUpdate();
      this.#requests.set(key, load());
      this.#requests.get(key)!.then(update, update);
    }
    return this.#requests.get(key) as Tracked<T>;
  }

  protected override render(): TemplateResult {
    const { skus, search, category } = this.choices;
    const options = (all: Category[], depth = 0): TemplateResult[] =>
      all.flatMap(({ path, name, children }) => [
        html`<option value=${path} .selected=${live(path === category)}>${'\u2003'.repeat(depth)}${name}</option>`,
        ...options(children, depth + 1),
      ]);
    return html`
      <div class="finder">
        <input type="search" aria-label="Search by name or SKU" placeholder="Search by name or SKU" .value=${search} @input=${this.#onSearch} />
        <select aria-label="Category" ?hidden=${!this.categories.length} @change=${(event: Event) => this.change({ category: valueOf(event), search: '' })}>
          <option value="" .selected=${live(!category)}>All categories</option>
          ${options(this.categories)}
        </select>
      </div>
      <div class="results">${this.#renderResults()}</div>
      <p class="note" role="status">${skus.length ? `${skus.length} chosen${skus.length < MAX_PRODUCTS ? '' : ', which is the most'}` : 'None chosen yet'}</p>
      <ol class="chosen">${repeat(
        skus,
        (sku) => sku,
        (sku, index) => this.#renderChosen(sku, index),
      )}</ol>
    `;
  }

  #renderResults(): TemplateResult {
    if (!this.found) return html`<p class="note">Loading…</p>`;
    const { skus, hasMore, error } = this.found;
    if (error)
      return html`<p class="problem" role="alert">${error}</p><button type="button" @click=${() => this.#find(1)}>Try again</button>`;
    if (!skus.length)
      return html`<p class="note" role="status">${this.choices.search ? 'Nothing found. Try another word, or the exact SKU.' : 'No products here. Search, or choose another category.'}</p>`;
    return html`<ul>${repeat(
      skus,
      (sku) => sku,
      (sku) => this.#renderProduct(sku),
    )}</ul>
      ${hasMore ? html`<button type="button" @click=${this.#showMore}>Show more</button>` : nothing}`;
  }

  #renderProduct(sku: string): TemplateResult {
    const { catalog, language } = this.shop;
    const product = this.#read(`product ${sku}`, () => catalog.summary(sku)).value;
    const price = this.#read(`price ${sku}`, () => catalog.price(sku)).value;
    const image = product?.images[0]?.files[0]?.url;
    const isChosen = this.choices.skus.includes(sku);
    return html`<li><label class="product">
      <input type="checkbox" .checked=${live(isChosen)} ?disabled=${!isChosen && this.choices.skus.length >= MAX_PRODUCTS} @change=${() => this.#toggle(sku)} />
      <span class="thumbnail">${image ? html`<img src=${image} alt="" loading="lazy" />` : nothing}</span>
      <span class="name">${product?.name}<small>${sku}</small></span>
      <span class="price">${price ? formatPrice(price, language) : nothing}</span>
    </label></li>`;
  }

  #renderChosen(sku: string, index: number): TemplateResult {
    const { value, error } = this.#read(`product ${sku}`, () => this.shop.catalog.summary(sku));
    const name = value?.name ?? (error?.code === 'unknown-sku' ? `${sku} (not in this shop)` : sku);
    return html`<li class=${error ? 'problem' : ''}>
      ${index ? html`<button type="button" aria-label="Move ${name} forward" @click=${() => this.#moveForward(index)}>‹</button>` : nothing}
      <span>${name}</span>
      <button type="button" aria-label="Remove ${name}" @click=${() => this.#remove(sku)}>×</button>
    </li>`;
  }

  #onSearch(event: Event): void {
    const search = valueOf(event);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.change({ search: search.trim() && search, category: '' }), TYPING_PAUSE_MS);
  }

  #toggle(sku: string): void {
    const { skus } = this.choices;
    this.change({ skus: skus.includes(sku) ? skus.filter((each) => each !== sku) : [...skus, sku] });
  }

  #remove(sku: string): void {
    const index = this.choices.skus.indexOf(sku);
    this.#toggle(sku);
    this.#focusChosen(index);
  }

  #moveForward(index: number): void {
    const { skus } = this.choices;
    this.change({ skus: skus.toSpliced(index - 1, 2, skus[index]!, skus[index - 1]!) });
    this.#focusChosen(index - 1);
  }

  /** The pressed button has moved or gone. */
  #focusChosen(index: number): void {
    requestAnimationFrame(() => {
      const items = [...this.querySelectorAll('.chosen li')];
      ((items[index] ?? items.at(-1))?.querySelector('button') ?? this.querySelector('input'))?.focus({
        preventScroll: true,
      });
    });
  }
}
