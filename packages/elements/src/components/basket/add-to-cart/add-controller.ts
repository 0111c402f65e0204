import { choiceIn, IcmError, loadCode, type ProductContext, type Shop } from '@icm-elements/core';
import type { ReactiveElement } from 'lit';
import { report } from '../../../runtime/report.js';
import type { AddFeedback } from './add-feedback.js';
import { hasValidQuantity } from './valid-quantity.js';

/** One press of the button, for the SKU that it showed then. */
export interface AddAttempt {
  sku: string;
  shop?: Shop;
  phase: 'adding' | 'added' | 'idle';
  /** Further presses are ignored. */
  isLocked: boolean;
  feedback?: AddFeedback;
}

/** A fast ICM answers between the two taps of a double tap, so being busy is not guard enough. */
const DOUBLE_TAP_MS = 400;
const CONFIRMATION_MS = 2500;

const wait = (ms: number): Promise<void> => new Promise((resume) => setTimeout(resume, ms));

/** Runs an add from the press to the confirmation. */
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
    const isCorrected = this.#attempt?.feedback?.isAboutQuantity && hasValidQuantity(context!);
    if (isCorrected) this.#attempt!.feedback = undefined;
    return this.#attempt;
  }

  askAgain({ sku, shop }: ProductContext): void {
    this.#attempt = { sku, shop, phase: 'idle', isLocked: false, feedback: { kind: 'error' } };
    this.#host.requestUpdate();
  }

  async add(context: ProductContext): Promise<void> {
    if (this.attemptFor(context)?.isLocked) return;
    const attempt: AddAttempt = { sku: context.sku, shop: context.shop, phase: 'adding', isLocked: true };
    const update = (changes: Partial<AddAttempt>): void => {
      Object.assign(attempt, changes);
      this.#host.requestUpdate();
    };
    this.#attempt = attempt;
    update({});

    const doubleTapOver = wait(DOUBLE_TAP_MS);
    const feedback = await this.#send(context);
    const isAdded = feedback && feedback.kind !== 'error';
    // A session that ended during the add changes the shop, and the shopper must still hear how it went.
    update({ phase: isAdded ? 'added' : 'idle', feedback, shop: this.#shownShop });
    if (isAdded) await doubleTapOver;
    update({ isLocked: false });
    await wait(CONFIRMATION_MS);
    update({ phase: 'idle' });
  }

  async #send(context: ProductContext): Promise<AddFeedback | undefined> {
    const { sku } = context;
    const choice = choiceIn(context);
    return loadCode(importSender(), "the basket's").then(
      ({ sendAdd }) => sendAdd(this.#host, context, sku, choice),
      (error: IcmError) => {
        report(error, this.#host);
        return { kind: 'error', error };
      },
    );
  }
}

const importSender = (): Promise<typeof import('./send-add.js')> => import('./send-add.js');

/** If it fails, the press asks again. */
export const preloadSender = (): void => void importSender().catch(() => {});
