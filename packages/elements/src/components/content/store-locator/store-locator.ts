import {
  kilometresBetween,
  listStores,
  type Position,
  searchStores,
  type Shop,
  type Store,
  type StoreQuery,
  type Tracked,
} from '@icm-elements/core';
import { html, isServer, nothing, type TemplateResult } from 'lit';
import { FeatureController } from '../../../base/controllers/feature-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import { translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { button } from '../../../ui/button.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { textField } from '../../../ui/field.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { formStyles } from '../../../ui/form.styles.js';
import { SEARCH, WARNING } from '../../../ui/icons.js';
import { liveMessage, type Outcome } from '../../../ui/message.js';
import { notice } from '../../../ui/notice.js';
import { noticeStyles } from '../../../ui/notice.styles.js';
import { pager, pagerStyles } from '../../../ui/pager.js';
import { Requests } from '../../../ui/requests.js';
import { retryButton } from '../../../ui/retry-button.js';
import { selectField, type SelectOption } from '../../../ui/select-field.js';
import { selectStyles } from '../../../ui/select.styles.js';
import { skeleton } from '../../../ui/templates.js';
import type { Pin } from './leaflet-map.js';
import { MapController } from './map-controller.js';
import { storeCard } from './store-card.js';
import { styles } from './store-locator.styles.js';
import { storeLocatorTexts } from './store-locator.texts.js';
import { mapStyles } from './store-map.styles.js';

const PAGE_SIZE = 12;
/** Of the stores on other pages. More would make the map slow. */
const MAX_DOTS = 500;
const LOCATING = { timeout: 15_000, maximumAge: 300_000 };

/**
 * Lists the shop's stores, with a search, "nearest to me" and links for directions. Needs the `storeLocator`
 * [toggle](../guides/features.md#stores); `maps` and the `map-tile-url` setting add a map.
 *
 * @tag icm-store-locator
 * @block
 * @slot empty - Replaces the text for a search that finds nothing.
 * @fires icm-error - The stores could not be loaded.
 * @csspart form - The search.
 * @csspart input - A field.
 * @csspart submit - The search button.
 * @csspart nearest - The button that asks for the shopper's location.
 * @csspart message - The number of stores, or why they cannot be sorted.
 * @csspart store - A store.
 * @csspart name - Its name.
 * @csspart distance - How far away it is.
 * @csspart address - Its address.
 * @csspart phone - The link that calls it.
 * @csspart email - The link that writes to it.
 * @csspart directions - The link for directions.
 * @csspart pager - The buttons for a long list.
 * @csspart map - The map's frame.
 * @csspart attribution - The credit for its tiles.
 * @cssprop --icm-map-height - The map's height.
 * @cssprop --icm-map-pin - The pins' colour, under white numbers.
 * @cssprop --icm-map-filter - A filter for the tiles, such as `invert(1) hue-rotate(180deg)` on a dark page.
 * @cssstate loading - ICM is being asked.
 * @cssstate ready - It has answered.
 * @cssstate failed - It has not.
 * @cssstate empty - No store was found.
 * @example
 * <icm-store-locator></icm-store-locator>
 */
export class IcmStoreLocator extends IcmElement {
  static override styles = [
    baseStyles,
    controlStyles,
    fieldStyles,
    formStyles,
    selectStyles,
    noticeStyles,
    pagerStyles,
    mapStyles,
    styles,
  ];

  /** Shows only this country's stores, such as `DE`. */
  @property() country?: string;

  /** How many stores a page has. */
  @property({ type: Number, attribute: 'page-size' }) pageSize = PAGE_SIZE;

  /** Where "Directions" leads, with `{destination}` for the coordinates or else the address. Google Maps by default. */
  @property({ attribute: 'directions-url' }) directionsUrl?: string;

  /** Of the stores' names. */
  @property({ type: Number, attribute: 'heading-level' }) headingLevel = 3;

  readonly #feature = new FeatureController(this, 'storeLocator');
  readonly #requests = new Requests(this);
  readonly #map = new MapController(this, (id) => this.#chooseOnMap(id));
  #query: StoreQuery = {};
  #request?: Tracked<Store[]>;
  /** In the order shown. They stay while the next search is under way. */
  #stores?: Store[];
  /** ICM may list stores only for a search. */
  #needsSearch = false;
  #page = 1;
  #chosen?: string;
  /** The shopper's. It is sent nowhere. */
  #position?: Position;
  #locating?: 'storeLocating' | 'storeLocationDenied' | 'storeLocationFailed';

  get #pinnedCountry(): string | undefined {
    return this.country?.trim().toUpperCase() || undefined;
  }

  get #perPage(): number {
    return this.pageSize >= 1 ? Math.floor(this.pageSize) : PAGE_SIZE;
  }

  protected override render(): unknown {
    const shop = this.#feature.shop?.anonymous;
    if (!shop) return nothing;
    const listed = this.#requests.get(shop, '', () => listStores(shop));
    const { status } = this.#find(shop, listed);
    this.setStates(status, status === 'ready' && !this.#stores!.length && 'empty');
    return html`<div class="locator">
      ${this.#renderSearch(shop, listed.value ?? [])}${liveMessage(this.#summary(), { id: 'status' })}${this.#renderResults(shop)}
    </div>`;
  }

  protected override updated(): void {
    if (this.#request?.error) report(this.#request.error, this);
  }

  #find(shop: Shop, listed: Tracked<Store[]>): Tracked<Store[]> {
    const pinned = this.#pinnedCountry;
    const query = { text: this.#query.text, country: pinned ?? this.#query.country };
    const listsNone = listed.value?.length === 0;
    this.#needsSearch = listsNone && !pinned;
    const request =
      this.#isSearch || (listsNone && pinned)
        ? this.#requests.get(shop, JSON.stringify(query), () => searchStores(shop, query))
        : listed;
    if (request.status !== 'loading') {
      const stores = request.value?.filter(({ country }) => !pinned || country === pinned);
      const distance = (store: Store): number => this.#kilometresTo(store) ?? Number.MAX_VALUE;
      this.#stores = this.#position ? stores?.sort((a, b) => distance(a) - distance(b)) : stores;
    }
    return (this.#request = request);
  }

  get #isSearch(): boolean {
    return Boolean(this.#query.text || this.#query.country);
  }

  #kilometresTo({ position }: Store): number | undefined {
    return this.#position && position && kilometresBetween(this.#position, position);
  }

  #summary(): Outcome | undefined {
    const t = translator(storeLocatorTexts, this.#feature.language);
    const count = this.#stores?.length;
    if (this.#locating) return { text: t(this.#locating), isError: this.#locating !== 'storeLocating' };
    if (this.#request!.status === 'loading') return { text: t('storesLoading') };
    if (this.#position && this.#needsSearch && !this.#isSearch) return { text: t('storeLocated') };
    if (!count) return this.#isSearch && count === 0 ? { text: t('storeCount', { count }) } : undefined;
    if (!this.#position) return { text: t('storeCount', { count }) };
    return { text: this.#stores![0]!.position ? t('storeCountNearest', { count }) : t('storeNoDistances') };
  }

  /** With the method `dialog`, the form does nothing until the script has run. */
  #renderSearch({ language }: Shop, listed: Store[]): TemplateResult {
    const t = translator(storeLocatorTexts, language);
    const countries = this.#pinnedCountry ? [] : countriesOf(listed, language);
    const onSubmit = (event: SubmitEvent): void => {
      event.preventDefault();
      this.#search();
    };
    const country = { id: 'country', name: 'country', label: t('storeCountry'), messageId: 'status' };
    const canLocate = isServer || (isSecureContext && 'geolocation' in navigator);
    const nearest = { look: 'outline', part: 'button nearest', isBusy: this.#locating === 'storeLocating' } as const;
    return html`<form part="form" role="search" aria-label=${t('storeSearchName')} method="dialog" @submit=${onSubmit}>
      ${textField({ id: 'text', name: 'text', type: 'search', label: t('storeSearchLabel'), maxLength: 100, messageId: 'status' })}
      ${countries.length > 1 ? selectField({ ...country, placeholder: t('storeAllCountries'), onChange: () => this.#search() }, countries) : nothing}
      <div class="buttons">
        ${button(t('storeSearch'), { part: 'button submit' })}
        ${canLocate ? button(t('storeNearest'), { ...nearest, onPress: () => this.#locate() }) : nothing}
      </div>
    </form>`;
  }

  #renderResults(shop: Shop): TemplateResult {
    const { language } = shop;
    const t = translator(storeLocatorTexts, language);
    const { status, error } = this.#request!;
    if (error) {
      const onPress = (): void => this.#moveOn(this.#requests.retry, '#status');
      return notice({
        symbol: WARNING,
        title: t('storesFailed'),
        role: 'alert',
        more: retryButton(language, { onPress }),
      });
    }
    if (this.#stores?.length) return this.#renderStores(shop, this.#stores);
    if (status === 'loading')
      return html`<ul aria-hidden="true">${[1, 2, 3].map(() => html`<li class="store ghost">${skeleton}${skeleton}</li>`)}</ul>`;
    if (!this.#isSearch) return notice({ symbol: SEARCH, title: t('storesInvitation') });
    const onPress = (): void => this.#moveOn(() => this.#showAll(), '#text');
    const more = this.#needsSearch ? nothing : button(t('storesShowAll'), { look: 'outline', onPress });
    return notice({ symbol: SEARCH, title: t('storesNone'), hint: t('storesNoneHint'), slot: 'empty', more });
  }

  #renderStores(shop: Shop, stores: Store[]): TemplateResult {
    const { language } = shop;
    const pages = Math.ceil(stores.length / this.#perPage);
    const page = Math.min(this.#page, pages);
    const offset = (page - 1) * this.#perPage;
    const shown = stores.slice(offset, offset + this.#perPage);
    const pins = this.#map.isOffered(shop) ? pinsFor(stores, shown, offset) : [];
    const cards = shown.map((store) =>
      storeCard(store, {
        language,
        headingLevel: this.headingLevel,
        directionsUrl: this.directionsUrl,
        kilometres: this.#kilometresTo(store),
        number: pins.find(({ id }) => id === store.id)?.number,
        isChosen: store.id === this.#chosen,
        onShowOnMap: () => {
          this.#chosen = store.id;
          this.#map.goTo(store.position!);
          this.requestUpdate();
        },
      }),
    );
    return html`<div class="results ${pins.length ? 'with-map' : ''}">
      ${pins.length ? this.#map.render(shop, pins, this.#chosen) : nothing}
      <div>
        <ul role="list" aria-busy=${this.#request!.status === 'loading'}>${cards}</ul>
        ${pages > 1 ? pager({ page, pages }, language, (to) => this.#moveOn(() => (this.#page = to), '.store')) : nothing}
      </div>
    </div>`;
  }

  /** For a change that takes the pressed control away. */
  #moveOn(change: () => unknown, focus: string): void {
    change();
    this.requestUpdate();
    void focusAfterUpdate(this, focus);
  }

  #search(): void {
    const values = new FormData(this.renderRoot.querySelector('form')!);
    const [text, country] = ['text', 'country'].map((name) => (values.get(name) as string | null)?.trim() || undefined);
    this.#query = { text, country };
    this.#page = 1;
    this.#chosen = this.#locating = undefined;
    this.#requests.retry();
  }

  #showAll(): void {
    for (const field of this.renderRoot.querySelectorAll<HTMLInputElement>('form .input')) field.value = '';
    this.#search();
  }

  #locate(): void {
    this.#locating = 'storeLocating';
    this.requestUpdate();
    navigator.geolocation.getCurrentPosition(
      ({ coords: { latitude, longitude } }) => {
        this.#position = { latitude, longitude };
        // A search that was made meanwhile is the later wish.
        if (this.#locating) {
          if (this.#needsSearch) this.#search();
          else this.#showAll();
        }
        this.requestUpdate();
      },
      ({ code, PERMISSION_DENIED }) => {
        this.#locating &&= code === PERMISSION_DENIED ? 'storeLocationDenied' : 'storeLocationFailed';
        this.requestUpdate();
      },
      LOCATING,
    );
  }

  #chooseOnMap(id: string): void {
    this.#page = Math.floor(this.#stores!.findIndex((store) => store.id === id) / this.#perPage) + 1;
    this.#moveOn(() => (this.#chosen = id), '.store.chosen');
  }
}

function countriesOf(stores: Store[], language: string): SelectOption[] {
  const names = new Map(
    stores.flatMap(({ country, countryName }) => (country ? [[country, countryName ?? country]] : [])),
  );
  return [...names]
    .map(([value, label]) => ({ value, label }))
    .sort((a, b) => a.label.localeCompare(b.label, language));
}

function pinsFor(all: Store[], shown: Store[], offset: number): Pin[] {
  const others = all.filter((store) => !shown.includes(store)).slice(0, MAX_DOTS);
  return [...shown, ...others].flatMap(({ id, name, position }, index) =>
    position ? { id, name, position, number: index < shown.length ? offset + index + 1 : undefined } : [],
  );
}
