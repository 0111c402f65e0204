import {
  cleanSku,
  formatQuantity,
  linePrice,
  type Money,
  parseQuantity,
  partQuantity,
  ProductContext,
  roundMoney,
  type Shop,
} from '@icm-elements/core';
import type { KeyOf } from '../../../runtime/language/messages.js';
import { translator } from '../../../runtime/language/translate.js';
import { explainQuantityError } from '../../../ui/stepper.js';
import { quickOrderTexts } from './quick-order.texts.js';
import { isSameUnit } from './reader/cells.js';
import type { Doubt, OrderEntry } from './reader/model.js';

export type Verdict =
  { kind: 'blank' | 'checking' | 'good' } | { kind: 'problem'; text: string; field: 'sku' | 'quantity' };

const OBSTACLES = { 'sold-out': 'rowSoldOut', 'needs-choice': 'rowNeedsChoice', 'no-price': 'rowNoPrice' } as const;

const isAboutSku = (doubt: Doubt | undefined): boolean => doubt === 'skuIsRounded' || doubt === 'quoteUnclosed';

/** Missing unless every amount is known. */
export function totalOf(amounts: (Money | undefined)[]): Money | undefined {
  if (!amounts[0] || !amounts.every(Boolean)) return undefined;
  return roundMoney({ ...amounts[0], value: amounts.reduce((sum, amount) => sum + amount!.value, 0) });
}

/** One line of a quick order: what the shopper has written, and the product that it stands for. */
export class OrderRow {
  /** Its row in the file or the pasted text. */
  readonly origin?: number;
  skuText = '';
  /** Missing until there is one: the product's minimum then counts. */
  quantityText?: string;
  /** Why ICM did not take it. */
  refusal?: string;
  context?: ProductContext;
  /** The SKU to look up, which follows the text after a pause. */
  #sku = '';
  #doubt?: Doubt;
  /** What the list counted in, until the shopper types the quantity. */
  #unit?: string;
  /** For a retail set. */
  #parts?: ProductContext[];
  readonly #onChange: () => void;

  constructor(onChange: () => void, entry?: OrderEntry) {
    this.#onChange = onChange;
    if (!entry) return;
    [this.origin, this.skuText, this.#sku, this.quantityText, this.#doubt] = [
      entry.row,
      entry.sku,
      entry.sku,
      entry.quantity,
      entry.doubt,
    ];
    this.#unit = entry.unit;
  }

  get isBlank(): boolean {
    return !cleanSku(this.skuText) && !this.quantityText?.trim();
  }

  type(field: 'sku' | 'quantity', text: string): void {
    if (field === 'sku') this.skuText = text;
    else [this.quantityText, this.#unit] = [text, undefined];
    if (isAboutSku(this.#doubt) === (field === 'sku')) this.#doubt = undefined;
    this.refusal = undefined;
  }

  lookUp(): void {
    this.#sku = cleanSku(this.skuText);
  }

  /** What the field shows. */
  shownQuantity(language: string): string {
    return (
      this.quantityText ?? (this.context?.peek('details')?.value ? formatQuantity(this.context.quantity, language) : '')
    );
  }

  /** Starts whatever requests it needs. */
  judge(shop: Shop): Verdict {
    const t = translator(quickOrderTexts, shop.language);
    const problem = (field: 'sku' | 'quantity', key: KeyOf<typeof quickOrderTexts>): Verdict => ({
      kind: 'problem',
      field,
      text: t(key),
    });
    if (this.isBlank) return { kind: 'blank' };
    if (this.#sku !== cleanSku(this.skuText)) return { kind: 'checking' };
    if (!this.#sku) return problem('sku', 'rowNeedsSku');
    if (this.#doubt && isAboutSku(this.#doubt)) return problem('sku', this.#doubt);

    const context = this.#contextFor(shop);
    const { status, error } = context.load('details');
    const { orderability, quantityError } = context;
    if (status === 'loading' || orderability === 'loading') return { kind: 'checking' };
    if (orderability === 'failed' || error)
      return problem('sku', error?.code === 'unknown-sku' ? 'rowUnknownSku' : 'rowNotChecked');
    if (orderability !== 'orderable') return problem('sku', OBSTACLES[orderability]);
    if (this.#doubt) return problem('quantity', this.#doubt);
    if (this.#unit && !isSameUnit(this.#unit, context.details?.packingUnit ?? ''))
      return { kind: 'problem', field: 'quantity', text: t('unitUnclear', { unit: this.#unit }) };
    if (quantityError)
      return {
        kind: 'problem',
        field: 'quantity',
        text: explainQuantityError(quantityError, context.quantityRules, shop.language),
      };
    if (this.refusal) return { kind: 'problem', field: 'quantity', text: this.refusal };
    return { kind: this.#prices().some(({ status }) => status === 'loading') ? 'checking' : 'good' };
  }

  /** What a good row costs. Missing if a part of a retail set has no price. */
  get amount(): Money | undefined {
    return totalOf(this.#prices().map(({ price }) => price?.amount));
  }

  /** A retail set's own price is a range, so its parts are priced as they will go into the basket. */
  #prices(): ReturnType<typeof linePrice>[] {
    const context = this.context!;
    if (context.details?.type !== 'retailSet') return [linePrice(context)];
    const { status, value: parts } = context.load('parts');
    if (!parts) return [{ status }];
    this.#parts ??= parts.map(({ sku }) => this.#watched(context.shop, sku));
    return this.#parts.map((part) => {
      if (part.details) part.quantity = partQuantity(context.quantity, part.details);
      return part.statusOf('details') === 'ready' ? linePrice(part) : { status: part.statusOf('details') };
    });
  }

  #watched(shop: Shop, sku: string): ProductContext {
    const context = new ProductContext(shop, sku);
    context.subscribe((change) => change === 'data' && this.#onChange());
    return context;
  }

  #contextFor(shop: Shop): ProductContext {
    if (this.context?.shop !== shop || this.context.sku !== this.#sku) {
      this.context = this.#watched(shop, this.#sku);
      this.#parts = undefined;
    }
    this.context.quantity =
      this.quantityText === undefined ? undefined : parseQuantity(this.quantityText, shop.language);
    return this.context;
  }
}
