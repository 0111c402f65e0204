import type { ProductContext } from '@icm-elements/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { BasketController } from '../../../base/controllers/basket-controller.js';
import { ProductController } from '../../../base/product/product-controller.js';
import { ProductElement } from '../../../base/product/product-element.js';
import { property } from '../../../base/property.js';
import type { TakeOverRules } from '../../../base/take-over/rules.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { FieldsEditor, fieldsStyles } from './fields-editor.js';

/**
 * The custom fields that ICM defines. Inside a product they are the line's, and go into the basket with the next add.
 * Anywhere else they are the basket's, and each is saved when the shopper leaves it. `<icm-basket>` shows each line's
 * by itself.
 *
 * @tag icm-custom-fields
 * @block
 * @fires icm-basket-change - A field of the basket was saved.
 * @csspart field - One field.
 * @csspart label - Its label.
 * @csspart input - Its input.
 * @csspart value - Its value, where the shopper cannot edit it.
 * @csspart message - "Saved", or why it was not.
 * @cssstate empty - There are no fields to show.
 * @example
 * <icm-product sku="A-100">
 *   <icm-custom-fields></icm-custom-fields>
 *   <icm-add-to-cart></icm-add-to-cart>
 * </icm-product>
 */
export class IcmCustomFields extends ProductElement {
  static override styles = [
    baseStyles,
    controlStyles,
    fieldStyles,
    fieldsStyles,
    css`
      :host {
        display: block;
        max-width: 30em;
      }
    `,
  ];

  /** @internal */
  static takeOverRules: TakeOverRules = { input: 'choice' };

  /** `basket` shows the basket's fields even inside a product. */
  @property() scope?: 'basket' | 'line-item';

  readonly #basket = new BasketController(this);
  readonly #editor = new FieldsEditor(this);
  #epoch?: number;

  protected override createProductController(): ProductController {
    return new ProductController(this, { isOptional: () => this.scope !== 'line-item' });
  }

  protected override render(): TemplateResult {
    const { context } = this.product;
    const fields =
      this.scope === 'basket' || (!context && !this.scope) ? this.#renderForBasket() : this.#renderForProduct(context);
    this.setStates(!fields.length && 'empty');
    return html`${fields.length ? fields : nothing}<slot></slot>`;
  }

  #renderForProduct(context: ProductContext | undefined): unknown[] {
    if (!context?.allows('addToBasket')) return [];
    return this.#editor.render({
      definitions: this.#editor.definitions(context.shop, 'BasketLineItem'),
      values: context.customFields,
      language: this.product.language,
      onInput: (fields) => (context.customFields = { ...context.customFields, ...fields }),
    });
  }

  #renderForBasket(): unknown[] {
    const { store, basket, status, language } = this.#basket;
    if (this.#epoch !== store?.session.epoch) this.#editor.reset();
    this.#epoch = store?.session.epoch;
    // An empty field would say that nothing is saved, which is not known.
    if (!store || status === 'loading' || status === 'failed') return [];
    return this.#editor.render({
      definitions: this.#editor.definitions(store.shop, 'Basket'),
      values: basket?.customFields ?? {},
      language,
      save: (fields) => store.setFields(fields, this),
    });
  }
}
