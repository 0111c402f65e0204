import { css, html, nothing, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { addressTexts } from '../../../ui/address/address.texts.js';
import { textField } from '../../../ui/field.js';
import { textArea } from '../../../ui/text-area.js';
import { needsCostCenter } from '../../b2b/cost-center/load.js';
import { CheckoutSection, type OpenCheckout } from '../shared/checkout-section.js';
import { checkoutTexts } from '../shared/checkout.texts.js';
import { saveDetail, shownDetail } from '../shared/details.js';
import { offeredDetails } from '../shared/offered-details.js';
import { purchaseTexts } from '../shared/purchase.texts.js';

const FIELDS = {
  taxId: { key: 'taxId', maxLength: 35, render: textField },
  reference: { key: 'orderReference', maxLength: 35, render: textField },
  message: { key: 'messageToShop', maxLength: 1000, render: textArea },
} as const;

/**
 * The optional texts of an order: the basket's custom fields, a message where the shop takes one, and for a company its
 * reference and, from a guest, its VAT number. With the feature `costCenters`, a business user chooses one here too.
 * It shows nothing if there are none.
 *
 * @tag icm-checkout-details
 * @block
 * @csspart heading - The heading.
 * @csspart field - One field with its label.
 * @csspart label - Its label.
 * @csspart input - Its input.
 * @csspart message - Why a text was not saved.
 * @cssstate loading - The checkout is on its way.
 * @cssstate ready - The shopper can choose. In the [other states](../guides/checkout.md#states) it shows nothing.
 * @cssstate busy - A choice is being saved.
 * @cssstate empty - There is nothing to ask.
 * @example
 * <icm-checkout-details></icm-checkout-details>
 */
export class IcmCheckoutDetails extends CheckoutSection {
  static override styles = [
    CheckoutSection.styles,
    css`
      icm-cost-center,
      icm-custom-fields {
        max-width: none;
      }
    `,
  ];

  constructor() {
    super('details');
  }

  protected override async saveShown(open: OpenCheckout, isPress: boolean): Promise<boolean> {
    for (const name of offeredDetails(this.checkout.shared!).names) await saveDetail(this.open ?? open, name);
    // Its code may still be on the way. ICM and the checkout then have the last word.
    if (isPress && this.renderRoot.querySelector('icm-cost-center')?.reportValidity?.() === false) return false;
    const refused = this.renderRoot
      .querySelector('icm-custom-fields')
      ?.renderRoot.querySelector<HTMLElement>('[aria-invalid=true]');
    if (isPress) refused?.focus();
    return !refused;
  }

  protected override renderOpen(open: OpenCheckout, problem: TemplateResult): TemplateResult | undefined {
    const t = translator([checkoutTexts, purchaseTexts, addressTexts], this.checkout.language);
    const { names, hasCustomFields } = offeredDetails(this.checkout.shared!);
    const fields = names.map((name) => {
      const { key, maxLength, render } = FIELDS[name];
      return render({
        id: name,
        label: t('optionalField', { label: t(key) }),
        maxLength,
        messageId: 'problem',
        value: shownDetail(open, name),
        onInput: (text) => open.drafts.set(name, text),
        onChange: this.saveSoon,
      });
    });
    const isBuyer = open.page.session.customer?.isBusiness && needsCostCenter(this.checkout.shop);
    if (!fields.length && !hasCustomFields) return undefined;
    return html`<h2 part="heading">${t('detailsTitle')}</h2>
      <div class="fields">${isBuyer ? html`<icm-cost-center exportparts="field,label,input,message"></icm-cost-center>` : nothing}${fields}${hasCustomFields ? html`<icm-custom-fields scope="basket" exportparts="field,label,input,message"></icm-custom-fields>` : nothing}</div>${problem}`;
  }
}
