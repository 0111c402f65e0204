import { type BasketStore, type ReorderedLine, type Shop, toIcmError } from '@icm-elements/core';
import { css, html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { basketOf } from '../../../runtime/basket/page-baskets.js';
import { translator } from '../../../runtime/language/translate.js';
import { button, type ButtonOptions } from '../../../ui/button.js';
import { CHECK, icon, WARNING } from '../../../ui/icons.js';
import { bulkAddTexts } from './bulk-adds.texts.js';
import { explainFailure } from './explain.js';

/** A record, such as an order or a template, whose lines go into the basket together. */
export interface BulkAdd {
  id: string;
  shop: Shop;
  add: (store: BasketStore) => Promise<ReorderedLine[]>;
}

export const bulkAddStyles = css`
  .reordered {
    display: flex;
    gap: 0.6em;
    margin-top: 0.85em;
    padding: 0.7em 0.85em;
    border-radius: var(--_radius);
    background: var(--_tint);
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }
  .reordered .icon {
    margin-top: 0.075em;
  }
  .reordered ul {
    display: grid;
    gap: 0.25em;
    margin: 0.35em 0 0;
    padding: 0;
    list-style: none;
  }
  .reordered b {
    font-weight: 600;
  }
`;

const box = (symbol: string, content: unknown): TemplateResult =>
  html`<div class="reordered" part="message">${icon(symbol)}<div>${content}</div></div>`;

/** The buttons that put records into the basket, and what became of each press, for one customer. */
export class BulkAdds {
  readonly #host: ReactiveElement;
  readonly #busy = new Set<string>();
  /** By record: its lines, or why the request failed. */
  readonly #results = new Map<string, ReorderedLine[] | string>();

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  button(label: string, record: BulkAdd, options: ButtonOptions): TemplateResult {
    return button(label, {
      ...options,
      isBusy: this.#busy.has(record.id),
      // A quick shop has answered before the second half of a double click.
      onPress: ({ detail }) => detail > 1 || this.#run(record),
    });
  }

  /** @param caveat Anything more to say of the lines that went in. */
  message(
    { id }: { id: string },
    language: string,
    caveat?: (added: ReorderedLine[]) => string | false,
  ): TemplateResult {
    const result = this.#results.get(id);
    const more = Array.isArray(result) && caveat?.(result.filter((line) => line.result !== 'left-out'));
    return html`<div role="status">${result ? renderResult(result, language) : nothing}${more ? box(WARNING, more) : nothing}</div>`;
  }

  /** The basket moves on, so what was said of it does not stay for a later visit to the row. */
  dismiss(): void {
    this.#results.clear();
  }

  async #run({ id, shop, add }: BulkAdd): Promise<void> {
    if (this.#busy.has(id)) return;
    const t = translator(bulkAddTexts, shop.language);
    this.#busy.add(id);
    this.#results.delete(id);
    this.#host.requestUpdate();
    const result = await add(basketOf(shop)).catch((error: unknown) => {
      const fallback = t(toIcmError(error).code === 'unconfirmed' ? 'reorderUnconfirmed' : 'reorderFailed');
      return explainFailure(error, this.#host, fallback, shop.language);
    });
    this.#results.set(id, result);
    this.#busy.delete(id);
    this.#host.requestUpdate();
  }
}

function renderResult(result: ReorderedLine[] | string, language: string): TemplateResult {
  const t = translator(bulkAddTexts, language);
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
