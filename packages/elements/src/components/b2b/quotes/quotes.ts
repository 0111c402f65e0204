import type { QuoteBook, QuoteSummary } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { SubscriptionController } from '../../../base/controllers/subscription-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import { watchBasket } from '../../../runtime/basket/page-baskets.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { Dialog } from '../../../ui/dialog.js';
import { dialogStyles } from '../../../ui/dialog.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { formStyles } from '../../../ui/form.styles.js';
import { notice } from '../../../ui/notice.js';
import { noticeStyles } from '../../../ui/notice.styles.js';
import { pageLabel, pager, pagerStyles } from '../../../ui/pager.js';
import { pictureStyles } from '../../../ui/picture.js';
import { backToRecords, recordBar, recordList, recordSelector } from '../../../ui/records.js';
import { recordStyles } from '../../../ui/records.styles.js';
import { stepperStyles } from '../../../ui/stepper.styles.js';
import { CustomerController } from '../../account/shared/customer-controller.js';
import { renderForCustomer } from '../../account/shared/customer-views.js';
import { smallDialogStyles } from '../../account/shared/small-dialog.styles.js';
import { PurchaseLines, purchaseLinesStyles } from '../../checkout/shared/purchase-lines.js';
import { QUOTE_ICON, QUOTING } from '../shared/quoting.js';
import { OpenQuote, type QuoteStage } from './open-quote.js';
import { quoteRow } from './quote-row.js';
import { styles } from './quotes.styles.js';
import { quotesTexts } from './quotes.texts.js';

const DEFAULT_PAGE_SIZE = 10;

/**
 * A business user's quote requests and quotes, newest first. A new request can be edited, submitted or deleted. A quote
 * shows the offered prices beside the original ones, and can be rejected or, while it is valid, put into the basket. A
 * guest gets the sign-in form. Needs the `quoting` feature.
 *
 * @tag icm-quotes
 * @block
 * @slot signed-out - Replaces the sign-in form.
 * @slot empty - Replaces the message for a buyer without quotes.
 * @fires icm-basket-change - A quote was put into the basket.
 * @fires icm-error - ICM refused, or did not answer.
 * @csspart summary - The number of quotes, and the page.
 * @csspart records - The list.
 * @csspart record - One request or quote in it.
 * @csspart record-title - Its name, which opens it.
 * @csspart status - Its state.
 * @csspart pager - The row with the paging buttons.
 * @csspart back - The button that leads back to the list.
 * @csspart heading - The name of the opened one.
 * @csspart comment - The seller's comment.
 * @csspart note - The buyer's note, once it is submitted.
 * @csspart input - A request's name, note or quantity.
 * @csspart line - One product.
 * @csspart original - What it cost in the request.
 * @csspart remove - The button that takes it off a request.
 * @csspart deal - The box with the totals and the buttons.
 * @csspart original-total - The total of the request that a quote answers.
 * @csspart total - The total.
 * @csspart validity - How long a quote is valid, or what a request waits for.
 * @csspart submit - The button that sends a request to the seller.
 * @csspart add-to-cart - The button that puts a quote into the basket.
 * @csspart reject - The button that rejects it.
 * @csspart request-again - The button that starts a request from an expired or rejected quote.
 * @csspart delete - The button that deletes one.
 * @csspart dialog - Asks before a rejection or a deletion.
 * @csspart confirm - Its button that goes ahead.
 * @csspart message - What became of an action.
 * @csspart login - The sign-in form.
 * @csspart notice - The box for the empty and failed states.
 * @cssstate off - The feature is off, or the customer is no business user.
 * @cssstate loading - The list is on its way.
 * @cssstate anonymous - Nobody is signed in.
 * @cssstate empty - There are no requests or quotes.
 * @cssstate failed - The list could not be loaded.
 * @cssstate open - One shows in place of the list.
 * @example
 * <icm-quotes page-size="5"></icm-quotes>
 */
export class IcmQuotes extends IcmElement {
  static override styles = [
    baseStyles,
    controlStyles,
    fieldStyles,
    formStyles,
    noticeStyles,
    pagerStyles,
    recordStyles,
    pictureStyles,
    purchaseLinesStyles,
    stepperStyles,
    dialogStyles,
    smallDialogStyles,
    styles,
  ];

  /** How many a page has: 10 by default. */
  @property({ type: Number, attribute: 'page-size' }) pageSize?: number;

  readonly #customer = new CustomerController(this, QUOTING, () => {
    this.#opened?.editor.end();
    this.#opened = undefined;
    this.#page = 1;
  });
  readonly #stage: QuoteStage = {
    host: this,
    customer: this.#customer,
    dialog: new Dialog(this),
    lines: new PurchaseLines(this),
    open: (id) => this.#open(id),
  };
  #opened?: OpenQuote;
  #page = 1;
  #hadFocus = false;

  constructor() {
    super();
    new SubscriptionController(this, (listener) => {
      const { shop } = this.#customer;
      return shop && this.#opened ? watchBasket(shop, listener) : undefined;
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#customer.store?.follow(this);
  }

  protected override willUpdate(): void {
    this.#hadFocus = Boolean(this.shadowRoot?.activeElement);
  }

  protected override render(): TemplateResult {
    const { status, value } = this.#customer;
    if (value?.list.every(({ id }) => id !== this.#opened?.id)) this.#opened = undefined;
    if (!value || !this.#opened) this.#stage.dialog.close();
    this.setStates(value?.list.length === 0 ? 'empty' : status, value && this.#opened && 'open');
    const view = (book: QuoteBook): unknown =>
      this.#opened ? this.#renderOpened(this.#opened, book) : this.#renderList(book.list);
    return html`${renderForCustomer(this, this.#customer, view)}<slot></slot>`;
  }

  protected override updated(): void {
    if (this.isConnected) this.#customer.store?.follow(this, this.#opened?.id);
    // The sign-in form, or what was pressed, may have gone away.
    if (this.#hadFocus && !this.shadowRoot!.activeElement)
      this.renderRoot
        .querySelector<HTMLElement>('.heading, .record-summary, .invitation, .notice')
        ?.focus({ preventScroll: true });
  }

  #renderList(list: QuoteSummary[]): TemplateResult {
    const { language } = this.#customer;
    const t = translator(quotesTexts, language);
    if (!list.length)
      return notice({ symbol: QUOTE_ICON, title: t('noQuotes'), hint: t('noQuotesHint'), slot: 'empty' });
    const size = this.pageSize! >= 1 ? Math.floor(this.pageSize!) : DEFAULT_PAGE_SIZE;
    const pages = Math.ceil(list.length / size);
    const page = Math.min(this.#page, pages);
    const rows = list
      .slice((page - 1) * size, page * size)
      .map((quote) => ({ ...quoteRow(quote, language), onOpen: () => this.#open(quote.id) }));
    const turnTo = (to: number): void => {
      this.#page = to;
      this.#update('.record-summary');
    };
    const count = t('quoteCount', { count: list.length });
    return html`${recordBar(pages > 1 ? `${count} · ${pageLabel({ page, pages }, language)}` : count)}${recordList(rows)}${pages > 1 ? pager({ page, pages }, language, turnTo) : nothing}`;
  }

  #renderOpened(opened: OpenQuote, { list, details }: QuoteBook): TemplateResult {
    const close = async (): Promise<void> => {
      if (!(await opened.mayLeave()) || opened !== this.#opened) return;
      this.#opened = undefined;
      this.#update(recordSelector(opened.id));
    };
    return html`<div class="opened">
      ${backToRecords(translator(quotesTexts, this.#customer.language)('backToQuotes'), () => void close())}
      ${opened.render(
        list.find(({ id }) => id === opened.id)!,
        details.get(opened.id),
      )}
    </div>`;
  }

  #open(id: string): void {
    this.#opened = new OpenQuote(this.#stage, id);
    this.#update('.heading');
  }

  #update(focus: string): void {
    this.requestUpdate();
    void focusAfterUpdate(this, focus);
  }
}
