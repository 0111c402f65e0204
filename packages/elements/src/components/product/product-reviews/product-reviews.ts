import {
  type IcmError,
  listReviews,
  type ReviewPage,
  type ReviewQuery,
  reviewsKey,
  type Shop,
  type Tracked,
} from '@icm-elements/core';
import { html, isServer, nothing, type TemplateResult } from 'lit';
import { whenNearViewport } from '../../../base/near-viewport.js';
import { ProductElement } from '../../../base/product/product-element.js';
import { property } from '../../../base/property.js';
import { translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { dialogStyles } from '../../../ui/dialog.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { formStyles } from '../../../ui/form.styles.js';
import { WARNING } from '../../../ui/icons.js';
import { LazyPiece } from '../../../ui/lazy-piece.js';
import { notice } from '../../../ui/notice.js';
import { noticeStyles } from '../../../ui/notice.styles.js';
import { pageLabel, pager, pagerStyles } from '../../../ui/pager.js';
import { Requests } from '../../../ui/requests.js';
import { retryButton } from '../../../ui/retry-button.js';
import { skeleton } from '../../../ui/templates.js';
import { smallDialogStyles } from '../../account/shared/small-dialog.styles.js';
import { starsStyles } from '../product-rating/stars.js';
import { styles } from './product-reviews.styles.js';
import { productReviewsTexts } from './product-reviews.texts.js';
import { renderReview, renderSummary } from './review-view.js';

const USUAL_PAGE_SIZE = 5;

const importWriter = (): Promise<typeof import('./review-writer.js')> => import('./review-writer.js');

/**
 * A product's reviews, a page at a time, with an author's name only where they have allowed it. With the
 * [feature](../guides/features.md#reviews) `rating`, a shopper can write one, see it await moderation, and delete it. A
 * guest is asked to sign in when they submit, and it is then sent.
 *
 * @tag icm-product-reviews
 * @block
 * @csspart title - The heading.
 * @csspart average - The average rating, where ICM's list has the ratings.
 * @csspart bars - How many gave each number of stars, likewise.
 * @csspart reviews - The number of reviews.
 * @csspart review - One review.
 * @csspart review-title - Its title.
 * @csspart stars - Its stars.
 * @csspart content - Its text.
 * @csspart author - Its author.
 * @csspart pager - The buttons for the pages.
 * @csspart write - The button that opens the form.
 * @csspart form - The form.
 * @csspart submit - Its button.
 * @csspart message - What became of writing or deleting.
 * @csspart own-review - The customer's own review.
 * @csspart moderation - Says that it is not published.
 * @csspart delete - The button that deletes it, after a question.
 * @csspart dialog - That question, or the sign-in.
 * @csspart notice - The box for the failed state.
 * @cssprop [--icm-star-color=#c77d00] - The colour of stars and bars.
 * @cssstate loading - They are on their way.
 * @cssstate empty - The product has none.
 * @cssstate failed - They could not be loaded.
 * @example
 * <icm-product-reviews sku="A-100"></icm-product-reviews>
 */
export class IcmProductReviews extends ProductElement {
  static override styles = [
    baseStyles,
    controlStyles,
    fieldStyles,
    formStyles,
    noticeStyles,
    pagerStyles,
    dialogStyles,
    smallDialogStyles,
    starsStyles,
    styles,
  ];

  /** How many reviews a page holds. */
  @property({ type: Number, attribute: 'page-size' }) pageSize = USUAL_PAGE_SIZE;

  /** The heading's level. */
  @property({ type: Number, attribute: 'heading-level' }) headingLevel = 2;

  readonly #requests = new Requests(this);
  readonly #writer = new LazyPiece(
    this,
    importWriter,
    ({ ReviewWriter }) => new ReviewWriter(this, () => this.product.context),
  );
  /** The page that the shopper has turned to, and in which list. */
  #turned?: { list: string; page: number };
  /** It stays while the next page loads. */
  #shown?: { shop: Shop; query: ReviewQuery; answer: ReviewPage };
  #error?: IcmError;
  #isNear = false;
  #stopWaiting?: () => void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stopWaiting = whenNearViewport(this, () => {
      this.#isNear = true;
      this.requestUpdate();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWaiting?.();
  }

  protected override updated(): void {
    if (this.#error) report(this.#error, this);
  }

  protected override render(): TemplateResult {
    const { context, language } = this.product;
    if (!context?.sku) {
      this.setStates(this.product.statusOf('details'));
      return html`<slot></slot>`;
    }
    const { shop } = context;
    const request = this.#load(shop, this.#queryFor(context.sku));
    const answer = this.#shown?.answer;
    this.#error = request?.error;
    this.setStates(answer?.total === 0 ? 'empty' : (request?.status ?? 'loading'));
    // If the product as a whole is missing, its name says so already.
    if (this.#error?.code === 'unknown-sku') return html`<slot></slot>`;
    const writer = !isServer && shop.hasFeature('rating') ? this.#writer.get() : undefined;
    const own = writer?.own.filter(({ status }) => status === 'published') ?? [];
    return html`<div class="heading" part="title" role="heading" aria-level=${this.headingLevel}>${translator(productReviewsTexts, language)('reviewsTitle')}</div>
      <div class="columns">
        <div class="summary">${answer ? renderSummary(answer, own, language) : nothing}${writer?.renderButton()}</div>
        <div class="main">${writer?.render()}${this.#renderList(request)}</div>
      </div>
      <slot></slot>`;
  }

  #queryFor(sku: string): ReviewQuery {
    const pageSize = this.pageSize >= 1 ? Math.floor(this.pageSize) : USUAL_PAGE_SIZE;
    const first = { sku, pageSize, page: 1 };
    if (this.#turned?.list !== reviewsKey(first)) this.#turned = { list: reviewsKey(first), page: 1 };
    return { ...first, page: this.#turned.page };
  }

  #load(shop: Shop, query: ReviewQuery): Tracked<ReviewPage> | undefined {
    const key = reviewsKey(query);
    if (this.#shown?.shop !== shop || this.#shown.query.sku !== query.sku) this.#shown = undefined;
    if (!this.#isNear && !shop.hasAnswer(key)) return undefined;
    const request = this.#requests.get(shop, key, () => listReviews(shop, query));
    const answer = request.value;
    // The list may have become shorter, such as for the customer who wrote one of them.
    if (answer && query.page > 1 && (query.page - 1) * query.pageSize >= answer.total)
      return this.#load(shop, { ...query, page: --this.#turned!.page });
    if (answer) this.#shown = { shop, query, answer };
    return request;
  }

  #renderList(request: Tracked<ReviewPage> | undefined): unknown {
    const { language } = this.product;
    const t = translator(productReviewsTexts, language);
    if (request?.error) {
      const more = request.error.transient ? retryButton(language) : nothing;
      return notice({ symbol: WARNING, title: t('reviewsFailed'), role: 'alert', more });
    }
    if (!this.#shown) {
      const ghost = html`<div class="ghost">${skeleton}${skeleton}</div>`;
      return html`<div role="img" aria-label=${t('reviewsLoading')}>${ghost}${ghost}${ghost}</div>`;
    }
    const { query, answer } = this.#shown;
    const paging = { page: query.page, pages: Math.ceil(answer.total / query.pageSize) };
    if (!paging.pages) return nothing;
    const reviews = answer.reviews.map(
      (review) => html`<li class="review" part="review">${renderReview(review, language)}</li>`,
    );
    const label = paging.pages > 1 ? `${t('reviewsTitle')}: ${pageLabel(paging, language)}` : t('reviewsTitle');
    return html`<ul id="list" role="list" tabindex="-1" aria-label=${label} aria-busy=${!request?.value}>${reviews}</ul>
      ${paging.pages > 1 ? pager(paging, language, (page) => void this.#turnTo(page)) : nothing}`;
  }

  async #turnTo(page: number): Promise<void> {
    this.#turned!.page = page;
    this.requestUpdate();
    await focusAfterUpdate(this, '#list', { preventScroll: true });
    const list = this.renderRoot.querySelector('#list');
    if (list && list.getBoundingClientRect().top < 0) this.scrollIntoView();
  }
}
