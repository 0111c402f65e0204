import {
  carryChange,
  type Facet,
  type FacetEntry,
  type IcmError,
  listFacets,
  type ListSource,
  type Shop,
  type Tracked,
} from '@icm-elements/core';
import type { ReactiveController, ReactiveElement } from 'lit';
import { ShopController } from '../../../base/controllers/shop-controller.js';
import { emit } from '../../../runtime/events.js';
import { report } from '../../../runtime/report.js';
import { Requests } from '../../../ui/requests.js';
import { type ListDriver, ListLink } from '../shared/list-link.js';

/** A click that ICM has not answered yet. */
interface Wish {
  facetId: string;
  key: string;
  isSelected: boolean;
}

/** Has the facets of what a list shows now, and turns clicks on them into the list's selection. */
export class FacetsController implements ReactiveController {
  readonly link: ListLink;
  readonly #host: ReactiveElement;
  readonly #shop: ShopController;
  readonly #requests: Requests;
  #answer?: Tracked<Facet[]>;
  /** The last answer, which keeps the controls in place while the next loads. */
  #known?: { shop: Shop; source: ListSource; facets: Facet[] };
  #wishes: Wish[] = [];
  /** The selection that the wishes have led to. Any other comes from elsewhere, such as Back, and ends them. */
  #wished?: string;

  constructor(host: ListDriver) {
    this.#host = host;
    this.#shop = new ShopController(host);
    this.link = new ListLink(host);
    this.#requests = new Requests(host);
    host.addController(this);
  }

  get shop(): Shop | undefined {
    return this.#shop.shop;
  }

  get facets(): Facet[] | undefined {
    return this.#known?.facets;
  }

  get isLoading(): boolean {
    return this.#answer?.status === 'loading';
  }

  /** A category that does not exist is for the list to tell of. */
  get error(): IcmError | undefined {
    const error = this.#shop.error ?? this.#answer?.error;
    return error === this.#answer?.error && error?.status === 404 && this.link.list?.total === undefined
      ? undefined
      : error;
  }

  get selection(): string {
    return this.link.list?.selection ?? '';
  }

  hostUpdate(): void {
    const { shop } = this;
    const source = this.link.list?.source;
    const known = this.#known;
    const isOtherList = (['search', 'category', 'filter'] as const).some(
      (name) => known?.source[name] !== source?.[name],
    );
    if (known?.shop !== shop || isOtherList) this.#known = undefined;
    if (!this.#known || this.#wished !== this.selection) this.#wishes = [];
    this.#answer = shop && source && this.#requests.get(shop, JSON.stringify(source), () => listFacets(shop, source));
    if (!shop || !source || !this.#answer?.value) return;
    this.#known = { shop, source, facets: this.#answer.value };
    if (this.#grantWish()) this.hostUpdate();
  }

  hostUpdated(): void {
    if (this.error) report(this.error, this.#host);
  }

  isSelected(facet: Facet, entry: FacetEntry): boolean {
    const wishes = this.#wishes.filter(({ facetId }) => facetId === facet.id);
    const isReplaced = !facet.isMultiple && facet.display !== 'tree' && wishes.some(({ isSelected }) => isSelected);
    return wishes.find(({ key }) => key === entry.key)?.isSelected ?? (entry.isSelected && !isReplaced);
  }

  choose(facet: Facet, entry: FacetEntry, isSelected: boolean): void {
    const base = this.#known?.source.selection ?? '';
    const isOutdone = (wish: Wish): boolean =>
      wish.facetId === facet.id && (!facet.isMultiple || wish.key === entry.key);
    const outdone = this.#wishes.find(isOutdone);
    this.#wishes = [
      ...this.#wishes.filter((wish) => !isOutdone(wish)),
      { facetId: facet.id, key: entry.key, isSelected },
    ];
    if (isSelected !== entry.isSelected)
      return this.#select(carryChange(base, entry.selection, this.selection, facet.isMultiple));
    // It takes back a click that is still unanswered.
    const undone = facet.entries.find(({ key }) => key === outdone?.key) ?? entry;
    this.#select(carryChange(undone.selection, base, this.selection, facet.isMultiple));
  }

  clear(): void {
    this.#wishes = (this.facets ?? []).flatMap(({ id, display, entries }) =>
      entries
        .filter(({ isSelected }) => isSelected && display !== 'tree')
        .map(({ key }) => ({ facetId: id, key, isSelected: false })),
    );
    this.#select('');
  }

  /** A click on an outdated link was a guess at ICM's query. Where that has missed, the fresh link is followed. */
  #grantWish(): boolean {
    for (let wish; (wish = this.#wishes.shift());) {
      const { facetId, key, isSelected } = wish;
      const entry = this.facets!.find(({ id }) => id === facetId)?.entries.find((each) => each.key === key);
      if (!entry || entry.isSelected === isSelected) continue;
      this.#select(entry.selection);
      return true;
    }
    return false;
  }

  #select(selection: string): void {
    const { list } = this.link;
    this.#wished = selection;
    this.#host.requestUpdate();
    if (!list || selection === this.selection) return;
    list.selection = selection || undefined;
    emit(list, 'icm-list-change', { page: 1, sort: list.sort, selection });
  }
}
