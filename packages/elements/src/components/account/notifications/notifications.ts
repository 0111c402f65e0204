import {
  formatMoney,
  type NotificationKey,
  type Notifications,
  type ProductNotification,
  productUrl,
} from '@icm-elements/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { button } from '../../../ui/button.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { Dialog } from '../../../ui/dialog.js';
import { dialogStyles } from '../../../ui/dialog.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { liveMessage, type Outcome } from '../../../ui/message.js';
import { notice } from '../../../ui/notice.js';
import { noticeStyles } from '../../../ui/notice.styles.js';
import { pagerStyles } from '../../../ui/pager.js';
import { recordStyles } from '../../../ui/records.styles.js';
import { Requests } from '../../../ui/requests.js';
import { CustomerController } from '../shared/customer-controller.js';
import { renderForCustomer } from '../shared/customer-views.js';
import { explainRefusal } from '../shared/explain-refusal.js';
import { IndexPages } from '../shared/index-pages.js';
import { BELL, notificationForm, notificationFormStyles, NOTIFICATIONS } from '../shared/notification-form.js';
import { notificationTexts } from '../shared/notifications.texts.js';
import { smallDialogStyles } from '../shared/small-dialog.styles.js';
import { notificationsTexts } from './notifications.texts.js';

const styles = css`
  icm-product { display: flex; flex: 1 1 100%; gap: min(1em, 4%); align-items: center; min-width: 0; }
  icm-product-image { flex: none; width: min(4.5em, 18%); }
  a.record-title { text-decoration: none; }
  a.record-title:hover { text-decoration: underline; }
  .record-text { flex: 1; }
  bdi { display: inline-block; }
  #status .message { margin: 0 0 0.75em; font-size: 1em; }
`;

/**
 * The customer's stock and price notifications, to change or remove. Needs the `productNotifications` toggle. See
 * [accounts](../guides/accounts.md).
 *
 * @tag icm-notifications
 * @block
 * @slot signed-out - Replaces the sign-in form.
 * @slot empty - Replaces the text shown while there are none.
 * @fires icm-error - ICM refused, or did not answer.
 * @csspart records - The list.
 * @csspart record - One notification.
 * @csspart edit - The button that opens its form.
 * @csspart remove - The button that removes it.
 * @csspart dialog - The dialog with the form.
 * @csspart submit - The form's button.
 * @csspart pager - The buttons that turn the page.
 * @csspart message - What became of a change.
 * @cssstate off - The toggle is off.
 * @cssstate loading - They are being read.
 * @cssstate anonymous - Nobody is signed in.
 * @cssstate failed - They could not be read.
 * @cssstate ready - They show.
 * @example
 * <icm-notifications></icm-notifications>
 */
export class IcmNotifications extends IcmElement {
  static override styles = [
    baseStyles,
    controlStyles,
    fieldStyles,
    noticeStyles,
    recordStyles,
    pagerStyles,
    dialogStyles,
    smallDialogStyles,
    notificationFormStyles,
    styles,
  ];

  /** How many a page has. */
  @property({ type: Number, attribute: 'page-size' }) pageSize = 10;

  readonly #dialog = new Dialog(this);
  readonly #customer: CustomerController<Notifications> = new CustomerController(this, NOTIFICATIONS, () => {
    this.#dialog.close();
    this.#edited = this.#outcome = undefined;
  });
  readonly #pages = new IndexPages(this, (key: NotificationKey) => this.#customer.store!.read(key));
  readonly #products = new Requests(this);
  #edited?: { notification: ProductNotification; title: string };
  #outcome?: Outcome;

  protected override render(): TemplateResult {
    const customer = this.#customer;
    const t = translator(notificationsTexts, customer.language);
    this.setStates(customer.status);
    this.#pages.follow(customer.session.page?.session.epoch, customer.value, this.pageSize);
    const list = renderForCustomer(this, customer, ({ length }) =>
      length
        ? this.#pages.render(customer.language, (shown) => this.#renderList(shown))
        : notice({ symbol: BELL, title: t('notificationsEmpty'), hint: t('notificationsEmptyHint'), slot: 'empty' }),
    );
    const dialog = this.#dialog.render({
      part: 'dialog',
      title: this.#edited?.title ?? '',
      closeLabel: t('notificationCancel'),
      content: () =>
        html`<div class="body">${this.#renderForm()}${liveMessage(this.#outcome, { role: 'alert' })}</div>`,
    });
    return html`${liveMessage(this.#dialog.isOpen ? undefined : this.#outcome, { id: 'status' })}${list}${dialog}<slot></slot>`;
  }

  #renderList(shown: ProductNotification[]): TemplateResult {
    const rows = repeat(
      shown.filter((each) => this.#customer.store!.has(each)),
      ({ kind, sku }) => `${kind} ${sku}`,
      (each) => this.#renderRow(each),
    );
    return html`<ul class="records" part="records" role="list">${rows}</ul>`;
  }

  #renderRow(notification: ProductNotification): TemplateResult {
    const { shop, language, isBusy } = this.#customer;
    const t = translator([notificationsTexts, notificationTexts], language);
    const { kind, sku, email, price } = notification;
    const condition = price
      ? t('notificationBelow', { price: formatMoney(price, language) })
      : t(kind === 'stock' ? 'notificationStock' : 'notificationCheaper');
    const name = this.#nameOf(sku);
    const action = (label: string, part: string, onPress: (event: MouseEvent) => unknown): TemplateResult =>
      button(label, { look: 'outline', part, name: `${label}: ${name}, ${condition}`, isBusy, onPress });
    return html`<li class="record" part="record">
      <icm-product sku=${sku}>
        <icm-product-image alt=""></icm-product-image>
        <div class="record-text">
          <a class="record-title" href=${productUrl(shop!, sku)}>${name}</a>
          <icm-product-price></icm-product-price>
          <span class="record-facts muted">${condition} · <bdi>${email}</bdi></span>
        </div>
      </icm-product>
      <div class="record-actions">
        ${action(t('notificationEdit'), 'edit', ({ currentTarget }) => this.#edit(notification, currentTarget as HTMLElement))}
        ${action(t('notifyRemove'), 'remove', ({ detail }) => detail < 2 && this.#remove(notification))}
      </div>
    </li>`;
  }

  /** The SKU stands in for a product that has left the catalogue. */
  #nameOf(sku: string): string {
    const shop = this.#customer.shop!;
    return this.#products.get(shop, sku, () => shop.catalog.summary(sku)).value?.name ?? sku;
  }

  #renderForm(): unknown {
    const { language, isBusy, shop } = this.#customer;
    if (!this.#edited) return nothing;
    return notificationForm({
      initial: this.#edited.notification,
      currency: shop?.configuration?.currency ?? '',
      language,
      isBusy,
      onSave: async (wanted) => {
        if (await this.#change((store) => store.set(wanted), 'notifySaved')) this.#dialog.close();
      },
    });
  }

  async #edit(notification: ProductNotification, opener: HTMLElement): Promise<void> {
    this.#edited = { notification, title: this.#nameOf(notification.sku) };
    this.#outcome = undefined;
    await this.#dialog.open(opener);
    this.#dialog.querySelector('input')?.focus();
  }

  async #remove(key: NotificationKey): Promise<void> {
    if (await this.#change((store) => store.remove(key), 'notifyRemoved')) await focusAfterUpdate(this, '#status');
  }

  async #change(
    change: (store: Notifications) => Promise<void>,
    done: 'notifySaved' | 'notifyRemoved',
  ): Promise<boolean> {
    this.#outcome = undefined;
    const isDone = await this.#customer.run(change);
    const { error, language } = this.#customer;
    this.#outcome = isDone
      ? { text: translator(notificationTexts, language)(done) }
      : error && { text: explainRefusal(error, language), isError: true };
    this.requestUpdate();
    return isDone;
  }
}
