import { type Shop, suggestTerms, toIcmError } from '@icm-elements/core';
import type { ReactiveController, ReactiveElement } from 'lit';
import { report } from '../../../runtime/report.js';

const TYPING_PAUSE_MS = 200;
const MIN_LENGTH = 2;
const MAX_SHOWN = 8;

/** The suggestions for what is being typed, and which of them the arrow keys have reached. */
export class SuggestionsController implements ReactiveController {
  terms: string[] = [];
  /** -1 is the field itself. */
  activeIndex = -1;
  readonly #host: ReactiveElement;
  #timer?: number;
  /** Counts requests, so that a late answer can tell that it is out of date. */
  #latest = 0;

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  get active(): string | undefined {
    return this.terms[this.activeIndex];
  }

  hostDisconnected(): void {
    this.close();
  }

  request(shop: Shop | undefined, text: string): void {
    const term = text.trim();
    if (!shop || term.length < MIN_LENGTH) return this.close();
    const request = this.#supersede();
    this.#show(this.terms);
    this.#timer = setTimeout(() => void this.#load(shop, term, request), TYPING_PAUSE_MS);
  }

  move(direction: 1 | -1): void {
    const stops = this.terms.length + 1;
    this.activeIndex = ((this.activeIndex + 1 + direction + stops) % stops) - 1;
    this.#host.requestUpdate();
  }

  close(): void {
    this.#supersede();
    this.#show([]);
  }

  async #load(shop: Shop, term: string, request: number): Promise<void> {
    // Searching works without suggestions, so the shopper is told nothing of a failure.
    const terms = await suggestTerms(shop, term).catch((error: unknown) => report(toIcmError(error), this.#host));
    if (request === this.#latest) this.#show(terms?.slice(0, MAX_SHOWN) ?? []);
  }

  #supersede(): number {
    clearTimeout(this.#timer);
    return ++this.#latest;
  }

  #show(terms: string[]): void {
    this.terms = terms;
    this.activeIndex = -1;
    this.#host.requestUpdate();
  }
}
