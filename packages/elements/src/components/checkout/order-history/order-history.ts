import { itemsToReorder, listOrders, type Order, reorder, type Shop } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { SessionController } from '../../../base/controllers/session-controller.js';
import { ShopController } from '../../../base/controllers/shop-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import { translator } from '../../../runtime/language/translate.js';
import { retryFailed } from '../../../runtime/recovery.js';
import { report } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { BAG, SEARCH, WARNING } from '../../../ui/icons.js';
import { notice } from '../../../ui/notice.js';
import { noticeStyles } from '../../../ui/notice.styles.js';
import { pageLabel, pager, pagerStyles } from '../../../ui/pager.js';
import { type RecordPage, RecordPages } from '../../../ui/record-pages.js';
import { backToRecords, recordBar, recordGhosts, recordList, recordSelector } from '../../../ui/records.js';
import { recordStyles } from '../../../ui/records.styles.js';
import { retryButton } from '../../../ui/retry-button.js';
import { BulkAdds, bulkAddStyles } from '../../basket/shared/bulk-adds.js';
import { signedOutSlot } from '../../account/shared/signed-out.js';
import { styles } from './order-history.styles.js';
import { orderHistoryTexts } from './order-history.texts.js';
import { orderRow, orderTitle } from './order-row.js';

type Status = 'loading' | 'anonymous' | 'failed' | 'empty' | 'ready';

const DEFAULT_PAGE_SIZE = 10;
const MAX_PAGE_SIZE = 100;

const isPaged = ({ page, hasMore }: RecordPage<Order>): boolean => page > 1 || hasMore;

/**
 * The customer's orders, newest first, each to open or to put into the basket again. The search finds the start of an
 * order number, of the customer's reference or of a SKU. A shopper who is not signed in gets the sign-in form.
 *
 * @tag icm-order-history
 * @block
 * @slot signed-out - Replaces the sign-in form.
 * @slot empty - Replaces the message for a customer without orders.
 * @fires icm-basket-change - An order's products were put into the basket.
 * @fires icm-error - ICM refused, or did not answer.
 * @csspart summary - The number of orders, and the page.
 * @csspart search - The search form.
 * @csspart input - Its field.
 * @csspart submit - Its button.
 * @csspart records - The list.
 * @csspart record - One order in it.
 * @csspart record-title - Its number, which opens it.
 * @csspart status - Its status.
 * @csspart amount - Its total, with tax.
 * @csspart order-again - The button that puts it into the basket.
 * @csspart message - Says what was added, and what was not.
 * @csspart pager - The row with the paging buttons.
 * @csspart back - The button that leads from an order back to the list.
 * @csspart order - The opened `<icm-order>`, whose parts it has too.
 * @csspart login - The sign-in form.
 * @csspart notice - The box for the empty and failed states.
 * @cssstate loading - The orders are on their way.
 * @cssstate anonymous - Nobody is signed in.
 * @cssstate empty - There are no orders, or the search has found none.
 * @cssstate failed - The orders could not be loaded.
 * @cssstate open - One order shows in place of the list.
 * @example
 * <icm-order-history page-size="5"></icm-order-history>
 */
export class IcmOrderHistory extends IcmElement {
  static override styles = [baseStyles, controlStyles, noticeStyles, pagerStyles, recordStyles, bulkAddStyles, styles];

  /** How many orders a page has: 10 by default, and at most 100. */
  @property({ type: Number, attribute: 'page-size' }) pageSize?: number;

  readonly #session = new SessionController(this);
  readonly #shop = new ShopController(this);
  readonly #pages = new RecordPages<Order>(this, async (query) => {
    const { orders, ...rest } = await listOrders(this.#session.page!.session, query);
    return { records: orders, ...rest };
  });
  /** The signed-in customer's own shop, which any change of visitor replaces. All below belongs to it. */
  #owner?: Shop;
  #reorders = new BulkAdds(this);
  #opened?: Order;
  #typed = '';
  #hadFocus = false;
  #life?: AbortController;

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#life = new AbortController());
    globalThis.document?.addEventListener('icm-order-placed', this.#pages.refresh, { signal, capture: true });
    // An order may have been placed while it was off the page.
    if (this.hasUpdated) this.#pages.refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#life?.abort();
  }

  protected override willUpdate(): void {
    this.#hadFocus = Boolean(this.shadowRoot?.activeElement);
  }

  /** The sign-in form, or what was pressed, may have gone away. */
  protected override updated(): void {
    if (this.#hadFocus && !this.shadowRoot!.activeElement)
      this.renderRoot.querySelector<HTMLElement>('.record-summary, .invitation')?.focus({ preventScroll: true });
  }

  protected override render(): TemplateResult {
    this.#followCustomer();
    const { error } = this.#pages;
    if (error) report(error, this);
    const status = this.#status;
    this.setStates(status, this.#opened && 'open');
    const view =
      status === 'anonymous' ? this.#renderSignIn() : this.#opened ? this.#renderOpened() : this.#renderList(status);
    return html`${view}<slot></slot>`;
  }

  #followCustomer(): void {
    const owner = this.#session.customer ? this.#shop.shop : undefined;
    if (owner !== this.#owner) {
      this.#owner = owner;
      this.#reorders = new BulkAdds(this);
      this.#opened = undefined;
      this.#typed = '';
    }
    const size = Math.floor(Number(this.pageSize));
    this.#pages.follow(owner, size >= 1 ? Math.min(size, MAX_PAGE_SIZE) : DEFAULT_PAGE_SIZE);
  }

  get #status(): Status {
    const { status } = this.#session;
    const { shown, error, isLoading } = this.#pages;
    if (!this.#owner) return status === 'anonymous' || status === 'failed' ? status : 'loading';
    if (shown) return shown.records.length ? 'ready' : 'empty';
    return error && !isLoading ? 'failed' : 'loading';
  }

  #renderSignIn(): TemplateResult {
    const t = translator(orderHistoryTexts, this.#session.language);
    return signedOutSlot(this, t('signInForOrders'));
  }

  #renderList(status: Exclude<Status, 'anonymous'>): TemplateResult {
    const { language } = this.#session;
    const t = translator(orderHistoryTexts, language);
    const { shown, search } = this.#pages;
    const views = {
      loading: () => recordGhosts(t('ordersLoading')),
      failed: () =>
        notice({
          symbol: WARNING,
          title: t('ordersUnavailable'),
          role: 'alert',
          more: retryButton(language, { onPress: this.#owner ? this.#pages.refresh : retryFailed }),
        }),
      empty: () =>
        shown!.search
          ? notice({ symbol: SEARCH, title: t('noOrdersFound'), hint: t('noOrdersFoundHint') })
          : notice({ symbol: BAG, title: t('noOrders'), hint: t('noOrdersHint'), slot: 'empty' }),
      ready: () => this.#renderOrders(shown!),
    };
    const field = {
      label: t('searchOrders'),
      placeholder: t('searchOrdersHint'),
      text: this.#typed,
      onInput: (text: string) => (this.#typed = text),
      onSearch: (text: string) => this.#goTo(1, (this.#typed = text)),
    };
    const offersSearch = this.#owner && (status !== 'empty' || search || shown!.search);
    return html`${recordBar(this.#summary, offersSearch ? field : undefined)}${views[status]()}`;
  }

  get #summary(): string {
    const { shown } = this.#pages;
    if (!shown || (!shown.records.length && !shown.search)) return '';
    const { language } = this.#session;
    const t = translator(orderHistoryTexts, language);
    const { total: count, search: term } = shown;
    const amount = count === undefined ? t('yourOrders') : t(term ? 'ordersFor' : 'orderCount', { count, term });
    return isPaged(shown) ? `${amount} · ${pageLabel(shown, language)}` : amount;
  }

  #renderOrders(shown: RecordPage<Order>): TemplateResult {
    const shop = this.#owner!;
    const rows = shown.records.map((order) => ({
      ...orderRow(order, shop.language),
      onOpen: () => this.#open(order),
      actions: this.#reorderButton(order, shop, 'outline'),
      footer: this.#reorderMessage(order, shop),
    }));
    const turnTo = (page: number): void => {
      this.#goTo(page, shown.search);
      // Brings the eye and the keyboard back to the top of the list.
      void focusAfterUpdate(this, '.record-summary');
    };
    return html`${recordList(rows, this.#pages.isLoading)}${isPaged(shown) ? pager(shown, shop.language, turnTo) : nothing}`;
  }

  #renderOpened(): TemplateResult {
    const [order, shop] = [this.#opened!, this.#owner!];
    const t = translator(orderHistoryTexts, shop.language);
    return html`<div class="opened">
      <div class="tools">${backToRecords(t('backToOrders'), () => this.#close(order))}${this.#reorderButton(order, shop)}</div>
      ${this.#reorderMessage(order, shop)}
      <icm-order part="order" exportparts="heading,order-number,facts,lines,line,totals,total,notice" order-id=${order.id}></icm-order>
    </div>`;
  }

  #reorderButton(order: Order, shop: Shop, look?: 'outline'): TemplateResult | undefined {
    if (!itemsToReorder(order).length) return undefined;
    const label = translator(orderHistoryTexts, shop.language)('orderAgain');
    return this.#reorders.button(
      label,
      { id: order.id, shop, add: (store) => reorder(store, order, this) },
      { look, part: 'order-again', name: `${label}: ${orderTitle(order, shop.language)}` },
    );
  }

  #reorderMessage(order: Order, { language }: Shop): TemplateResult {
    const t = translator(orderHistoryTexts, language);
    return this.#reorders.message(order, language, (added) => {
      const lines = order.lines.filter((line) => added.some(({ sku }) => sku === line.sku));
      const caveats = [
        lines.some(({ quoteId }) => quoteId) && t('reorderUnquoted'),
        lines.some(({ warranty }) => warranty) && t('reorderNoWarranty'),
      ];
      return caveats.filter(Boolean).join(' ');
    });
  }

  #goTo(page: number, search: string): void {
    this.#reorders.dismiss();
    this.#pages.goTo(page, search);
  }

  /** The order itself is still to be loaded, and cannot take the focus yet. */
  #open(order: Order): void {
    this.#show(order, '.record-back');
  }

  #close({ id }: Order): void {
    this.#show(undefined, recordSelector(id));
  }

  #show(order: Order | undefined, focus: string): void {
    this.#opened = order;
    this.#reorders.dismiss();
    this.requestUpdate();
    void focusAfterUpdate(this, focus);
  }
}
