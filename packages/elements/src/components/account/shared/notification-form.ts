import { formatQuantity, Notifications, parseQuantity, type ProductNotification } from '@icm-elements/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { button } from '../../../ui/button.js';
import { textField } from '../../../ui/field.js';
import type { CustomerResource } from './customer-controller.js';
import { notificationTexts } from './notifications.texts.js';

export const NOTIFICATIONS: CustomerResource<Notifications> = {
  name: 'product notifications',
  feature: 'productNotifications',
  create: (session) => new Notifications(session),
};

export const BELL = 'M6 16.5V11a6 6 0 0 1 12 0v5.5l1.5 2h-15zm4.3 4.5h3.4';

export const notificationFormStyles = css`
  .notification-form { display: grid; gap: 1em; }
  .notification-form p { margin: 0; }
  .notification-form .buttons { display: flex; flex-wrap: wrap; gap: 0.5em; }
  .notification-form .buttons > * { flex: auto; }
`;

export interface NotificationForm {
  /** What the fields start with. */
  initial: ProductNotification;
  /** Of a price limit that has none yet. */
  currency: string;
  language: string;
  isBusy: boolean;
  onSave: (wanted: ProductNotification) => unknown;
  /** Beside the submit button. */
  more?: unknown;
}

/** Needs `fieldStyles` and `notificationFormStyles`. */
export function notificationForm({
  initial,
  language,
  isBusy,
  onSave,
  more,
  ...form
}: NotificationForm): TemplateResult {
  const t = translator(notificationTexts, language);
  const { kind, sku, price } = initial;
  const currency = price?.currency ?? form.currency;
  const fieldsOf = ({ currentTarget }: Event): { email: HTMLInputElement; limit?: HTMLInputElement } =>
    (currentTarget as HTMLFormElement).elements as never;
  const onSubmit = (event: SubmitEvent): void => {
    event.preventDefault();
    const { email, limit } = fieldsOf(event);
    const wanted = limit && { value: parseQuantity(limit.value, language), currency };
    if (!wanted || wanted.value > 0) return void onSave({ kind, sku, email: email.value.trim(), price: wanted });
    limit.setCustomValidity(t('notifyPriceInvalid'));
    limit.reportValidity();
  };
  const limitField = (): TemplateResult =>
    textField({
      id: 'limit',
      name: 'limit',
      label: t('notifyPrice', { currency }),
      inputMode: 'decimal',
      autocomplete: 'transaction-amount',
      isRequired: true,
      initial: price && formatQuantity(price.value, language),
    });
  return html`<form class="notification-form" part="form" method="post" @submit=${onSubmit} @input=${(event: Event) => fieldsOf(event).limit?.setCustomValidity('')}>
    <p>${t(kind === 'price' ? 'notifyPriceIntro' : 'notifyStockIntro')}</p>
    ${kind === 'price' ? limitField() : nothing}
    ${textField({ id: 'email', name: 'email', label: t('notifyEmail'), type: 'email', autocomplete: 'email', isRequired: true, initial: initial.email })}
    <div class="buttons">${button(t('notifySave'), { part: 'submit', isBusy })}${more}</div>
  </form>`;
}
