import { deliveryDateFault, deliveryRange, formatMoney, type ShippingMethod } from '@icm-elements/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { addressTexts } from '../../../ui/address/address.texts.js';
import { type Choice, choices } from '../../../ui/choices.js';
import { textField } from '../../../ui/field.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { formatDay } from '../../../ui/format-day.js';
import { stripTags } from '../../../ui/strip-tags.js';
import { figure } from '../../../ui/templates.js';
import { CheckoutSection, type OpenCheckout } from '../shared/checkout-section.js';
import { checkoutTexts } from '../shared/checkout.texts.js';
import { saveDetail, shownDetail } from '../shared/details.js';
import { purchaseTexts } from '../shared/purchase.texts.js';

/** A method that no longer serves the address gives way to the basket's. */
const shownMethod = ({ drafts, purchase, choices }: OpenCheckout): string | undefined =>
  [drafts.get('shippingMethod'), purchase.shippingMethod].find((id) =>
    choices.shippingMethods.some((method) => method.id === id),
  );

/**
 * The shipping methods that serve the basket's address, with their cost and delivery time, and the desired delivery
 * date where the shop offers one.
 *
 * @tag icm-shipping-methods
 * @block
 * @csspart heading - The heading.
 * @csspart choice - One method.
 * @csspart cost - Its cost.
 * @csspart input - The date's field.
 * @csspart message - Why a choice was not saved.
 * @cssstate loading - The checkout is on its way.
 * @cssstate ready - The shopper can choose. In the [other states](../guides/checkout.md#states) it shows nothing.
 * @cssstate busy - A choice is being saved.
 * @example
 * <icm-shipping-methods></icm-shipping-methods>
 */
export class IcmShippingMethods extends CheckoutSection {
  static override styles = [
    CheckoutSection.styles,
    css`
      .field {
        max-width: 20em;
        margin-top: 1em;
      }
    `,
  ];

  /** A date is not wrong while it is being typed. */
  #marksDate = false;

  constructor() {
    super('shipping');
  }

  protected override async saveShown(open: OpenCheckout, isPress: boolean): Promise<boolean> {
    const { core, drafts, purchase } = open;
    const draft = drafts.get('shippingMethod');
    const id = shownMethod(open);
    if (!id) {
      if (isPress) await focusAfterUpdate(this, '.box, input');
      return false;
    }
    if (id !== purchase.shippingMethod || core.isUnsaved('shippingMethod')) await core.setShippingMethod(id);
    drafts.markSaved('shippingMethod', draft);
    if (!open.choices.delivery) return true;
    if (!this.#dateFault(open)) return saveDetail(open, 'deliveryDate');
    this.#marksDate ||= isPress;
    if (isPress) await focusAfterUpdate(this, '#date');
    return false;
  }

  protected override renderOpen(open: OpenCheckout): TemplateResult {
    const t = translator([checkoutTexts, purchaseTexts], this.checkout.language);
    const { shippingMethods, delivery } = open.choices;
    const onChoose = (id: string): void => {
      open.drafts.set('shippingMethod', id);
      this.saveSoon();
    };
    const list = shippingMethods.length
      ? choices(
          shippingMethods.map((method) => this.#toChoice(method)),
          { name: 'shipping', labelledBy: 'title', messageId: 'problem', chosen: shownMethod(open), onChoose },
        )
      : html`<p class="box" tabindex="-1">${t(open.purchase.shippingAddress ? 'noShipping' : 'shippingAfterAddress')}</p>`;
    return html`<h2 id="title" part="heading">${t('shippingTitle')}</h2>${list}${delivery ? this.#renderDate(open) : nothing}`;
  }

  #toChoice({ id, name, description = '', cost, minDays, maxDays = minDays }: ShippingMethod): Choice {
    const { language } = this.checkout;
    const t = translator([checkoutTexts, purchaseTexts], language);
    const isRange = minDays && maxDays !== minDays;
    const time =
      maxDays && (isRange ? t('shippingRange', { min: minDays, max: maxDays }) : t('shippingDays', { count: maxDays }));
    return {
      key: id,
      label: name,
      detail: [time, stripTags(description)].filter(Boolean).join(' · '),
      aside: cost && figure(cost.value ? formatMoney(cost, language) : t('freeOfCharge'), 'cost'),
    };
  }

  #renderDate(open: OpenCheckout): TemplateResult {
    const t = translator([purchaseTexts, addressTexts], this.checkout.language);
    const { first, last } = deliveryRange(open.choices.delivery!);
    const text = this.#marksDate && this.#dateFault(open);
    const onLeave = (): void => {
      this.#marksDate = true;
      this.saveSoon();
    };
    return html`<div @focusout=${onLeave}>${textField({
      id: 'date',
      type: 'date',
      label: t('optionalField', { label: t('deliveryDate') }),
      min: first,
      max: last,
      value: shownDetail(open, 'deliveryDate'),
      outcome: text ? { text, isError: true } : undefined,
      onInput: (date) => open.drafts.set('deliveryDate', date),
      onChange: this.saveSoon,
    })}</div>`;
  }

  #dateFault(open: OpenCheckout): string | undefined {
    const { language } = this.checkout;
    const t = translator(checkoutTexts, language);
    const rules = open.choices.delivery!;
    const date = shownDetail(open, 'deliveryDate');
    // Half a date reads as none.
    const isPartial = this.renderRoot.querySelector<HTMLInputElement>('#date')?.validity.badInput;
    const fault = isPartial ? 'early' : date && deliveryDateFault(date, rules);
    const { first, last = first } = deliveryRange(rules);
    if (fault === 'closed') return t('dateClosed');
    return fault
      ? t(fault === 'early' ? 'dateTooEarly' : 'dateTooLate', {
          date: formatDay(fault === 'early' ? first : last, language),
        })
      : undefined;
  }
}
