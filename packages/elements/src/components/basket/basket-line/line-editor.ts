import {
  type BasketLine,
  type BasketOutcome,
  type BasketStore,
  checkQuantity,
  type QuantityRules,
} from '@icm-elements/core';
import type { ReactiveElement } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { explainQuantityError } from '../../../ui/stepper.js';
import { changesTexts } from '../shared/changes.texts.js';
import { explainFailure } from '../shared/explain.js';
import { basketLineTexts } from './basket-line.texts.js';

export interface LineMessage {
  kind: 'invalid' | 'error' | 'notice';
  text: string;
}

/** The shopper's edit of one line, from the first keystroke until ICM has answered. */
export class LineEditor {
  /** Shown in place of the line's quantity. */
  draft?: number;
  /** Shown in place of the line's variation. */
  draftSku?: string;
  /** Shown in place of the line's warranty. Empty for none. */
  draftWarranty?: string;
  message?: LineMessage;
  readonly #host: ReactiveElement;
  /** The quantity on its way to ICM. */
  #sent?: number;
  #edits = 0;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  get isBusy(): boolean {
    return this.#sent !== undefined || (this.draftSku ?? this.draftWarranty) !== undefined;
  }

  type(quantity: number): void {
    this.draft = quantity;
    this.#host.requestUpdate();
  }

  /** Sends a valid quantity, where 0 removes the line. A refusal puts the line's own quantity back. */
  async commit(store: BasketStore, line: BasketLine, quantity: number, rules: QuantityRules): Promise<void> {
    const broken = quantity === 0 ? undefined : checkQuantity(quantity, rules);
    this.message = broken && { kind: 'invalid', text: explainQuantityError(broken, rules, store.shop.language) };
    this.type(quantity);
    if (broken || quantity === this.#sent) return;
    if (this.#sent === undefined && quantity === line.quantity) return void (this.draft = undefined);

    const edit = ++this.#edits;
    this.#sent = quantity;
    const message = await this.#messageFor(store, store.setQuantity(line.id, quantity, this.#host));
    // An earlier edit's message may be the only one: later edits that were waiting went out with it.
    this.message = message ?? this.message;
    if (edit === this.#edits) {
      this.#sent = undefined;
      if (this.draft === quantity) this.draft = undefined;
    }
    this.#host.requestUpdate();
  }

  /** Shows a SKU as chosen until the change that sets it has ended. */
  async choose(
    draft: 'draftSku' | 'draftWarranty',
    sku: string,
    store: BasketStore,
    change: Promise<BasketOutcome>,
  ): Promise<void> {
    this[draft] = sku;
    this.message = undefined;
    this.#host.requestUpdate();
    this.message = await this.#messageFor(store, change);
    if (this[draft] === sku) this[draft] = undefined;
    this.#host.requestUpdate();
  }

  async #messageFor({ shop }: BasketStore, change: Promise<BasketOutcome>): Promise<LineMessage | undefined> {
    const t = translator([basketLineTexts, changesTexts], shop.language);
    try {
      const { isAdjusted, notices } = await change;
      const text = notices.map((notice) => notice.text).join(' ') || (isAdjusted && t('quantityAdjusted'));
      return text ? { kind: 'notice', text } : undefined;
    } catch (error) {
      return { kind: 'error', text: explainFailure(error, this.#host, t('changeFailed'), shop.language) };
    }
  }
}
