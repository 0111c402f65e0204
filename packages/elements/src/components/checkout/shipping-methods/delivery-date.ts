import { deliveryDateFault, deliveryRange } from '@icm-elements/core';
import { html, type ReactiveElement, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { addressTexts } from '../../../ui/address/address.texts.js';
import { textField } from '../../../ui/field.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { formatDay } from '../../../ui/format-day.js';
import type { OpenCheckout } from '../shared/checkout-section.js';
import { saveDetail, shownDetail } from '../shared/details.js';
import { purchaseTexts } from '../shared/purchase.texts.js';
import { deliveryDateTexts } from './delivery-date.texts.js';

/** The field for the desired delivery date, with the shop's rules. */
export class DeliveryDate {
  readonly #host: ReactiveElement;
  readonly #saveSoon: () => void;
  /** A date is not wrong while it is being typed. */
  #isMarked = false;

  constructor(host: ReactiveElement, saveSoon: () => void) {
    this.#host = host;
    this.#saveSoon = saveSoon;
  }

  async save(open: OpenCheckout, isPress: boolean): Promise<boolean> {
    if (!this.#fault(open)) return saveDetail(open, 'deliveryDate');
    this.#isMarked ||= isPress;
    if (isPress) await focusAfterUpdate(this.#host, '#date');
    return false;
  }

  render(open: OpenCheckout): TemplateResult {
    const t = translator([purchaseTexts, addressTexts], open.core.store.shop.language);
    const { first, last } = deliveryRange(open.choices.delivery!);
    const text = this.#isMarked && this.#fault(open);
    const onLeave = (): void => {
      this.#isMarked = true;
      this.#saveSoon();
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
      onChange: this.#saveSoon,
    })}</div>`;
  }

  #fault(open: OpenCheckout): string | undefined {
    const { language } = open.core.store.shop;
    const t = translator(deliveryDateTexts, language);
    const rules = open.choices.delivery!;
    const date = shownDetail(open, 'deliveryDate');
    const { first, last = first } = deliveryRange(rules);
    // Half a date reads as none.
    const isPartial = this.#host.renderRoot.querySelector<HTMLInputElement>('#date')?.validity.badInput;
    const fault = isPartial ? 'early' : date && deliveryDateFault(date, rules);
    if (fault === 'early') return t('dateTooEarly', { date: formatDay(first, language) });
    if (fault === 'late') return t('dateTooLate', { date: formatDay(last, language) });
    return fault ? t('dateClosed') : undefined;
  }
}
