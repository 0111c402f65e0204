import {
  formatMoney,
  formatQuantity,
  type OrderLine,
  type ProductSummary,
  type Shop,
  variationGroups,
} from '@icm-elements/core';
import { css, html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { Picture } from '../../../ui/picture.js';
import { Requests } from '../../../ui/requests.js';
import { figure, skeleton } from '../../../ui/templates.js';

export const purchaseLinesStyles = css`
  .lines {
    display: grid;
    gap: 0.85em;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .lines li {
    display: grid;
    grid-template-columns: 3.5em minmax(0, 1fr) auto;
    gap: 0.85em;
    align-items: center;
  }
  .lines li > :nth-child(2) {
    --_skeleton: 7em;
    display: grid;
    overflow-wrap: anywhere;
  }
  .lines .name {
    font-weight: 600;
    line-height: 1.25;
    hyphens: auto;
  }
  .lines small {
    font-size: 0.8125em;
  }
`;

type ShownLine = Pick<
  OrderLine,
  'sku' | 'name' | 'quantity' | 'unit' | 'unitPrice' | 'price' | 'warranty' | 'warrantyPrice'
>;

/** The lines of a basket or an order, to read only. Needs `pictureStyles` and `purchaseLinesStyles`. */
export class PurchaseLines {
  readonly #picture: Picture;
  readonly #requests: Requests;

  constructor(host: ReactiveElement) {
    this.#picture = new Picture(host);
    this.#requests = new Requests(host);
  }

  /** @param more Adds to a line, such as its controls. */
  render<Line extends ShownLine>(
    shop: Shop,
    lines: Line[],
    showsPrices = true,
    more?: (line: Line, product?: ProductSummary) => unknown,
  ): TemplateResult {
    return html`<ul class="lines" part="lines" role="list">${lines.map((line) => this.#renderLine(shop, line, showsPrices, (product) => more?.(line, product)))}</ul>`;
  }

  #renderLine(
    shop: Shop,
    { sku, name, quantity, unit, unitPrice, price, warranty, warrantyPrice }: ShownLine,
    showsPrices: boolean,
    more: (product?: ProductSummary) => unknown,
  ): TemplateResult {
    const { catalog, language } = shop;
    const { value: product, status } = this.#requests.get(shop, sku, () => catalog.summary(sku));
    const family =
      product?.masterSku && this.#requests.get(shop, `variations ${sku}`, () => catalog.variations(sku)).value;
    const variation = (family ? variationGroups(family, sku) : []).map(
      ({ options }) => options.find(({ isSelected }) => isSelected)?.label,
    );
    const isLoading = status === 'loading';
    const amount = `${formatQuantity(quantity, language)}${unit ? ` ${unit}` : ''} ×`;
    const each = showsPrices && unitPrice ? formatMoney(unitPrice, language) : '';
    const cover =
      warranty && (this.#requests.get(shop, warranty, () => catalog.summary(warranty)).value?.name ?? warranty);
    return html`<li part="line">
      ${this.#picture.render({ image: product?.images[0], isLoading, alt: '', missingLabel: '', width: 56 })}
      <span>
        <span class="name" part="name">${name ?? product?.name ?? (isLoading ? skeleton : sku)}</span>
        <small class="muted">${[...variation, `${amount} ${each}`].filter(Boolean).join(' · ')}</small>
        ${cover && html`<small class="muted" part="warranty">${cover} ${showsPrices && warrantyPrice ? `+\u00a0${formatMoney(warrantyPrice, language)}` : ''}</small>`}
      </span>
      ${showsPrices && price ? figure(formatMoney(price, language), 'price') : nothing}${more(product)}
    </li>`;
  }
}
