import {
  type BasketLine,
  type BasketStore,
  formatMoney,
  listWarranties,
  type Shop,
  type Warranty,
} from '@icm-elements/core';
import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { Requests } from '../../../ui/requests.js';
import { selectField } from '../../../ui/select-field.js';
import { figure } from '../../../ui/templates.js';
import { warrantyTexts } from '../../product/shared/warranty.texts.js';
import type { LineEditor } from './line-editor.js';

type LineHost = ReactiveElement & { store: BasketStore; line: BasketLine; shop: Shop };

/** A line's warranty with its price, which opens into a select if it can be changed. */
export class LineWarranty {
  readonly #host: LineHost;
  readonly #editor: LineEditor;
  readonly #requests: Requests;

  constructor(host: LineHost, editor: LineEditor) {
    this.#host = host;
    this.#editor = editor;
    this.#requests = new Requests(host);
  }

  render(): TemplateResult | typeof nothing {
    const { line, shop } = this.#host;
    const { language } = shop;
    const t = translator(warrantyTexts, language);
    const offers = this.#offers;
    const isFixed = line.isFixed || line.isGift;
    if (!line.warranty && (isFixed || !offers.length)) return nothing;
    const name = offers.find(({ sku }) => sku === line.warranty)?.name ?? t('warrantyAdd');
    const price = line.warrantyPrice && figure(`+ ${formatMoney(line.warrantyPrice, language)}`, 'warranty-price');
    const summary = html`<span class="muted">${name}</span> <span class="price ${this.#editor.isBusy ? 'outdated' : ''}">${price}</span>`;
    return isFixed
      ? html`<div class="variation warranty" part="warranty">${summary}</div>`
      : html`<details class="variation warranty" part="warranty"><summary>${summary}</summary><div class="choices">${this.#renderSelect(offers)}</div></details>`;
  }

  /** With the line's own, even if the product no longer offers it. */
  get #offers(): Warranty[] {
    const { line, shop } = this.#host;
    const { sku, warranty } = line;
    const { value: offers = [], status } = this.#requests.get(shop, `offers ${sku}`, () => listWarranties(shop, sku));
    if (!warranty || offers.some((offer) => offer.sku === warranty)) return offers;
    const own =
      status === 'loading' ? undefined : this.#requests.get(shop, warranty, () => shop.catalog.summary(warranty));
    return [
      ...offers,
      { sku: warranty, name: own?.value?.name ?? translator(warrantyTexts, shop.language)('warrantyTitle') },
    ];
  }

  #renderSelect(offers: Warranty[]): TemplateResult {
    const { line, store, shop } = this.#host;
    const t = translator(warrantyTexts, shop.language);
    return selectField(
      {
        id: 'warranty',
        label: t('warrantyTitle'),
        placeholder: t('warrantyNone'),
        messageId: 'message',
        value: this.#editor.draftWarranty ?? line.warranty ?? '',
        onChange: (sku) =>
          this.#editor.choose('draftWarranty', sku, store, store.setWarranty(line.id, sku || null, this.#host)),
      },
      offers.map(({ sku, name, price }) => ({
        value: sku,
        label: price ? `${name} · ${formatMoney(price, shop.language)}` : name,
      })),
    );
  }
}
