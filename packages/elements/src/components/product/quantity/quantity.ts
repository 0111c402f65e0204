import { formatQuantity, type ProductContext } from '@icm-elements/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { DetailsController } from '../../../base/product/details-controller.js';
import { ProductElement } from '../../../base/product/product-element.js';
import type { TakeOverRules } from '../../../base/take-over/rules.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { explainQuantityError, Stepper } from '../../../ui/stepper.js';
import { stepperStyles } from '../../../ui/stepper.styles.js';
import { stepperTexts } from '../../../ui/stepper.texts.js';
import { figure } from '../../../ui/templates.js';
import { quantityTexts } from './quantity.texts.js';

const RULES_WITHOUT_PRODUCT = { min: 1, max: 1, step: 1 };

/**
 * Sets the quantity that the product's `<icm-add-to-cart>` adds, within the product's minimum, maximum and step.
 * The arrow keys step too. It shows nothing for a master, a retail set or a product that is out of stock.
 *
 * @tag icm-quantity
 * @prefetch price stock
 * @csspart stepper - The box round the three controls.
 * @csspart decrease - The minus button.
 * @csspart input - The field.
 * @csspart increase - The plus button.
 * @csspart unit - The packing unit.
 * @csspart value - The quantity as text, in a read-only context.
 * @csspart leave-out - With `allow-zero`: the button that sets an unavailable product to 0.
 * @csspart message - Why the quantity is not valid.
 * @cssstate loading - The product's rules are on their way.
 * @cssstate invalid - The quantity breaks a rule.
 * @cssstate disabled - The product cannot be ordered.
 * @cssstate read-only - It is text.
 * @cssstate empty - It shows nothing.
 * @cssstate failed - The product could not be loaded.
 * @example
 * <icm-product sku="CUP-ESP">
 *   <icm-quantity></icm-quantity>
 *   <icm-add-to-cart></icm-add-to-cart>
 * </icm-product>
 */
export class IcmQuantity extends ProductElement {
  static override styles = [
    baseStyles,
    controlStyles,
    stepperStyles,
    css`
      :host {
        display: inline-flex;
        flex-direction: column;
        margin-block: 0.25em;
      }
    `,
  ];

  /** @internal */
  static takeOverRules: TakeOverRules = { input: 'stepper' };

  readonly #stepper = new Stepper();

  constructor() {
    super();
    new DetailsController(this, () => this.product.context);
  }

  protected override render(): TemplateResult {
    return html`${this.#renderControl()}<slot></slot>`;
  }

  #renderControl(): unknown {
    const { context } = this.product;
    const orderability = context?.orderability;
    const isUnavailable = orderability !== 'orderable' && orderability !== 'loading';
    if (context?.allowZero && context.sku && isUnavailable) return this.#renderLeaveOut(context);
    if (!this.product.shows('quantity')) {
      this.setStates('empty');
      return nothing;
    }
    if (context?.children.length || this.product.shows('readOnly')) return this.#renderReadOnly(context!);
    return this.#renderStepper(context, isUnavailable);
  }

  #renderStepper(context: ProductContext | undefined, isDisabled: boolean): TemplateResult {
    const { language } = this.product;
    const product = context?.peek('product')?.value;
    const rules = context?.quantityRules ?? RULES_WITHOUT_PRODUCT;
    const error = isDisabled ? undefined : context?.quantityError;
    const setQuantity = (quantity: number): void => {
      if (context) context.quantity = quantity;
    };
    this.setStates(this.product.statusOf('product'), error && 'invalid', isDisabled && 'disabled');

    const stepper = this.#stepper.render({
      value: context?.quantity ?? 1,
      rules,
      language,
      productName: product?.name,
      unit: product?.packingUnit,
      isDisabled,
      isInvalid: Boolean(error),
      onInput: setQuantity,
      onCommit: setQuantity,
    });
    const message = error
      ? html`<span id="message" class="message error" part="message">${explainQuantityError(error, rules, language)}</span>`
      : nothing;
    return html`${stepper}<span aria-live="polite">${message}</span>`;
  }

  #renderReadOnly(context: ProductContext): TemplateResult {
    const { language } = this.product;
    const text = `${formatQuantity(context.quantity, language)} ${context.peek('product')?.value?.packingUnit ?? ''}`;
    this.setStates('read-only');
    return html`<span>${translator([quantityTexts, stepperTexts], language)('quantity')}: ${figure(text.trim(), 'value')}</span>`;
  }

  /** A child that cannot be ordered blocks its parent, so the shopper needs a way to do without it. */
  #renderLeaveOut(context: ProductContext): TemplateResult {
    const t = translator([quantityTexts, stepperTexts], this.product.language);
    const isLeftOut = context.quantity === 0;
    const label = t(isLeftOut ? 'leftOut' : 'leaveOut');
    const name = context.peek('product')?.value?.name ?? context.sku;
    this.setStates('disabled');
    return html`<button
      type="button"
      class="button ${isLeftOut ? 'off' : 'outline'}"
      part="leave-out"
      aria-label="${label}: ${name}"
      aria-disabled=${isLeftOut}
      @click=${() => (context.quantity = 0)}
    ><span>${label}</span></button>`;
  }
}
