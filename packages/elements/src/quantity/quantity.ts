import { css, html, nothing, type TemplateResult } from 'lit';
import { baseStyles } from '../base/base.styles.js';
import { controlStyles } from '../base/control.styles.js';
import { DetailsController } from '../product/details-controller.js';
import { ProductElement } from '../product/product-element.js';
import { explainQuantityError, Stepper } from './stepper.js';
import { stepperStyles } from './stepper.styles.js';

const RULES_WITHOUT_PRODUCT = { min: 1, max: 1, step: 1 };

/**
 * Sets the quantity that the product's `<icm-add-to-cart>` adds, within the product's minimum, maximum and step.
 * The arrow keys step too. It is disabled while the product cannot be ordered.
 *
 * @tag icm-quantity
 * @csspart stepper - The box round the three controls.
 * @csspart decrease - The minus button.
 * @csspart input - The field.
 * @csspart increase - The plus button.
 * @csspart message - Why the quantity is not valid.
 * @cssstate loading - The product's rules are on their way.
 * @cssstate invalid - The quantity breaks a rule.
 * @cssstate disabled - The product cannot be ordered.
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

  readonly #stepper = new Stepper();

  constructor() {
    super();
    new DetailsController(this, () => this.product.context);
  }

  protected override render(): TemplateResult {
    const { context, language } = this.product;
    const rules = context?.quantityRules ?? RULES_WITHOUT_PRODUCT;
    const orderability = context?.orderability;
    const isDisabled = orderability !== 'orderable' && orderability !== 'loading';
    const error = isDisabled ? undefined : context?.quantityError;
    const setQuantity = (quantity: number): void => {
      if (context) context.quantity = quantity;
    };
    this.setStates(this.product.statusOf('product'), error && 'invalid', isDisabled && 'disabled');

    const stepper = this.#stepper.render({
      value: context?.quantity ?? 1,
      rules,
      language,
      productName: context?.peek('product')?.value?.name,
      isDisabled,
      isInvalid: Boolean(error),
      onInput: setQuantity,
      onCommit: setQuantity,
    });
    const message = error
      ? html`<span id="message" class="message error" part="message">${explainQuantityError(error, rules, language)}</span>`
      : nothing;
    return html`${stepper}<span aria-live="polite">${message}</span><slot></slot>`;
  }
}
