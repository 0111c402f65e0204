import { itemsToReorder, type Order, reorder, type ReorderedLine, type Shop, toIcmError } from '@icm-elements/core';
import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { basketOf } from '../../../runtime/basket/page-baskets.js';
import { translator } from '../../../runtime/language/translate.js';
import { button } from '../../../ui/button.js';
import { WARNING } from '../../../ui/icons.js';
import { CHECK, icon } from '../../../ui/templates.js';
import { explainFailure } from '../../basket/shared/explain.js';
import { orderHistoryTexts } from './order-history.texts.js';
import { orderTitle } from './order-row.js';

/** "Order again", and what became of it, for one customer. */
export class Reorders {
  readonly #host: ReactiveElement;
  readonly #busy = new Set<string>();
  /** By order: its lines, or why the request failed. */
  readonly #results = new Map<string, ReorderedLine[] | string>();

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  button(order: Order, shop: Shop, look?: 'outline'): TemplateResult | undefined {
    if (!itemsToReorder(order).length) return undefined;
    const label = translator(orderHistoryTexts, shop.language)('orderAgain');
    return button(label, {
      look,
      part: 'order-again',
      name: `${label}: ${orderTitle(order, shop.language)}`,
      isBusy: this.#busy.has(order.id),
      // A quick shop has answered before the second half of a double click.
      onPress: ({ detail }) => detail > 1 || this.#run(order, shop),
    });
  }

  message({ id, lines }: Order, language: string): TemplateResult {
    const result = this.#results.get(id);
    const lostQuote =
      Array.isArray(result) &&
      result.some(({ sku, result }) => result !== 'left-out' && lines.some((line) => line.quoteId && line.sku === sku));
    const warning =
      lostQuote &&
      html`<div class="reordered" part="message">${icon(WARNING)}${translator(orderHistoryTexts, language)('reorderUnquoted')}</div>`;
    return html`<div role="status">${result ? renderResult(result, language) : nothing}${warning || nothing}</div>`;
  }

  /** The basket moves on, so what was said of it does not stay for a later visit to the row. */
  dismiss(): void {
    this.#results.clear();
  }

  async #run(order: Order, shop: Shop): Promise<void> {
    if (this.#busy.has(order.id)) return;
    const t = translator(orderHistoryTexts, shop.language);
    this.#busy.add(order.id);
    this.#results.delete(order.id);
    this.#host.requestUpdate();
    const result = await reorder(basketOf(shop), order, this.#host).catch((error: unknown) => {
      const fallback = t(toIcmError(error).code === 'unconfirmed' ? 'reorderUnconfirmed' : 'reorderFailed');
      return explainFailure(error, this.#host, fallback, shop.language);
    });
    this.#results.set(order.id, result);
    this.#busy.delete(order.id);
    this.#host.requestUpdate();
  }
}

function renderResult(result: ReorderedLine[] | string, language: string): TemplateResult {
  const t = translator(orderHistoryTexts, language);
  const box = (symbol: string, content: unknown): TemplateResult =>
    html`<div class="reordered" part="message">${icon(symbol)}<div>${content}</div></div>`;
  if (typeof result === 'string') return box(WARNING, result);
  if (!result.length) return box(WARNING, t('reorderFailed'));
  const exceptions = result.filter((line) => line.result !== 'added');
  if (!exceptions.length) return box(CHECK, t('reorderDone'));
  const isNothing = result.every((line) => line.result === 'left-out');
  const lines = exceptions.map(({ name, sku, result, remarks }) => {
    const verdict = isNothing && remarks.length ? '' : t(result === 'adjusted' ? 'reorderAdjusted' : 'reorderLeftOut');
    return html`<li><b>${name ?? sku}</b> – ${[verdict, ...remarks].join(' ')}</li>`;
  });
  return box(WARNING, html`${t(isNothing ? 'reorderNothing' : 'reorderPartly')} <ul role="list">${lines}</ul>`);
}
