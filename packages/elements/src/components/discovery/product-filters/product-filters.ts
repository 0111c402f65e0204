import { type Facet, type FacetEntry, listFacets, readSelection, writeSelection } from '@icm-elements/core';
import { html, isServer, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import type { TakeOverRules } from '../../../base/take-over/rules.js';
import { guardControls } from '../../../runtime/host/guards.js';
import { pageLanguage, type Translate, translator } from '../../../runtime/language/translate.js';
import { logOnce } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { button } from '../../../ui/button.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { Dialog } from '../../../ui/dialog.js';
import { dialogStyles } from '../../../ui/dialog.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { formStyles } from '../../../ui/form.styles.js';
import { CLOSE, icon } from '../../../ui/icons.js';
import { notice } from '../../../ui/notice.js';
import { noticeStyles } from '../../../ui/notice.styles.js';
import { retryButton } from '../../../ui/retry-button.js';
import { selectStyles } from '../../../ui/select.styles.js';
import { skeleton } from '../../../ui/templates.js';
import { prepareList } from '../shared/prepare-list.js';
import { renderFacet } from './facet-view.js';
import { FacetsController } from './facets-controller.js';
import { FocusKeeper } from './focus-keeper.js';
import { styles } from './product-filters.styles.js';
import { productFiltersTexts } from './product-filters.texts.js';

type T = Translate<typeof productFiltersTexts>;
type Chosen = [Facet, FacetEntry];

const SLIDERS = 'M4 7h9m4 0h3M4 17h3m4 0h9M15 4.5v5M9 14.5v5';

/**
 * ICM's facets for a product list that shows a category or a search, with counts, a chip for each choice, and "Clear
 * all". In a window narrower than 48em they stand in a sheet, behind a button.
 *
 * @tag icm-product-filters
 * @block
 * @fires icm-error - The facets could not be loaded.
 * @csspart open - The button that opens the sheet.
 * @csspart sheet - The sheet.
 * @csspart done - The button that closes it.
 * @csspart chip - A choice, which a press removes.
 * @csspart clear - The button that removes all choices.
 * @csspart facet - One facet.
 * @csspart label - Its name.
 * @csspart entry - One of its rows.
 * @csspart choice - A row's checkbox or radio.
 * @csspart swatch - A row's colour or image.
 * @csspart count - A row's number of products.
 * @csspart more - The button that shows the rows beyond ICM's limit.
 * @cssstate loading - The facets are on their way.
 * @cssstate empty - There is nothing to filter by.
 * @cssstate filtered - The shopper has chosen something.
 * @cssstate failed - They could not be loaded.
 * @example
 * <icm-product-filters list="filtered"></icm-product-filters>
 * <icm-product-list id="filtered" category="home" page-size="4"></icm-product-list>
 */
export class IcmProductFilters extends IcmElement {
  static override styles = [
    baseStyles,
    controlStyles,
    fieldStyles,
    formStyles,
    selectStyles,
    noticeStyles,
    dialogStyles,
    styles,
  ];

  /** @internal */
  static takeOverRules: TakeOverRules = {
    async prepare(shop, element) {
      const source = (await prepareList(shop, element))?.source;
      if (source) await listFacets(shop, source).catch(() => {});
    },
  };

  /** The id of the list that it filters. */
  @property() for?: string;

  /** The same as `for`, which DOMPurify and TinyMCE remove. */
  @property() list?: string;

  /** Leaves out the category facet, as beside an `<icm-category-nav>`. */
  @property({ type: Boolean, attribute: 'without-categories' }) withoutCategories = false;

  readonly #facets = new FacetsController(this);
  readonly #sheet = new Dialog(this);
  readonly #expanded = new Set<string>();
  #last?: Chosen;
  #removedChip = 0;

  constructor() {
    super();
    new FocusKeeper(this, (lost) => this.#homeFor(lost));
  }

  protected override willUpdate(): void {
    guardControls();
    if (!this.for && !this.list) logOnce('warn', '<icm-product-filters> needs for="…", with the id of a list.', this);
  }

  get #language(): string {
    return this.#facets.shop?.language ?? pageLanguage();
  }

  get #shown(): Facet[] {
    return (this.#facets.facets ?? []).filter(({ display }) => display !== 'tree' || !this.withoutCategories);
  }

  /** ICM may mark a category as selected that the shopper has not chosen. */
  get #chosen(): Chosen[] {
    const { facets = [], selection } = this.#facets;
    const { path, parameters } = readSelection(selection);
    const isChosenCategory = (entry: FacetEntry): boolean =>
      Boolean(path) || readSelection(entry.selection).parameters.toString() !== parameters.toString();
    return facets.flatMap((facet) => {
      const entries = selection ? facet.entries.filter((entry) => this.#facets.isSelected(facet, entry)) : [];
      const isSettled = !this.#facets.isLoading || path;
      const chosen =
        facet.display === 'tree' ? entries.slice(-1).filter((each) => isSettled && isChosenCategory(each)) : entries;
      return chosen.map((entry): Chosen => [facet, entry]);
    });
  }

  protected override render(): TemplateResult {
    const t = translator(productFiltersTexts, this.#language);
    const { isLoading, error, selection } = this.#facets;
    const isEmpty = !isLoading && !error && !selection && !this.#shown.length;
    this.setStates(isLoading && 'loading', error && 'failed', isEmpty && 'empty', selection && 'filtered');
    const chosen = this.#chosen;
    const sheet = this.#sheet.render({
      part: 'sheet',
      title: t('filters'),
      closeLabel: t('filtersClose'),
      content: () => this.#renderSheet(t),
    });
    return html`<div class="filters" role="group" aria-label=${t('filters')} tabindex="-1" ?hidden=${isEmpty}>
        <div class="choices">
          <button type="button" class="button outline opener" part="open" aria-haspopup="dialog" @click=${this.#open}>
            ${icon(SLIDERS)}<span>${t('filters')}${chosen.length ? ` (${chosen.length})` : ''}</span>
          </button>
          ${selection ? nothing : html`<span class="title" aria-hidden="true">${t('filters')}</span>`}
          ${repeat(
            chosen,
            ([facet, entry]) => `${facet.id} ${entry.key}`,
            (each, index) => this.#renderChip(each, index, t),
          )}
          ${selection ? button(t('filtersClear'), { look: 'link', part: 'clear', onPress: () => this.#facets.clear() }) : nothing}
        </div>
        <div class="inline" @pointerenter=${this.#holdChips} @pointerleave=${this.#holdChips}>${this.#sheet.isOpen ? nothing : this.#renderFacets(t)}</div>
      </div>${sheet}<slot></slot>`;
  }

  #renderChip([facet, entry]: Chosen, index: number, t: T): TemplateResult {
    const remove = (): void => {
      this.#removedChip = index;
      this.#facets.choose(facet, entry, false);
    };
    const name = t('filterRemove', { facet: facet.name, value: entry.label });
    return html`<button type="button" class="chip" part="chip" aria-label=${name} @click=${remove}><span>${entry.label}</span>${icon(CLOSE)}</button>`;
  }

  #renderFacets(t: T): unknown {
    const { facets, error, isLoading } = this.#facets;
    if (error)
      return notice({ hint: t('filtersFailed'), more: error.transient ? retryButton(this.#language) : nothing });
    if (!facets && isLoading)
      return [1, 2, 3].map(() => html`<div class="facet ghost">${skeleton}${skeleton}${skeleton}</div>`);
    return repeat(
      this.#shown,
      ({ id }) => id,
      (facet, index) =>
        renderFacet({
          facet,
          id: `facet-${index}`,
          t,
          language: this.#language,
          isExpanded: this.#expanded.has(facet.id),
          lastKey: this.#last?.[0].id === facet.id ? this.#last[1].key : undefined,
          isSelected: (entry) => this.#facets.isSelected(facet, entry),
          linkTo: isServer ? (entry) => this.#crawlerLink(entry) : undefined,
          onChoose: (entry, isSelected) => {
            this.#last = [facet, entry];
            this.#facets.choose(facet, entry, isSelected);
          },
          onExpand: () => {
            if (!this.#expanded.delete(facet.id)) this.#expanded.add(facet.id);
            this.requestUpdate();
          },
        }),
    );
  }

  /** A crawler should find each category, but not each combination of filters. */
  #crawlerLink({ selection }: FacetEntry): string | undefined {
    const { list } = this.#facets.link;
    const { path, parameters } = readSelection(selection);
    const isPlain = path?.length && !writeSelection({ parameters }) && !list?.source?.search;
    return isPlain ? list?.address?.linkTo({ category: path.join('/'), selection: '' }) : undefined;
  }

  /** The list's own count lies behind the sheet, where no screen reader hears it. */
  #renderSheet(t: T): TemplateResult {
    const count = this.#facets.link.list?.total;
    const done = count === undefined ? t('filtersDone') : t('filtersShowProducts', { count });
    return html`<div class="facets" tabindex="-1">${this.#renderFacets(t)}</div>
      <div class="footer">
        ${this.#facets.selection ? button(t('filtersClear'), { look: 'outline', part: 'clear', onPress: () => this.#facets.clear() }) : nothing}
        ${button(done, { part: 'done', onPress: () => this.#sheet.close() })}
        <span class="unseen" role="status">${count === undefined ? nothing : t('filtersFound', { count })}</span>
      </div>`;
  }

  /** Another row of chips would move the facets from under the mouse, between two clicks. */
  #holdChips({ type, pointerType }: PointerEvent): void {
    const chips = this.renderRoot.querySelector<HTMLElement>('.choices')!;
    chips.style.height = type === 'pointerenter' && pointerType === 'mouse' ? `${chips.offsetHeight}px` : '';
  }

  #open({ currentTarget }: Event): void {
    void this.#sheet.open(currentTarget as HTMLElement);
  }

  #homeFor(lost: HTMLElement): HTMLElement | undefined {
    const all = (selector: string): HTMLElement[] => [...this.renderRoot.querySelectorAll<HTMLElement>(selector)];
    if (this.#sheet.isOpen) return all('.facets')[0];
    const chips = lost.matches('.chip') ? all('.chip') : [];
    const opener = all('.opener').find(({ offsetWidth }) => offsetWidth);
    return chips[this.#removedChip] ?? chips.at(-1) ?? opener ?? all('.filters')[0];
  }
}
