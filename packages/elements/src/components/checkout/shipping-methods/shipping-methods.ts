import { type CheckoutChoices, formatMoney, type ShippingMethod } from '@icm-elements/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { type Choice, choices } from '../../../ui/choices.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { LazyPiece } from '../../../ui/lazy-piece.js';
import { stripTags } from '../../../ui/strip-tags.js';
import { figure } from '../../../ui/templates.js';
import { CheckoutSection, type OpenCheckout } from '../shared/checkout-section.js';
import { checkoutTexts } from '../shared/checkout.texts.js';
import { purchaseTexts } from '../shared/purchase.texts.js';

const importDate = (): Promise<typeof import('./delivery-date.js')> => import('./delivery-date.js');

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

  readonly #date = new LazyPiece(this, importDate, ({ DeliveryDate }) => new DeliveryDate(this, this.saveSoon));
  #choices?: CheckoutChoices;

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
    if (id === draft) drafts.markSaved('shippingMethod', draft);
    return this.#date.loaded?.save(open, isPress) ?? true;
  }

  /** What a guest chose before signing in may be on offer only once their address has followed. */
  protected override updated(): void {
    const { choices, drafts } = this.open ?? {};
    if (choices !== this.#choices && drafts?.get('shippingMethod')) this.saveSoon();
    this.#choices = choices;
  }

  protected override renderOpen(open: OpenCheckout, problem: TemplateResult): TemplateResult {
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
    return html`<h2 id="title" part="heading">${t('shippingTitle')}</h2>${list}${problem}${delivery ? this.#date.get()?.render(open) : nothing}`;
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
}
