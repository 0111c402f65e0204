import {
  type Category,
  categoryMenu,
  categoryUrl,
  type IcmError,
  idsOfCategory,
  type MenuQuery,
  readSelection,
  type Shop,
} from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { ShopController } from '../../../base/controllers/shop-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import type { TakeOverRules } from '../../../base/take-over/rules.js';
import { emit } from '../../../runtime/events.js';
import { pageLanguage, translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { notice } from '../../../ui/notice.js';
import { noticeStyles } from '../../../ui/notice.styles.js';
import { Requests } from '../../../ui/requests.js';
import { retryButton } from '../../../ui/retry-button.js';
import { skeleton } from '../../../ui/templates.js';
import { ListLink } from '../shared/list-link.js';
import { showSearchTerm } from '../shared/page-lists.js';
import { prepareList } from '../shared/prepare-list.js';
import { WEB_ADDRESS } from '../shared/web-address.js';
import { styles } from './category-nav.styles.js';
import { categoryNavTexts } from './category-nav.texts.js';

const DEFAULT_LEVELS = 2;
const MAX_LEVELS = 10;

const queryOf = ({ root, levels }: IcmCategoryNav): MenuQuery => ({
  root: root ?? undefined,
  levels: levels >= 1 ? Math.min(Math.floor(levels), MAX_LEVELS) : DEFAULT_LEVELS,
});

/**
 * The shop's category tree as links, without the categories whose `ShowInMenu` is false. With `for`, a click sets that
 * list's `category` instead of leaving the page. In a window narrower than 48em it shows a row for each level.
 *
 * @tag icm-category-nav
 * @block
 * @fires icm-error - The categories could not be loaded.
 * @csspart list - The categories of one level.
 * @csspart link - A category.
 * @csspart current - The current category, or the nearest above it that shows.
 * @cssstate loading - The categories are on their way.
 * @cssstate empty - There are none.
 * @cssstate failed - They could not be loaded.
 * @example
 * <icm-category-nav list="browsed"></icm-category-nav>
 * <icm-product-list id="browsed" category="home/table" page-size="4"></icm-product-list>
 */
export class IcmCategoryNav extends IcmElement {
  static override styles = [baseStyles, controlStyles, noticeStyles, styles];

  /** @internal */
  static takeOverRules: TakeOverRules = {
    prepare: (shop, element) =>
      Promise.allSettled([categoryMenu(shop, queryOf(element as IcmCategoryNav)), prepareList(shop, element)]),
  };

  /** The id of the list whose `category` it sets and follows. */
  @property() for?: string;

  /** The same as `for`, which DOMPurify and TinyMCE remove. */
  @property() list?: string;

  /** The path of the category whose children come first. Without it, the catalogues do. */
  @property() root?: string;

  /** How many levels it shows. */
  @property({ type: Number }) levels = DEFAULT_LEVELS;

  /** Without `for`: the path of the category to mark. */
  @property() current?: string;

  /** Shows subcategories only on the way to the current category, and below it. */
  @property({ type: Boolean }) collapsed = false;

  /** Where links lead, with `{path}` or `{id}`. By default to this page for a list `with-url`, and else to the storefront. */
  @property({ attribute: 'category-url' }) categoryUrl?: string;

  /** Replaces "Categories" as its name for screen readers. */
  @property() label?: string;

  readonly #shop = new ShopController(this);
  readonly #link = new ListLink(this);
  readonly #requests = new Requests(this);
  #error?: IcmError;

  protected override updated(): void {
    if (this.#error) report(this.#error, this);
  }

  protected override render(): TemplateResult {
    return html`${this.#renderContent()}<slot></slot>`;
  }

  #renderContent(): unknown {
    const { shop } = this.#shop;
    const language = shop?.language ?? pageLanguage();
    const t = translator(categoryNavTexts, language);
    const query = queryOf(this);
    const menu = shop && this.#requests.get(shop, JSON.stringify(query), () => categoryMenu(shop, query));
    const error = (this.#error = this.#shop.error ?? menu?.error);
    this.setStates(error ? 'failed' : menu?.value ? !menu.value.length && 'empty' : 'loading');
    if (error) return notice({ hint: t('categoriesFailed'), more: error.transient ? retryButton(language) : nothing });
    if (!shop || !menu?.value) return html`<div class="ghost">${skeleton}${skeleton}${skeleton}</div>`;
    if (!menu.value.length) return nothing;
    return html`<nav aria-label=${this.label || t('categories')}>${this.#renderLevel(shop, menu.value, this.#currentIds)}</nav>`;
  }

  get #currentIds(): string[] {
    const { list } = this.#link;
    if (!list) return idsOfCategory(this.current ?? '');
    const { category = '', selection } = list.source ?? {};
    return readSelection(selection).path ?? idsOfCategory(category);
  }

  #renderLevel(shop: Shop, categories: Category[], current: string[]): TemplateResult {
    const isOnTheWay = ({ path }: Category): boolean => idsOfCategory(path).every((id, index) => id === current[index]);
    const item = (category: Category): TemplateResult => {
      const { path, name, children } = category;
      const isOpen = isOnTheWay(category);
      const isCurrent = isOpen && !children.some(isOnTheWay);
      return html`<li class=${isOpen ? 'open' : nothing}>
        <a
          part=${isCurrent ? 'link current' : 'link'}
          href=${this.#linkTo(shop, path)}
          aria-current=${isCurrent ? (idsOfCategory(path).length === current.length ? 'page' : 'true') : nothing}
          @click=${(event: MouseEvent) => this.#onClick(event, path)}
        >${name}</a>
        ${children.length && (isOpen || !this.collapsed) ? this.#renderLevel(shop, children, current) : nothing}
      </li>`;
    };
    return html`<ul part="list">${categories.map(item)}</ul>`;
  }

  #linkTo(shop: Shop, category: string): string {
    const pattern = WEB_ADDRESS.test(this.categoryUrl ?? '') ? this.categoryUrl : undefined;
    const here = pattern ? undefined : this.#link.list?.address?.linkTo({ category, search: '', selection: '' });
    return here ?? categoryUrl(shop, category, pattern);
  }

  #onClick(event: MouseEvent, category: string): void {
    const { list } = this.#link;
    if (!list || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    showSearchTerm(list, '');
    Object.assign(list, { category, search: undefined, selection: undefined, page: 1 });
    emit(list, 'icm-list-change', { page: 1, sort: list.sort, category });
  }
}
