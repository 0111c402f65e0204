import {
  addQuoteToBasket,
  holdsQuote,
  IcmError,
  isQuoteValid,
  type Quote,
  type Quotes,
  quoteState,
  type QuoteSummary,
  toIcmError,
} from '@icm-elements/core';
import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { basketOf } from '../../../runtime/basket/page-baskets.js';
import { translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { button, type ButtonOptions } from '../../../ui/button.js';
import type { Dialog } from '../../../ui/dialog.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { formatDay } from '../../../ui/format-day.js';
import { WARNING } from '../../../ui/icons.js';
import { liveMessage, type Outcome } from '../../../ui/message.js';
import { notice } from '../../../ui/notice.js';
import { recordGhosts } from '../../../ui/records.js';
import { retryButtonTexts } from '../../../ui/retry-button.texts.js';
import type { CustomerController } from '../../account/shared/customer-controller.js';
import { customerViewsTexts } from '../../account/shared/customer-views.texts.js';
import { explainRefusal } from '../../account/shared/explain-refusal.js';
import type { PurchaseLines } from '../../checkout/shared/purchase-lines.js';
import { renderOriginal, renderTotals } from './quote-prices.js';
import { quoteRow, validityOf } from './quote-row.js';
import { quotesTexts } from './quotes.texts.js';
import { RequestEditor } from './request-editor.js';

type TextKey = keyof typeof quotesTexts.en;

/** What stays the same from one opened quote to the next. */
export interface QuoteStage {
  host: ReactiveElement;
  customer: CustomerController<Quotes>;
  dialog: Dialog;
  lines: PurchaseLines;
  open(id: string): void;
}

/** One request or quote in place of the list, with what the buyer can do with it. */
export class OpenQuote {
  readonly id: string;
  readonly editor: RequestEditor;
  readonly #stage: QuoteStage;
  #outcome?: Outcome;
  /** The situation that the outcome was said in. It does not hold in another. */
  #saidIn?: string;
  #wasHeldBack = false;
  #wasInCart = false;
  #question?: { title: string; label: TextKey; task: (store: Quotes) => Promise<void> };

  constructor(stage: QuoteStage, id: string) {
    this.id = id;
    this.#stage = stage;
    this.editor = new RequestEditor(stage.host, stage.customer.store!, id, (thrown) => {
      if (thrown) report(toIcmError(thrown), stage.host);
      this.#say(thrown ? this.#explain(toIcmError(thrown), true) : { text: this.#text('quoteSaved') });
    });
  }

  render(summary: QuoteSummary, details: Quote | IcmError | undefined): TemplateResult {
    const quote = details instanceof IcmError ? undefined : details;
    const situation = this.#situation;
    if (situation && situation !== (this.#saidIn ??= situation)) this.#outcome = undefined;
    const { title, facts, status } = quoteRow(quote ?? summary, this.#language);
    return html`<div class="head">
        <h2 class="heading" part="heading" tabindex="-1">${title}</h2>
        <span class="record-status ${status!.tone}" part="status">${status!.text}</span>
        <p class="muted">${facts!.filter(Boolean).join(' · ')}</p>
      </div>
      ${quote ? this.#renderQuote(quote) : this.#renderStandIn(details as IcmError | undefined)}
      ${this.#renderQuestion()}`;
  }

  /** Waits for the edits. If one fails, the buyer stays to see that, and can leave with the next press. */
  async mayLeave(): Promise<boolean> {
    if (this.#wasHeldBack) return true;
    this.#wasHeldBack = !(await this.editor.save());
    if (this.#wasHeldBack) void focusAfterUpdate(this.#stage.host, '#outcome');
    return !this.#wasHeldBack;
  }

  get #language(): string {
    return this.#stage.customer.language;
  }

  /** By the list, which learns of a change before the details do. */
  get #state(): string | undefined {
    const now = this.#stage.customer.value?.list.find(({ id }) => id === this.id);
    return now && quoteState(now);
  }

  /** ICM may leave a request as it is and list the answer beside it, so any new quote may be that answer. */
  get #situation(): string | undefined {
    if (this.#state !== 'submitted') return this.#state;
    return `submitted ${this.#stage.customer.value!.list.filter(({ isRequest }) => !isRequest).length}`;
  }

  #text(key: TextKey, values?: Record<string, string>): string {
    return translator(quotesTexts, this.#language)(key, values);
  }

  #renderStandIn(error: IcmError | undefined): TemplateResult {
    const { host, customer } = this.#stage;
    const t = translator([customerViewsTexts, retryButtonTexts], this.#language);
    if (!error) return recordGhosts(t('accountLoading'));
    report(error, host);
    const more = button(t('tryAgain'), { look: 'outline', onPress: () => customer.store!.refresh() });
    return notice({ symbol: WARNING, title: t('accountLoadFailed'), role: 'alert', more });
  }

  #renderQuote(quote: Quote): TemplateResult {
    const { customer, lines, dialog } = this.#stage;
    const language = this.#language;
    const isDraft = quoteState(quote) === 'new';
    const isOutdated = isDraft && this.editor.hasUnsavedQuantities;
    this.editor.keepTo(quote);
    const remark = (label: TextKey, text: string | undefined, part: string): unknown =>
      text
        ? html`<div class="remark" part=${part}><b>${this.#text(label)}</b><p dir="auto">${text}</p></div>`
        : nothing;
    const list = quote.lines.length
      ? lines.render(customer.shop!, quote.lines, true, (line, product) =>
          isDraft ? this.editor.renderLine(line, product, language) : renderOriginal(line, language),
        )
      : html`<p class="muted">${this.#text('quoteNoLines')}</p>`;
    return html`<div class="sheet">
      <div class="goods">
        ${remark('quoteComment', quote.sellerComment, 'comment')} ${list}
        ${isDraft ? this.editor.renderFields(quote, language) : remark('quoteNote', quote.note, 'note')}
      </div>
      <div class="deal" part="deal">
        ${renderTotals(quote, language, isOutdated)}
        <p class="muted" part="validity">${this.#standing(quote)}</p>
        <div class="actions">${this.#renderActions(quote)}</div>
        ${liveMessage(dialog.isOpen ? undefined : this.#outcome, { id: 'outcome' })}
      </div>
    </div>`;
  }

  #standing(quote: Quote): string | undefined {
    const state = quoteState(quote);
    if (state === 'new') return this.#text('quoteDraftHint');
    if (state === 'submitted')
      return this.#text('quoteSubmittedOn', { date: formatDay(quote.submitted!, this.#language) });
    return state === 'rejected' ? this.#text('quoteRejectedHint') : validityOf(quote, this.#language);
  }

  #button(label: TextKey, options: ButtonOptions, press: (event: MouseEvent) => unknown): TemplateResult {
    // A quick shop has answered before the second half of a double click, and another button may stand there by then.
    const onPress = (event: MouseEvent): unknown => event.detail > 1 || press(event);
    return button(this.#text(label), { isBusy: this.#stage.customer.isBusy, ...options, onPress });
  }

  #renderActions(quote: Quote): unknown {
    const { id } = this;
    const state = quoteState(quote);
    const asking = (
      label: TextKey,
      part: string,
      title: string,
      task: (store: Quotes) => Promise<void>,
    ): TemplateResult =>
      this.#button(label, { look: 'outline', part }, ({ currentTarget }) => {
        [this.#question, this.#outcome] = [{ title, label, task }, undefined];
        return this.#stage.dialog.open(currentTarget as HTMLElement);
      });
    const name = quoteRow(quote, this.#language).title;
    const remove = asking('quoteDelete', 'delete', this.#text('quoteDeleteAsk', { name }), (store) =>
      store.delete(quote),
    );
    if (state === 'submitted') return nothing;
    if (state === 'new')
      return html`${this.#button('quoteSubmit', { part: 'submit', isDisabled: !quote.lines.length }, () => this.#submit())}${remove}`;
    if (state !== 'responded') {
      const again = (): unknown => this.#run(async (store) => this.#stage.open(await store.requestAgain(id)));
      return html`${this.#button('quoteAgain', { part: 'request-again' }, again)}${remove}`;
    }
    const isInCart = holdsQuote(basketOf(this.#stage.customer.shop!).basket, id);
    // What was said of the add no longer holds.
    if (this.#wasInCart && !isInCart) this.#outcome = undefined;
    this.#wasInCart = isInCart;
    const isDisabled = isInCart || !isQuoteValid(quote);
    return html`${this.#button(isInCart ? 'quoteInCart' : 'quoteToCart', { part: 'add-to-cart', isDisabled }, () => this.#addToCart(quote))}
    ${isInCart ? nothing : asking('quoteReject', 'reject', this.#text('quoteRejectAsk'), (store) => store.reject(id))}`;
  }

  #renderQuestion(): TemplateResult {
    const { dialog } = this.#stage;
    const { title = '', label, task } = this.#question ?? {};
    const content = (): TemplateResult => html`<div class="body">
      <p>${this.#text('quoteFinal')}</p>
      <div class="answers">
        ${button(this.#text('quoteKeep'), { look: 'outline', onPress: () => dialog.close() })}
        ${this.#button(label!, { part: 'confirm' }, () => this.#run(task!))}
      </div>
      ${liveMessage(this.#outcome, { role: 'alert' })}
    </div>`;
    const closeLabel = translator(customerViewsTexts, this.#language)('closePanel');
    return dialog.render({ part: 'dialog', title, closeLabel, content });
  }

  #submit(): Promise<void> {
    return this.#run(async (store) => {
      // The press itself has just sent off the field that it left.
      if (!(await this.editor.save())) return;
      if (this.editor.faultyLines.length) {
        this.#say({ text: this.#text('quoteCheckQuantities'), isError: true });
        return focusAfterUpdate(this.#stage.host, '[aria-invalid=true]');
      }
      await store.submit(this.id);
      this.#succeed('quoteSent');
    });
  }

  #addToCart(shown: Quote): Promise<void> {
    const { customer, host } = this.#stage;
    return this.#run(async (store) => {
      // It may have run out while the page stood open, which the next render shows.
      if (!isQuoteValid(shown)) return;
      const added = addQuoteToBasket(basketOf(customer.shop!), this.id, host);
      const { notices } = await added.finally(() => store.refresh());
      this.#succeed('quoteAddedToCart', ...notices.map(({ text }) => text));
    });
  }

  async #run(task: (store: Quotes) => Promise<void>): Promise<void> {
    const { customer, dialog } = this.#stage;
    this.#outcome = undefined;
    if (await customer.run(task)) dialog.close();
    else if (customer.error) this.#say(this.#explain(customer.error));
  }

  /** The pressed button has gone, or is disabled. */
  #succeed(key: TextKey, ...more: string[]): void {
    this.#say({ text: [this.#text(key), ...more].join(' ') });
    void focusAfterUpdate(this.#stage.host, '#outcome');
  }

  #say(outcome: Outcome): void {
    [this.#outcome, this.#saidIn] = [outcome, this.#situation];
    this.#stage.host.requestUpdate();
  }

  /** ICM's reason may be in headers that CORS hides, so the state that it is in now has to tell. */
  #explain(error: IcmError, isEdit = false): Outcome {
    if (isEdit && (this.#state ?? 'new') !== 'new') return { text: this.#text('quoteClosed'), isError: true };
    const isUnsupported = error.code === 'refused' && !error.status;
    return {
      text: isUnsupported ? this.#text('quoteCartUnavailable') : explainRefusal(error, this.#language),
      isError: true,
    };
  }
}
