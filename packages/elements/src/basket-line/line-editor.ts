import {
  type BasketLine,
  type BasketStore,
  checkQuantity,
  messagesOf,
  type QuantityRules,
  toIcmError,
} from '@icm-elements/core';
import type { ReactiveElement } from 'lit';
import { basketMessages } from '../messages/basket.js';
import { translator } from '../messages/translate.js';
import { report } from '../page/report.js';
import { explainQuantityError } from '../quantity/stepper.js';

/** The shopper's edit of one line, from the first keystroke until ICM has answered. */
export class LineEditor {
  /** Shown in place of the line's quantity. */
  draft?: number;
  message?: { kind: 'invalid' | 'error' | 'notice'; text: string };
  readonly #host: ReactiveElement;
  /** The quantity on its way to ICM. */
  #sent?: number;
  #edits = 0;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  get isBusy(): boolean {
    return this.#sent !== undefined;
  }

  type(quantity: number): void {
    this.draft = quantity;
    this.#host.requestUpdate();
  }

  /** Sends a valid quantity, where 0 removes the line. A refusal puts the line's own quantity back. */
  async commit(store: BasketStore, line: BasketLine, quantity: number, rules: QuantityRules): Promise<void> {
    const { language } = store.shop;
    const t = translator(basketMessages, language);
    const broken = quantity === 0 ? undefined : checkQuantity(quantity, rules);
    this.message = broken && { kind: 'invalid', text: explainQuantityError(broken, rules, language) };
    this.type(quantity);
    if (broken || quantity === this.#sent) return;
    if (!this.isBusy && quantity === line.quantity) return void (this.draft = undefined);

    const edit = ++this.#edits;
    let message: LineEditor['message'];
    this.#sent = quantity;
    try {
      const { isAdjusted, notices } = await store.setQuantity(line.id, quantity, this.#host);
      const text = notices.join(' ') || (isAdjusted && t('quantityAdjusted'));
      if (text) message = { kind: 'notice', text };
    } catch (thrown) {
      const error = toIcmError(thrown);
      const fromIcm = error.code === 'refused' && messagesOf(error.feedback).join(' ');
      report(error, this.#host);
      message = { kind: 'error', text: fromIcm || t('changeFailed') };
    }
    // An earlier edit's message may be the only one: later edits that were waiting went out with it.
    this.message = message ?? this.message;
    if (edit === this.#edits) {
      this.#sent = undefined;
      if (this.draft === quantity) this.draft = undefined;
    }
    this.#host.requestUpdate();
  }
}
