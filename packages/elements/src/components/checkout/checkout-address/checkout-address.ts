import { type Address, type AddressInput, type AddressRole, isSameAddress } from '@icm-elements/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { withCode } from '../../../runtime/code.js';
import { translator } from '../../../runtime/language/translate.js';
import { AddressFields, type AddressForm } from '../../../ui/address/address-fields.js';
import { addressLines } from '../../../ui/address/address-lines.js';
import { checkbox } from '../../../ui/checkbox.js';
import { choices } from '../../../ui/choices.js';
import { CheckoutSection, type OpenCheckout } from '../shared/checkout-section.js';
import { checkoutTexts } from '../shared/checkout.texts.js';
import { purchaseTexts } from '../shared/purchase.texts.js';
import { savedFor, shipsElsewhere, shownAddress } from './shown-address.js';

const NEW = 'new';

const importSignIn = (): Promise<typeof import('./sign-in-midway.js')> => import('./sign-in-midway.js');

/**
 * The checkout's addresses: a customer's saved ones, or fields for a new one with its country's rules. One address
 * serves for billing and shipping until the shopper asks for a second. It is saved when it is complete and the shopper
 * leaves a field. A guest can sign in here.
 *
 * @tag icm-checkout-address
 * @block
 * @csspart heading - A heading.
 * @csspart field - One field with its label and message.
 * @csspart label - Its label.
 * @csspart input - Its input or select.
 * @csspart choice - One saved address.
 * @csspart sign-in - The button that opens the sign-in.
 * @csspart message - What is wrong with a field, or why the address was not saved.
 * @cssstate loading - The checkout is on its way.
 * @cssstate ready - The shopper can choose. In the [other states](../guides/checkout.md#states) it shows nothing.
 * @cssstate busy - A choice is being saved.
 * @example
 * <icm-checkout-address></icm-checkout-address>
 */
export class IcmCheckoutAddress extends CheckoutSection {
  static override styles = [
    CheckoutSection.styles,
    css`
      .top {
        display: flex;
        flex-wrap: wrap;
        gap: 0 1em;
        align-items: baseline;
        justify-content: space-between;
      }
      .top .link {
        margin-bottom: 0.65em;
        font-size: 0.875em;
      }
      icm-login {
        max-width: none;
        margin-bottom: 1.5em;
        padding: 1em;
        border: 1px solid var(--_line);
        border-radius: var(--_radius);
      }
      .check {
        margin-top: 1.15em;
      }
      .check + h2 {
        margin-top: 1.5em;
      }
    `,
  ];

  readonly #fields = {
    invoiceAddress: new AddressFields(this, 'billing'),
    shippingAddress: new AddressFields(this, 'shipping', 'shipping'),
  };
  /** Kept while a saved address is chosen. */
  #typed: Partial<Record<AddressRole, AddressInput>> = {};
  #showsSignIn = false;

  constructor() {
    super('address');
  }

  protected override reset(): void {
    super.reset();
    for (const fields of Object.values(this.#fields)) fields.reset();
    this.#showsSignIn = false;
    this.#typed = {};
  }

  protected override async saveShown(open: OpenCheckout, isPress: boolean): Promise<boolean> {
    if (!shipsElsewhere(open)) return this.#saveAddress(open, ['invoiceAddress', 'shippingAddress'], isPress);
    const hasInvoice = await this.#saveAddress(open, ['invoiceAddress'], isPress);
    if (isPress && !hasInvoice) return false;
    return (await this.#saveAddress(this.open ?? open, ['shippingAddress'], isPress)) && hasInvoice;
  }

  async #saveAddress(open: OpenCheckout, roles: [AddressRole, ...AddressRole[]], isPress: boolean): Promise<boolean> {
    const [role] = roles;
    const { core, drafts, purchase } = open;
    const draft = drafts.get(role);
    const shown = shownAddress(open, role);
    const address = 'urn' in shown ? shown : await this.#fields[role].check(this.#formFor(open, role));
    if (!address) {
      if (isPress) await this.#fields[role].reveal();
      return false;
    }
    const isHeld = (each: AddressRole): boolean =>
      !core.isUnsaved(each) &&
      ('urn' in address ? purchase[each]?.urn === address.urn : isSameAddress(purchase[each], address));
    // Without a draft, the fields show the basket's own address, however ICM has spelled it.
    const isUntouched =
      !draft && roles.every((each) => !core.isUnsaved(each) && purchase[each]?.urn === purchase[role]?.urn);
    if (!isUntouched && !roles.every(isHeld))
      await this.sendUnlessRefused(JSON.stringify([address, roles]), isPress, () => core.setAddress(address, roles));
    drafts.markSaved(role, draft);
    return true;
  }

  protected override renderOpen(open: OpenCheckout, problem: TemplateResult): TemplateResult {
    const { drafts, page } = open;
    const t = translator([checkoutTexts, purchaseTexts], this.checkout.language);
    const isSplit = shipsElsewhere(open);
    const offersSignIn = !page.session.customer && page.provider?.signIn;
    const toggleSignIn = (): void => {
      this.#showsSignIn = !this.#showsSignIn;
      withCode(importSignIn, ({ carryDrafts }) => carryDrafts(page));
      this.requestUpdate();
    };
    const split = (isChecked: boolean): void => {
      const typed = drafts.last('shippingAddress') ?? { country: shownAddress(open, 'invoiceAddress').country };
      drafts.set('shipsElsewhere', isChecked);
      if (isChecked && !('urn' in shownAddress(open, 'shippingAddress'))) drafts.set('shippingAddress', typed);
      this.saveSoon();
    };
    return html`<div class="top">
        <h2 id="invoiceAddress" part="heading" tabindex="-1">${t(isSplit ? 'invoiceAddress' : 'addressTitle')}</h2>
        ${offersSignIn ? html`<button type="button" class="link" part="sign-in" aria-expanded=${this.#showsSignIn} @click=${toggleSignIn}>${t('haveAccount')}</button>` : nothing}
      </div>
      ${offersSignIn && this.#showsSignIn ? html`<icm-login part="login"></icm-login>` : nothing}
      ${this.#renderAddress(open, 'invoiceAddress')}${isSplit ? nothing : problem}
      ${checkbox(t('shipElsewhere'), { isChecked: isSplit, onChange: split })}
      ${isSplit ? html`<h2 id="shippingAddress" part="heading">${t('shippingAddress')}</h2>${this.#renderAddress(open, 'shippingAddress')}${problem}` : nothing}`;
  }

  #renderAddress(open: OpenCheckout, role: AddressRole): TemplateResult {
    const saved = savedFor(open, role);
    const fields = (): TemplateResult => this.#fields[role].render(this.#formFor(open, role));
    if (!saved.length) return fields();
    const shown = shownAddress(open, role);
    const choose = (key: string): void => {
      if (!('urn' in shown)) this.#typed[role] = shown;
      // The choice of a billing address must not take a different shipping address along.
      open.drafts.set('shipsElsewhere', shipsElsewhere(open));
      open.drafts.set(role, saved.find(({ urn }) => urn === key) ?? this.#typed[role] ?? {});
      this.saveSoon();
    };
    const toChoice = (address: Address): { key: string; label: string; detail: string } => {
      const [name = '', ...rest] = addressLines(address);
      return {
        key: address.urn,
        label: `${name}, ${address.line1 ?? ''}`,
        detail: rest.filter((line) => line !== address.line1).join(', '),
      };
    };
    const another = {
      key: NEW,
      label: translator(checkoutTexts, this.checkout.language)('newAddress'),
      content: fields,
    };
    return choices([...saved.map(toChoice), another], {
      name: role,
      labelledBy: role,
      chosen: 'urn' in shown ? shown.urn : NEW,
      onChoose: choose,
    });
  }

  #formFor(open: OpenCheckout, role: AddressRole): AddressForm {
    const { customer } = open.page.session;
    return {
      shop: this.checkout.shop!,
      value: shownAddress(open, role),
      needsEmail: !customer && role === 'invoiceAddress',
      needsCompany: customer?.isBusiness,
      onInput: (value: AddressInput) => {
        open.drafts.set('shipsElsewhere', shipsElsewhere(open));
        open.drafts.set(role, value);
      },
      onLeave: this.saveSoon,
    };
  }
}
