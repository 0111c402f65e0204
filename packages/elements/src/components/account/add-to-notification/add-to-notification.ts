import type { IcmError, NotificationKey, Notifications, ProductNotification } from '@icm-elements/core';
import { nothing } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { button } from '../../../ui/button.js';
import { type ButtonLook, CustomerButton } from '../shared/customer-button.js';
import { BELL, notificationForm, notificationFormStyles, NOTIFICATIONS } from '../shared/notification-form.js';
import { notificationTexts } from '../shared/notifications.texts.js';
import { addToNotificationTexts } from './add-to-notification.texts.js';

const LABELS = { stock: 'notifyOfStock', price: 'notifyOfPrice' } as const;

/**
 * Asks for a mail when the product is back in stock or, if it is in stock, when its price falls below a limit. A guest
 * signs in first. Needs the `productNotifications` toggle. See [accounts](../guides/accounts.md).
 *
 * @tag icm-add-to-notification
 * @fires icm-error - ICM refused, or did not answer.
 * @csspart button - The button.
 * @csspart label - Its text, and a field's label.
 * @csspart dialog - The dialog with the form or the sign-in.
 * @csspart form - The form.
 * @csspart input - A field.
 * @csspart submit - The form's button.
 * @csspart remove - The button that removes a notification.
 * @csspart message - What became of it.
 * @cssstate added - The customer has this notification.
 * @cssstate busy - ICM is being asked.
 * @cssstate empty - It shows nothing.
 * @example
 * <icm-add-to-notification sku="A-100"></icm-add-to-notification>
 */
export class IcmAddToNotification extends CustomerButton<Notifications> {
  static override styles = [CustomerButton.styles, notificationFormStyles];

  constructor() {
    super(NOTIFICATIONS, 'addToNotification');
  }

  protected override get look(): ButtonLook {
    const t = translator(addToNotificationTexts, this.customer.language);
    const key = this.#key;
    const isOn = key && this.customer.store?.has(key);
    return { label: t(isOn ? 'notifyIsSet' : key ? LABELS[key.kind] : 'notifyMe'), symbol: BELL, isOn };
  }

  /** Missing until the stock is known. */
  get #key(): NotificationKey | undefined {
    const { context } = this.product;
    return context?.stock && { kind: context.stock.inStock ? 'price' : 'stock', sku: context.sku };
  }

  protected override explain(error: IcmError): string {
    // ICM gives its reason in headers, which another origin may not read.
    const mayBeInStock =
      error.status === 400 && this.#key?.kind === 'stock' && !error.feedback.some(({ code }) => code);
    return mayBeInStock
      ? translator(addToNotificationTexts, this.customer.language)('notifyMaybeInStock')
      : super.explain(error);
  }

  protected override async act(): Promise<void> {
    let initial: ProductNotification | undefined;
    const isRead = await this.perform(async (store) => {
      initial = await this.#readInitial(store);
      return '';
    });
    if (!isRead || !initial) return;
    const opened = initial;
    const t = translator(addToNotificationTexts, this.customer.language);
    await this.ask(this.product.context?.product?.name ?? t(LABELS[opened.kind]), () => this.#renderForm(opened));
    this.dialog.querySelector('input')?.focus();
  }

  async #readInitial(store: Notifications): Promise<ProductNotification | undefined> {
    const context = this.product.context!;
    const { sku } = context;
    await Promise.all([context.load('stock'), Promise.allSettled([context.load('price')])]);
    const key = this.#key;
    if (key?.sku !== sku) return undefined;
    if (store.has(key)) return store.read(key);
    const price = key.kind === 'price' ? context.price?.amount : undefined;
    return { ...key, email: this.customer.session.customer?.email ?? '', price };
  }

  #renderForm(initial: ProductNotification): unknown {
    const { language, isBusy, shop, store } = this.customer;
    const t = translator([notificationTexts, addToNotificationTexts], language);
    const onPress = (): unknown => this.perform((own) => own.remove(initial).then(() => t('notifyRemoved')));
    const orInStock = (error: IcmError): string | Promise<never> =>
      error.feedback.some(({ code }) => code?.includes('product.in_stock'))
        ? t('notifyInStock')
        : Promise.reject(error);
    return notificationForm({
      initial,
      language,
      isBusy,
      currency: shop?.configuration?.currency ?? '',
      onSave: (wanted) => this.perform((own) => own.set(wanted).then(() => t('notifySaved'), orInStock)),
      more: store?.has(initial)
        ? button(t('notifyRemove'), { look: 'outline', part: 'remove', isBusy, onPress })
        : nothing,
    });
  }
}
