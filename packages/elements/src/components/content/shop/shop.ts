import { attributeOf, mergeSettings, SETTING_NAMES, type SettingsInput } from '@icm-elements/core';
import { ContextProvider } from '@lit/context';
import { css, html, type TemplateResult } from 'lit';
import { IcmElement } from '../../../base/icm-element.js';
import { shopContext } from '../../../runtime/shops/contexts.js';
import { ShopController } from '../../../base/controllers/shop-controller.js';
import { ShopScope } from '../../../runtime/shops/shop-scope.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- types the properties declared below
export interface IcmShop extends SettingsInput {}

/**
 * Overrides settings for the elements inside it. Every [setting](settings.md) is an attribute and a property; those
 * left out are inherited. It has no box of its own.
 *
 * @tag icm-shop
 * @block
 * @slot - Any content.
 * @example
 * <icm-shop locale="de_DE" currency="EUR">
 *   <icm-product-card sku="A-100"></icm-product-card>
 * </icm-shop>
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- see the interface
export class IcmShop extends IcmElement {
  /** @internal */
  static override properties = Object.fromEntries(
    SETTING_NAMES.map((name) => [name, { attribute: attributeOf(name) }]),
  );

  static override styles = css`
    :host(:not([hidden])) {
      display: contents;
    }
  `;

  /** @internal */
  static isContainer = true;

  readonly #outer = new ShopController(this);
  readonly #provider = new ContextProvider(this, { context: shopContext, initialValue: this.#createScope() });

  #createScope(): ShopScope {
    return new ShopScope(() => mergeSettings(this, this.#outer.scope?.readSettings()));
  }

  protected override willUpdate(): void {
    this.#provider.setValue(this.#createScope());
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
