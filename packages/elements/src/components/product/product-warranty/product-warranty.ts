import { formatMoney, listWarranties, type ProductContext, type Warranty } from '@icm-elements/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { DetailsController } from '../../../base/product/details-controller.js';
import { ProductElement } from '../../../base/product/product-element.js';
import type { TakeOverRules } from '../../../base/take-over/rules.js';
import { translator } from '../../../runtime/language/translate.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { type Choice, choices, choicesStyles } from '../../../ui/choices.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { formStyles } from '../../../ui/form.styles.js';
import { Requests } from '../../../ui/requests.js';
import { figure } from '../../../ui/templates.js';
import { warrantyTexts } from '../shared/warranty.texts.js';

/**
 * Offers the product's warranties with their prices, and preselects none. The choice belongs to the product context: it
 * goes into the basket with that context's add, and is dropped when the SKU changes. `<icm-product-detail>` has one.
 *
 * @tag icm-product-warranty
 * @block
 * @csspart title - The group's label.
 * @csspart choice - One warranty, or the choice of none.
 * @csspart price - A warranty's price.
 * @cssstate loading - They are on their way.
 * @cssstate empty - The product has none.
 * @cssstate failed - They could not be loaded.
 * @example
 * <icm-product sku="PRESS-1">
 *   <icm-product-warranty></icm-product-warranty>
 *   <icm-add-to-cart></icm-add-to-cart>
 * </icm-product>
 */
export class IcmProductWarranty extends ProductElement {
  static override styles = [
    baseStyles,
    controlStyles,
    formStyles,
    choicesStyles,
    css`
      :host { display: block; line-height: 1.4; text-align: start; }
      #title { margin-bottom: 0.4em; font-weight: 600; }
      .choice-row { padding-block: 0.6em; }
      .choice-row label { font-weight: inherit; }
      [part='price'] { font-variant-numeric: tabular-nums; white-space: nowrap; }
    `,
  ];

  /** @internal */
  static takeOverRules: TakeOverRules = { input: 'choice' };

  readonly #requests = new Requests(this);

  constructor() {
    super();
    new DetailsController(
      this,
      () => this.product.context,
      () => ['details'],
    );
  }

  protected override render(): TemplateResult {
    const { context } = this.product;
    const request =
      context?.peek('details')?.value?.hasWarranties && context.allows('addToBasket')
        ? this.#requests.get(context.shop, context.sku, () => listWarranties(context.shop, context.sku))
        : undefined;
    const status = request?.status ?? this.product.statusOf('details');
    const warranties = request?.value ?? [];
    this.setStates(status === 'ready' && !warranties.length ? 'empty' : status);
    // A choice from another shop or visitor that is not on offer here must not go along unseen.
    if (status === 'ready' && context?.warranty && !warranties.some(({ sku }) => sku === context.warranty))
      queueMicrotask(() => (context.warranty = undefined));
    return html`${warranties.length ? this.#renderChoices(context!, warranties) : nothing}<slot></slot>`;
  }

  #renderChoices(context: ProductContext, warranties: Warranty[]): TemplateResult {
    const { language } = this.product;
    const t = translator(warrantyTexts, language);
    const offers = warranties.map(({ sku, name, price }): Choice => ({
      key: sku,
      label: name,
      aside: price && figure(`+ ${formatMoney(price, language)}`, 'price'),
      detail: price ? undefined : t('warrantyUnpriced'),
    }));
    return html`<div id="title" part="title">${t('warrantyTitle')}</div>${choices(
      [{ key: '', label: t('warrantyNone') }, ...offers],
      {
        name: 'warranty',
        labelledBy: 'title',
        chosen: context.warranty ?? '',
        onChoose: (sku) => (context.warranty = sku || undefined),
      },
    )}`;
  }
}
