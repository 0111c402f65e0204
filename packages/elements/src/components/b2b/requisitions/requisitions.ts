import { type Requisition, Requisitions, track } from '@icm-elements/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import { translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { BAG, WARNING } from '../../../ui/icons.js';
import { notice } from '../../../ui/notice.js';
import { noticeStyles } from '../../../ui/notice.styles.js';
import { pagerStyles } from '../../../ui/pager.js';
import { RecordBrowser } from '../../../ui/record-browser.js';
import { backToRecords, recordGhosts, recordList } from '../../../ui/records.js';
import { recordStyles } from '../../../ui/records.styles.js';
import { Requests } from '../../../ui/requests.js';
import { retryButton } from '../../../ui/retry-button.js';
import { CustomerController, type CustomerResource } from '../../account/shared/customer-controller.js';
import { renderForCustomer } from '../../account/shared/customer-views.js';
import { renderOrder } from '../../checkout/order/order-view.js';
import { orderStyles } from '../../checkout/order/order.styles.js';
import { PurchaseLines } from '../../checkout/shared/purchase-lines.js';
import { requisitionRow } from './requisition-row.js';
import { requisitionsTexts } from './requisitions.texts.js';

const REQUISITIONS: CustomerResource<Requisitions> = {
  name: 'requisitions',
  isForBusiness: true,
  create: (session) => new Requisitions(session),
};

const styles = css`
  .opened { max-width: 56em; }
  header { flex-wrap: wrap; gap: 0.5em 1em; justify-content: space-between; margin-top: 0.5em; overflow-wrap: anywhere; }
  .decision h2 {
    font-size: 1.5em;
    font-weight: 650;
  }
  .decision :is(h2, p) { margin-block: 0 0.15em; line-height: 1.3; }
  .decision .record-status { margin: 0; }
  blockquote { flex: 1 1 100%; margin: 0; padding: 0.7em 0.85em; border-radius: var(--_radius); background: var(--_tint); white-space: pre-line; }
`;

/**
 * A business user's orders that need approval, newest first: awaiting it, rejected, or approved with their order number.
 * Each opens with its lines, its addresses and the approver's comment. A visitor gets the sign-in form, and a private
 * customer nothing.
 *
 * @tag icm-requisitions
 * @block
 * @slot signed-out - Replaces the sign-in form.
 * @slot empty - Replaces the message for a buyer without requisitions.
 * @fires icm-error - ICM refused, or did not answer.
 * @csspart summary - The number of requisitions, and the page.
 * @csspart records - The list.
 * @csspart record - One requisition in it.
 * @csspart record-title - Its number, which opens it.
 * @csspart status - Its approval state.
 * @csspart amount - Its total, with tax.
 * @csspart pager - The row with the paging buttons.
 * @csspart back - The button that leads from a requisition back to the list.
 * @csspart heading - The opened requisition's heading.
 * @csspart facts - Its addresses, methods and cost centre.
 * @csspart line - One of its lines.
 * @csspart totals - Its totals.
 * @csspart login - The sign-in form.
 * @csspart notice - The box for the empty and failed states.
 * @cssstate loading - The requisitions are on their way.
 * @cssstate anonymous - Nobody is signed in.
 * @cssstate empty - There are none, or it shows nothing.
 * @cssstate failed - They could not be loaded.
 * @cssstate open - One shows in place of the list.
 * @example
 * <icm-requisitions page-size="5"></icm-requisitions>
 */
export class IcmRequisitions extends IcmElement {
  static override styles = [baseStyles, controlStyles, noticeStyles, pagerStyles, recordStyles, orderStyles, styles];

  /** How many requisitions a page has: 10 by default. */
  @property({ type: Number, attribute: 'page-size' }) pageSize?: number;

  readonly #browser = new RecordBrowser(this);
  readonly #customer = new CustomerController(this, REQUISITIONS, () => this.#browser.reset());
  readonly #details = new Requests(this);
  readonly #lines = new PurchaseLines(this);
  #life?: AbortController;
  #readFor?: AbortController;

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#life = new AbortController());
    globalThis.document?.addEventListener('icm-order-placed', this.#refresh, { signal, capture: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#life?.abort();
  }

  readonly #refresh = (): void => {
    if (this.#customer.status === 'ready') void this.#customer.store!.refresh();
  };

  protected override willUpdate(): void {
    // The store outlives the element, and has not heard of orders that were placed without one on the page.
    if (this.#life !== this.#readFor) queueMicrotask(this.#refresh);
    this.#readFor = this.#life;
  }

  protected override render(): TemplateResult {
    const { status, value } = this.#customer;
    const opened = value?.find(({ id }) => id === this.#browser.openedId);
    this.setStates(status === 'off' || value?.length === 0 ? 'empty' : status, opened && 'open');
    return html`${renderForCustomer(this, this.#customer, (all) => (opened ? this.#renderOpened(opened) : this.#renderList(all)))}<slot></slot>`;
  }

  #renderList(all: Requisition[]): TemplateResult {
    const { language } = this.#customer;
    const t = translator(requisitionsTexts, language);
    const summary = all.length ? t('requisitionCount', { count: all.length }) : '';
    return this.#browser.renderPage(all, { summary, language, size: this.pageSize }, (shown) =>
      shown.length
        ? recordList(
            shown.map((each) => ({ ...requisitionRow(each, language), onOpen: () => this.#browser.show(each.id) })),
          )
        : notice({ symbol: BAG, title: t('noRequisitions'), hint: t('noRequisitionsHint'), slot: 'empty' }),
    );
  }

  #renderOpened(requisition: Requisition): TemplateResult {
    const { id, state, comment } = requisition;
    const { language, store } = this.#customer;
    const shop = this.#customer.shop!;
    const t = translator(requisitionsTexts, language);
    const { title, facts, description, status } = requisitionRow(requisition, language);
    const {
      value: order,
      status: progress,
      error,
    } = this.#details.get(shop, `${id} ${state}`, () => track(store!.read(id)));
    if (error) report(error, this);
    const header = html`<div class="decision">
      <div><h2 part="heading">${title}</h2><p class="muted">${[facts![0], description].filter(Boolean).join(' · ')}</p></div>
      <span class="record-status ${status!.tone}" part="status">${status!.text}</span>
      ${comment ? html`<blockquote>${comment}</blockquote>` : nothing}
    </div>`;
    const more = error && retryButton(language, { onPress: this.#details.retry });
    const standIn =
      progress === 'loading'
        ? recordGhosts(t('requisitionLoading'))
        : notice({ symbol: WARNING, title: t('requisitionUnavailable'), role: 'alert', more });
    return html`<div class="opened">
      ${backToRecords(t('backToRequisitions'), () => this.#browser.show())}
      ${order ? renderOrder(order, { shop, lines: this.#lines, isReceipt: false, header }) : [header, standIn]}
    </div>`;
  }
}
