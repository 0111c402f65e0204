import { html, isServer, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { ShopController } from '../../../base/controllers/shop-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import { emit } from '../../../runtime/events.js';
import { guardControls } from '../../../runtime/host/guards.js';
import { pageLanguage, translator } from '../../../runtime/language/translate.js';
import { logOnce, report } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { icon, SEARCH } from '../../../ui/icons.js';
import { WEB_ADDRESS } from '../shared/web-address.js';
import { styles } from './search.styles.js';
import { searchTexts } from './search.texts.js';
import { SuggestionsController } from './suggestions-controller.js';

/**
 * A search field with ICM's suggestions, as a combobox. It drives an `<icm-product-list>` on the same page, or leads
 * to a results page.
 *
 * @tag icm-search
 * @block
 * @fires icm-search - The shopper searched, or emptied the field. Cancel it to do something else with the term.
 * @csspart form - The box.
 * @csspart input - The field.
 * @csspart button - The search button.
 * @csspart suggestions - The list of suggestions.
 * @csspart suggestion - One of them.
 * @cssstate open - Suggestions are shown.
 * @example
 * <icm-search list="results"></icm-search>
 * <icm-product-list id="results"></icm-product-list>
 */
export class IcmSearch extends IcmElement {
  static override styles = [baseStyles, controlStyles, styles];

  /** The id of the list whose `search` it sets. */
  @property() for?: string;

  /** The same as `for`, which DOMPurify and TinyMCE remove. */
  @property() list?: string;

  /** Without `for`: the URL of a results page, which gets the term as its `param`. */
  @property() action?: string;

  /** A query parameter that holds the term. The field, and its list, start with its value in the page's URL. */
  @property() param = 'q';

  /** The text in the field. */
  @property() value = '';

  /** Replaces "Search products". */
  @property() label?: string;

  readonly #shop = new ShopController(this);
  readonly #suggestions = new SuggestionsController(this);

  get #listId(): string | undefined {
    return this.for || this.list;
  }

  protected override willUpdate(): void {
    if (!this.hasUpdated && !isServer) this.value ||= new URLSearchParams(location.search).get(this.param) ?? '';
    guardControls();
    if (this.#shop.error) report(this.#shop.error, this);
  }

  protected override firstUpdated(changed: PropertyValues): void {
    super.firstUpdated(changed);
    if (!this.value || !this.#listId) return;
    // The list may stand further down a page that is still being parsed.
    if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', () => this.#driveList());
    else this.#driveList();
  }

  protected override render(): TemplateResult {
    const t = translator(searchTexts, this.#shop.shop?.language ?? pageLanguage());
    const { terms, activeIndex } = this.#suggestions;
    const label = this.label || t('searchProducts');
    const isOpen = terms.length > 0;
    this.setStates(isOpen && 'open');
    const options = terms.map(
      (term, index) =>
        html`<li id="option-${index}" role="option" part="suggestion" aria-selected=${index === activeIndex} @click=${() => this.#search(term)}>${term}</li>`,
    );
    // The form's own `action` serves a server-rendered page until the script has run.
    return html`<form role="search" part="form" action=${this.action && WEB_ADDRESS.test(this.action) ? this.action : nothing} aria-label=${label} @submit=${this.#onSubmit}>
        <input
          type="search"
          name=${this.param}
          role="combobox"
          part="input"
          autocomplete="off"
          enterkeyhint="search"
          placeholder=${label}
          aria-label=${label}
          aria-autocomplete="list"
          aria-controls="suggestions"
          aria-expanded=${isOpen}
          aria-activedescendant=${activeIndex < 0 ? nothing : `option-${activeIndex}`}
          .value=${live(this.value ?? '')}
          @input=${this.#onInput}
          @keydown=${this.#onKeydown}
          @blur=${() => this.#suggestions.close()}
        />
        <button part="button" aria-label=${t('search')}>${icon(SEARCH)}</button>
        <ul id="suggestions" role="listbox" part="suggestions" aria-label=${t('suggestions')} ?hidden=${!isOpen} @mousedown=${keepFocus}>${options}</ul>
      </form>
      <span class="unseen" role="status">${isOpen ? t('suggestionCount', { count: terms.length }) : nothing}</span><slot></slot>`;
  }

  #onInput(event: Event): void {
    this.value = (event.target as HTMLInputElement).value;
    if (this.value || !this.#listId) this.#suggestions.request(this.#shop.shop, this.value);
    else this.#search('');
  }

  #onKeydown(event: KeyboardEvent): void {
    const isOpen = this.#suggestions.terms.length > 0;
    if (event.isComposing) return;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      if (isOpen) this.#suggestions.move(event.key === 'ArrowDown' ? 1 : -1);
      else this.#suggestions.request(this.#shop.shop, this.value);
    } else if (event.key === 'Escape' && isOpen) this.#suggestions.close();
    else return;
    event.preventDefault();
  }

  #onSubmit(event: Event): void {
    event.preventDefault();
    this.#search(this.#suggestions.active ?? this.value);
  }

  #search(text: string): void {
    const term = text.trim();
    this.value = text;
    this.#suggestions.close();
    if (!emit(this, 'icm-search', { term })) return;
    if (this.#listId) this.#driveList();
    else if (this.action && term) this.#goToResults(this.action, term);
  }

  #driveList(): void {
    const named = (this.getRootNode() as Document).getElementById?.(this.#listId!);
    const list = named?.hasAttribute('data-icm') ? named.firstElementChild : named;
    if (list?.localName === 'icm-product-list') list.setAttribute('search', this.value.trim());
    else logOnce('warn', `<icm-search for="${this.#listId}"> finds no list. Give an <icm-product-list> that id.`, this);
  }

  #goToResults(action: string, term: string): void {
    const url = new URL(action, document.baseURI);
    url.searchParams.set(this.param, term);
    if (url.protocol.startsWith('http')) location.assign(url);
    else logOnce('warn', `<icm-search action="${action}"> is no web address. Use one such as /search.`);
  }
}

/** A press on a suggestion must not blur the field, which would close the list before the click. */
const keepFocus = (event: Event): void => event.preventDefault();
