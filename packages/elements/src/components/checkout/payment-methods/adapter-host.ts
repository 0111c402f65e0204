import { IcmError, type Money, type PaymentMethod } from '@icm-elements/core';
import type { ReactiveController, ReactiveElement } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { logOnce } from '../../../runtime/report.js';
import type { PaymentCollector } from '../../../runtime/settings/config.js';
import { paymentDetailsTexts } from './payment-details.texts.js';
import { adapterFor } from './shown-payment.js';

export const ADAPTER_SLOT = 'payment-adapter';

const refusal = (message: string): IcmError =>
  new IcmError('refused', 'The payment adapter stopped the order.', { feedback: [{ message, paths: [], causes: [] }] });

/** Runs the shop's adapter for the chosen method. Providers' scripts cannot see into shadow roots, so it gets a box outside them. */
export class AdapterHost implements ReactiveController {
  readonly #host: ReactiveElement;
  #running?: { methodId: string; life: AbortController; collector: Promise<PaymentCollector | undefined> };

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#running?.life.abort();
    this.#running = undefined;
  }

  /** @param onFailure Hears if the adapter cannot be set up. */
  show(method: PaymentMethod | undefined, language: string, onFailure: (text: string) => void): void {
    const adapter = method && adapterFor(method);
    if (adapter && method.id === this.#running?.methodId) return;
    this.hostDisconnected();
    if (!adapter || !this.#host.isConnected) return;
    const life = new AbortController();
    const container = Object.assign(document.createElement('div'), { slot: ADAPTER_SLOT });
    // An element that holds ours in its shadow root passes the slot on.
    const passesOn = this.#host.querySelector(`slot[name=${ADAPTER_SLOT}]`);
    (passesOn ? (this.#host.getRootNode() as ShadowRoot).host : this.#host).append(container);
    life.signal.addEventListener('abort', () => container.remove());
    const collector = (async () => adapter({ container, method, language, signal: life.signal }))().catch(
      (error: unknown) => {
        logOnce('error', `The payment adapter for ${method.id} failed to start: ${String(error)}`);
        if (!life.signal.aborted) onFailure(translator(paymentDetailsTexts, language)('adapterFailed'));
        return undefined;
      },
    );
    this.#running = { methodId: method.id, life, collector };
  }

  /** @throws {IcmError} `refused`, with the words for the shopper. */
  async collect(total: Money, fallback: string): Promise<Record<string, string>> {
    const collector = await this.#running?.collector;
    if (!collector) throw refusal(fallback);
    try {
      return (await collector({ total })) ?? {};
    } catch (error) {
      throw refusal((error as Error | undefined)?.message || fallback);
    }
  }
}
