import type { Orderability } from '@icm-elements/core';
import { html, isServer, nothing, type TemplateResult } from 'lit';
import { ProductElement } from '../../../base/product/product-element.js';
import { property } from '../../../base/property.js';
import type { TakeOverRules } from '../../../base/take-over/rules.js';
import { needCode } from '../../../runtime/code.js';
import type { KeyOf } from '../../../runtime/language/messages.js';
import { type Translate, translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { reloadAdvice } from '../../../ui/failure.js';
import type { AddAttempt, AddFeedback } from './add-attempt.js';
import { AddController, preloadRunner } from './add-controller.js';
import { styles } from './add-to-cart.styles.js';
import { addToCartTexts } from './add-to-cart.texts.js';
import { hasValidQuantity } from './valid-quantity.js';

type T = Translate<typeof addToCartTexts>;

type Link = typeof import('./link.js');

const importLink = (): Promise<Link> => import('./link.js');

/** For a server, whose render does not wait for code. */
export const loadLink = (): Promise<void> | undefined => needCode(importLink).attempt;

const REASONS: Partial<Record<Orderability, KeyOf<typeof addToCartTexts>>> = {
  'sold-out': 'soldOut',
  'no-price': 'unavailable',
  failed: 'unavailable',
  'needs-choice': 'chooseOptions',
};

/**
 * Adds the product to the basket, once however fast it is clicked. A parent adds its children and a retail set its
 * parts, in one request. A master cannot be added: without an `<icm-product-variations>`, it links to the product page.
 *
 * @tag icm-add-to-cart
 * @prefetch price stock
 * @fires icm-add-to-cart - Before the items are sent. Cancel it to send none, and create no basket.
 * @fires icm-basket-change - After they were added.
 * @fires icm-error - They could not be added.
 * @csspart button - The button, or the link for a master.
 * @csspart label - The text on it.
 * @csspart message - ICM's notice or the error, under the button.
 * @cssstate loading - The price is on its way.
 * @cssstate adding - The items are being sent.
 * @cssstate added - They were added just now.
 * @cssstate sold-out - The product is out of stock.
 * @cssstate no-price - The product has no price.
 * @cssstate needs-choice - The product is a master.
 * @cssstate failed - The product could not be loaded.
 * @example
 * <icm-add-to-cart sku="BEANS-250" quantity="3" label="Add three bags"></icm-add-to-cart>
 */
export class IcmAddToCart extends ProductElement {
  static override styles = [baseStyles, controlStyles, styles];

  /** @internal */
  static takeOverRules: TakeOverRules = {
    input: 'add',
    prepare: (_shop, element) => element.shadowRoot?.querySelector('a') && loadLink(),
  };

  /** Replaces "Add to cart". */
  @property() label?: string;

  /** With a `sku` of its own: how many to add, in place of the product's minimum. */
  @property({ type: Number }) quantity?: number;

  readonly #adder = new AddController(this);
  readonly #update = (): void => this.requestUpdate();

  /** For a press before the script ran, of which it is not clear what it was meant to add. @internal */
  askAgain(): void {
    this.#adder.askAgain(this.product.context!);
  }

  protected override render(): TemplateResult {
    const { context, language } = this.product;
    const t = translator(addToCartTexts, language);
    const found = context?.orderability ?? (this.product.statusOf('price') === 'loading' ? 'loading' : 'failed');
    // With nowhere on this page to choose, the product's own page is the way on.
    const isLink = found === 'needs-choice' && !context!.children.length && !context!.isChoiceOffered;
    const link = isLink ? needCode(importLink, this.#update) : undefined;
    const orderability = link && !link.module && !link.error ? 'loading' : found;
    const attempt = this.#adder.attemptFor(context);
    this.setStates(orderability, attempt?.phase);

    if (context?.allows('addToBasket') === false) return html`<slot></slot>`;
    const control = link?.module ? this.#renderLink(t, link.module) : this.#renderButton(t, orderability, attempt);
    const feedback = attempt?.feedback;
    return html`${control}<span role="status">${feedback ? this.#renderFeedback(t, feedback) : nothing}</span><slot></slot>`;
  }

  get #productName(): string | undefined {
    return this.product.context?.peek('product')?.value?.name;
  }

  /** Tells this control from its like in a grid. */
  #accessibleName(label: string): string | typeof nothing {
    return this.#productName ? `${label}: ${this.#productName}` : nothing;
  }

  #renderLink(t: T, { renderLink }: Link): TemplateResult {
    const label = t('chooseOptions');
    return renderLink(this.product.context!, label, this.#accessibleName(label));
  }

  #renderButton(t: T, orderability: Orderability, attempt?: AddAttempt): TemplateResult {
    const { context } = this.product;
    const isParent = Boolean(context?.children.length);
    const usualLabel = this.label || t(isParent ? 'addAllToCart' : 'addToCart');
    const phase = attempt?.phase;
    // A parent's children each say what is wrong with them.
    const reason = isParent || this.product.statusOf('price') === 'empty' ? undefined : REASONS[orderability];
    const label = phase ? t(phase) : reason ? t(reason) : usualLabel;
    const isDisabled = orderability !== 'orderable';
    const isInvalid = !isDisabled && !hasValidQuantity(context!);
    // As with `figure`, so that it changes on a translated page too.
    const text = isServer ? html`<span>${label}</span>` : html`<span .textContent=${label}></span>`;
    // While busy or invalid it is only marked as disabled: a disabled button would drop the keyboard focus.
    return html`<button
      type="button"
      class="button ${isDisabled || isInvalid ? 'off' : ''}"
      part="button"
      data-label=${usualLabel}
      aria-label=${this.#accessibleName(label)}
      aria-busy=${phase === 'adding'}
      aria-disabled=${isInvalid || Boolean(attempt?.ignoresPresses)}
      ?disabled=${isDisabled}
      @click=${this.#onClick}
      @pointerenter=${preloadRunner}
      @pointerdown=${this.#prepare}
      @focus=${this.#prepare}
    ><span part="label">${attempt?.symbol}${text}</span></button>`;
  }

  #renderFeedback(t: T, { kind, error, text: given }: AddFeedback): TemplateResult {
    const text = reloadAdvice(error, this.product.language) ?? given ?? t('addFailed');
    return kind === 'added'
      ? html`<span class="unseen">${text}</span>`
      : html`<span class="message ${kind}" part="message">${text}</span>`;
  }

  #onClick(event: MouseEvent): void {
    const { context } = this.product;
    // `detail` counts the clicks of a double click, at the speed that the shopper's system is set to.
    if (context && event.detail < 2) void this.#adder.add(context);
  }

  /** An add needs the basket's code, and the packing unit and quantity rules, so they are fetched as soon as one is likely. */
  #prepare(): void {
    preloadRunner();
    void this.product.context?.load('details');
  }
}
