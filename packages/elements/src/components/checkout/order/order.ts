import { lastAttempt, type Order, readOrder, readReceipt, track, type Tracked } from '@icm-elements/core';
import { html, type TemplateResult } from 'lit';
import { SessionController } from '../../../base/controllers/session-controller.js';
import { ShopController } from '../../../base/controllers/shop-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import { translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { BAG, WARNING } from '../../../ui/icons.js';
import { notice } from '../../../ui/notice.js';
import { noticeStyles } from '../../../ui/notice.styles.js';
import { Requests } from '../../../ui/requests.js';
import { retryButton } from '../../../ui/retry-button.js';
import { skeleton } from '../../../ui/templates.js';
import { sectionStyles } from '../shared/checkout.styles.js';
import { PurchaseLines } from '../shared/purchase-lines.js';
import { signInForm } from '../shared/sign-in.js';
import { renderOrder } from './order-view.js';
import { orderStyles } from './order.styles.js';
import { orderTexts } from './order.texts.js';

/**
 * One order, with its number, addresses, lines and totals. Without `order-id` it is the receipt for the last order that
 * was placed in this browser, which a guest can see too, for as long as their token lasts.
 *
 * @tag icm-order
 * @block
 * @slot empty - Replaces the message for when there is no such order.
 * @csspart heading - The heading.
 * @csspart order-number - The number.
 * @csspart facts - The addresses and methods.
 * @csspart lines - The list of lines.
 * @csspart line - One line.
 * @csspart totals - The box round the totals.
 * @csspart total - The amount.
 * @csspart notice - The box for the empty and failed states.
 * @cssstate loading - The order is on its way.
 * @cssstate empty - The visitor has no such order.
 * @cssstate failed - It could not be loaded.
 * @example
 * <icm-order></icm-order>
 */
export class IcmOrder extends IcmElement {
  static override styles = [baseStyles, controlStyles, noticeStyles, sectionStyles, orderStyles];

  /** ICM's id of the order, which is not its number. */
  @property({ attribute: 'order-id' }) orderId?: string;

  readonly #session = new SessionController(this);
  readonly #shop = new ShopController(this);
  readonly #requests = new Requests(this);
  readonly #lines = new PurchaseLines(this);
  #life?: AbortController;

  override connectedCallback(): void {
    super.connectedCallback();
    const { signal } = (this.#life = new AbortController());
    globalThis.document?.addEventListener('icm-order-placed', () => this.requestUpdate(), { signal, capture: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#life?.abort();
  }

  get #request(): Tracked<Order | undefined> | undefined {
    const { page, status } = this.#session;
    if (!page || status === 'loading') return undefined;
    const { session } = page;
    const id = this.orderId?.trim();
    const key = JSON.stringify([session.epoch, id ?? lastAttempt(session)]);
    return this.#requests.get(this.#shop.shop!, key, () => track(id ? readOrder(session, id) : readReceipt(session)));
  }

  protected override render(): TemplateResult {
    const request = this.#request;
    const order = request?.value;
    const { shop } = this.#shop;
    const status = this.#shop.error ? 'failed' : order && shop ? 'ready' : (request?.status ?? 'loading');
    if (request?.error) report(request.error, this);
    this.setStates(status === 'ready' && !order ? 'empty' : status);
    const { customer } = this.#session;
    const view =
      order && shop
        ? renderOrder(order, { shop, lines: this.#lines, isReceipt: !this.orderId, customer })
        : this.#renderNone(status);
    return html`${view}<slot></slot>`;
  }

  #renderNone(status: string): TemplateResult {
    const { language, customer } = this.#session;
    const t = translator(orderTexts, language);
    if (status === 'loading')
      return html`<div class="ghost" role="img" aria-label=${t('orderLoading')}>${skeleton}${skeleton}</div>`;
    if (status === 'failed')
      return notice({
        symbol: WARNING,
        title: t('orderUnavailable'),
        role: 'alert',
        more: retryButton(language, { onPress: this.#requests.retry }),
      });
    return notice({
      symbol: BAG,
      title: t('noOrder'),
      slot: 'empty',
      more: this.orderId && !customer ? signInForm(this) : undefined,
    });
  }
}
