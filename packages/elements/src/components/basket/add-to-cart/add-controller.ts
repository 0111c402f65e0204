import {
  askAheadForToken,
  choiceIn,
  type IcmError,
  loadCode,
  type ProductContext,
  type Shop,
} from '@icm-elements/core';
import type { ReactiveElement } from 'lit';
import { report } from '../../../runtime/report.js';
import { visitorOf } from '../../../runtime/session/visitors.js';
import type { AddAttempt } from './add-attempt.js';
import { hasValidQuantity } from './valid-quantity.js';

const importRunner = (): Promise<typeof import('./run-add.js')> => import('./run-add.js');

/** If it fails, the press asks again. */
export const preloadRunner = (): void => void importRunner().catch(() => {});

/** Answers a press at once, and hands the add over to code that loads when one is likely. */
export class AddController {
  readonly #host: ReactiveElement;
  #attempt?: AddAttempt;
  #shownShop?: Shop;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  /** The latest attempt, unless the element has moved on to another SKU. */
  attemptFor(context: ProductContext | undefined): AddAttempt | undefined {
    const attempt = this.#attempt;
    this.#shownShop = context?.shop;
    // Its words are in the language, and for the visitor, of its time.
    const isOutdated =
      attempt?.sku !== context?.sku || (attempt?.shop !== context?.shop && attempt?.phase !== 'adding');
    if (isOutdated) this.#attempt = undefined;
    else if (attempt?.feedback?.isAboutQuantity && hasValidQuantity(context!)) attempt.feedback = undefined;
    return this.#attempt;
  }

  askAgain({ sku, shop }: ProductContext): void {
    this.#attempt = { sku, shop, feedback: { kind: 'error' } };
    this.#host.requestUpdate();
  }

  async add(context: ProductContext): Promise<void> {
    if (this.attemptFor(context)?.ignoresPresses) return;
    const { sku, shop } = context;
    const attempt = (this.#attempt = { sku, shop });
    const update = (changes: Partial<AddAttempt>): void => {
      // A session that ends during the add changes the shop, and the shopper must still hear how it went.
      Object.assign(attempt, changes, { shop: this.#shownShop });
      this.#host.requestUpdate();
    };
    update({ phase: 'adding', ignoresPresses: true });
    const choice = choiceIn(context);
    if (visitorOf(shop).awaitingToken && hasValidQuantity(context)) askAheadForToken(shop);
    await loadCode(importRunner(), "the basket's").then(
      ({ runAdd }) => runAdd({ host: this.#host, context, sku, choice }, update),
      (error: IcmError) => {
        report(error, this.#host);
        update({ phase: undefined, ignoresPresses: false, feedback: { kind: 'error', error } });
      },
    );
    shop.earlyGrant = undefined;
  }
}
