import { formatMoney, type Shop, toIcmError } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { BasketController } from '../../../base/controllers/basket-controller.js';
import { FeatureController } from '../../../base/controllers/feature-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { type Translate, translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { button } from '../../../ui/button.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { selectStyles } from '../../../ui/select.styles.js';
import { figure } from '../../../ui/templates.js';
import { renderColumns } from './columns-view.js';
import { columnsStyles } from './columns.styles.js';
import { columnsTexts } from './columns.texts.js';
import { ImportedList, knowsOf } from './imported-list.js';
import { OrderRow, totalOf, type Verdict } from './order-row.js';
import { styles } from './quick-order.styles.js';
import { quickOrderTexts } from './quick-order.texts.js';
import { MAX_ROWS, OrderFileError } from './reader/limits.js';
import { readOrderFile, readOrderText } from './reader/read-order.js';
import { renderRow } from './row-view.js';
import { type OrderResult, sendOrder } from './send-order.js';
import { TemplateSaver } from './template-saver.js';

type T = Translate<typeof quickOrderTexts>;

const FILE_TYPES = '.csv,.tsv,.txt,.xlsx,.xlsm,text/csv,text/plain';
const FIRST_ROWS = 3;
const TYPING_PAUSE_MS = 500;
/** A thousand answers must not each cause an update. */
const UPDATE_PAUSE_MS = 60;

/**
 * Orders many products at once: by typing SKUs, pasting from a spreadsheet or an e-mail, or from a
 * [CSV or Excel file](../guides/quick-order.md). It shows which columns it took, and asks where that is in doubt.
 * Each row shows its product and price, or its problem. One button adds the good rows, and the others stay. It needs the
 * [feature](../guides/features.md) `quickorder`. With `orderTemplates`, a business user can save the good rows as a template.
 *
 * @tag icm-quick-order
 * @block
 * @fires icm-add-to-cart - Before the items are sent. Cancel it to send nothing.
 * @fires icm-basket-change - After they were added.
 * @fires icm-error - They could not be added.
 * @csspart row - One row.
 * @csspart sku - Its SKU field.
 * @csspart quantity - Its quantity field.
 * @csspart name - Its product's name.
 * @csspart price - Its price.
 * @csspart problem - What is wrong with it.
 * @csspart total - The sum of the good rows.
 * @csspart button - The add button.
 * @csspart save-template - The button that saves the rows as an order template.
 * @csspart message - What became of the order or the file.
 * @csspart columns - The box that shows which columns of a list were taken.
 * @csspart preview - The list's first rows in it.
 * @csspart use-columns - The button that confirms the shopper's choice of columns.
 * @cssstate busy - The rows are being sent.
 * @example
 * <icm-quick-order></icm-quick-order>
 */
export class IcmQuickOrder extends IcmElement {
  static override styles = [baseStyles, controlStyles, fieldStyles, selectStyles, styles, columnsStyles];

  readonly #feature = new FeatureController(this, 'quickorder');
  readonly #basket = new BasketController(this);
  readonly #saver = new TemplateSaver(this);
  #rows: OrderRow[] = [];
  #phase: 'idle' | 'waiting' | 'sending' = 'idle';
  #result?: OrderResult;
  #importError?: OrderFileError['key'];
  #list?: ImportedList;
  /** The lists that are being read. */
  readonly #reads = new Map<string | File, Promise<unknown>>();
  #epoch?: number;
  #typingTimer?: number;
  #updateTimer?: number;

  readonly #updateSoon = (): void => {
    if (this.#updateTimer) return;
    this.#updateTimer = setTimeout(() => {
      this.#updateTimer = undefined;
      this.requestUpdate();
    }, UPDATE_PAUSE_MS);
  };

  protected override render(): TemplateResult {
    const { shop, language } = this.#feature;
    this.setStates(this.#phase !== 'idle' && 'busy');
    if (!shop) return html`<slot></slot>`;
    this.#forgetLastCustomer();
    while (this.#rows.length < FIRST_ROWS || (!this.#rows.at(-1)!.isBlank && this.#rows.length < MAX_ROWS))
      this.#rows.push(new OrderRow(this.#updateSoon));
    const t = translator(quickOrderTexts, language);
    const verdicts = this.#rows.map((row) => row.judge(shop));
    return html`${this.#list ? this.#renderColumns(this.#list) : nothing}
      <div class="order">
        <div class="head" aria-hidden="true"><span class="label">${t('orderSku')}</span><span class="label">${t('orderQuantity')}</span></div>
        <ol role="list" @paste=${this.#onPaste} @keydown=${this.#onKey}>${repeat(
          this.#rows,
          (row) => row,
          (row, index) => this.#renderRow(row, verdicts[index]!, index, shop),
        )}</ol>
        ${this.#renderFooter(verdicts, t)}${this.#renderSaver(verdicts, shop)}
      </div>
      <div role="status" part="message">${this.#renderResult(t)}</div>
      <div class="import">
        <label class="label" for="list">${t('pasteLabel')}</label>
        <textarea id="list" class="input" rows="3" spellcheck="false" placeholder="2 x A-100" aria-describedby="import-error"></textarea>
        <div class="tools">
          ${button(t('readList'), { look: 'outline', onPress: () => this.#onReadList() })}
          <label class="button outline file"><span>${t('chooseFile')}</span><input type="file" accept=${FILE_TYPES} aria-describedby="import-error" @change=${this.#onFile} /></label>
          <span class="muted" role="status">${this.#reads.size ? t('readingList') : nothing}</span>
        </div>
        <div id="import-error" role="alert" part="message">${this.#importError ? html`<p class="error">${t(this.#importError, { count: MAX_ROWS })}</p>` : nothing}</div>
      </div>
      <slot></slot>`;
  }

  protected override updated(): void {
    this.#selectSuggestedQuantity();
    const { shop } = this.#feature;
    if (this.#phase !== 'waiting' || !shop) return;
    const verdicts = this.#rows.map((row) => row.judge(shop).kind);
    if (!verdicts.includes('checking')) void this.#send(this.#rows.filter((_, index) => verdicts[index] === 'good'));
  }

  /** The minimum may arrive just as the shopper starts to type, and their 3 must not make it 13. */
  #selectSuggestedQuantity(): void {
    const fields = [...this.renderRoot.querySelectorAll<HTMLInputElement>('.quantity')];
    const index = fields.indexOf(this.shadowRoot!.activeElement as HTMLInputElement);
    if (this.#rows[index]?.quantityText === undefined) fields[index]?.select();
  }

  /** What one customer typed is not for the next to see. What a visitor typed stays when they sign in. */
  #forgetLastCustomer(): void {
    const session = this.#basket.store?.session;
    if (this.#epoch !== undefined && this.#epoch !== session?.epoch) {
      this.#rows = [];
      this.#result = this.#list = undefined;
      this.#reads.clear();
    }
    this.#epoch = session?.status === 'signed-in' ? session.epoch : undefined;
  }

  #renderColumns(list: ImportedList): unknown {
    const t = translator(columnsTexts, this.#feature.language);
    const isLocked = this.#phase !== 'idle';
    const { sheet, reading, rows, isIncomplete } = list;
    return guard([list, sheet, JSON.stringify(reading), rows, isIncomplete, isLocked, t('skuColumn')], () =>
      renderColumns({
        list,
        t,
        isLocked,
        changed: () => this.#withdraw(list),
        confirm: () => this.#confirm(list),
        discard: () => this.#discard(list),
      }),
    );
  }

  #renderRow(row: OrderRow, verdict: Verdict, index: number, shop: Shop): unknown {
    const isLocked = this.#phase !== 'idle';
    const type = (field: 'sku' | 'quantity', text: string): void => {
      row.type(field, text);
      clearTimeout(this.#typingTimer);
      this.#typingTimer = setTimeout(this.#lookUp, TYPING_PAUSE_MS);
      this.requestUpdate();
    };
    const view = {
      row,
      verdict,
      number: index + 1,
      language: shop.language,
      isLocked,
      type,
      lookUp: this.#lookUp,
      remove: () => void this.#remove(row),
    };
    return guard(
      [
        JSON.stringify(verdict),
        index,
        shop,
        isLocked,
        row.skuText,
        row.quantityText,
        translator(quickOrderTexts, shop.language)('orderSku'),
      ],
      () => renderRow(view),
    );
  }

  #renderFooter(verdicts: Verdict[], t: T): TemplateResult {
    const { language } = this.#feature;
    const count = (kind: Verdict['kind']): number => verdicts.filter((verdict) => verdict.kind === kind).length;
    const amounts = this.#rows.filter((_, index) => verdicts[index]!.kind === 'good').map((row) => row.amount);
    const total = !count('checking') && totalOf(amounts);
    const tally = [
      count('good') && t('rowsReady', { count: count('good') }),
      count('problem') && t('rowsToFix', { count: count('problem') }),
    ]
      .filter(Boolean)
      .join(', ');
    const mayRetry = this.#rows.some(
      ({ context, refusal }) => refusal ?? context?.errors.some(({ transient }) => transient),
    );
    const isOff = !count('good') && !count('checking');
    return html`<div class="footer">
      <span class="muted" role="status">${count('checking') ? t('checkingRows') : tally}</span>
      ${mayRetry ? button(t('checkAgain'), { look: 'link', onPress: () => this.#retry() }) : nothing}
      ${total ? figure(formatMoney(total, language), 'total') : nothing}
      <button type="button" class="button ${isOff ? 'off' : ''}" part="button" aria-disabled=${isOff || this.#phase !== 'idle'} @click=${isOff ? undefined : this.#onAdd}><span>${t(this.#phase === 'idle' ? 'orderAdd' : 'orderAdding')}</span></button>
    </div>`;
  }

  #renderSaver(verdicts: Verdict[], shop: Shop): unknown {
    if (!shop.hasFeature('orderTemplates') || this.#basket.store?.session.customer?.isBusiness === false)
      return nothing;
    const isChecking = verdicts.some(({ kind }) => kind === 'checking');
    const good = isChecking ? [] : this.#rows.filter((_, index) => verdicts[index]!.kind === 'good');
    const items = good.map(({ context }) => ({ sku: context!.sku, quantity: context!.quantity }));
    return html`<div class="saver">${this.#saver.render(items, shop.language)}</div>`;
  }

  #renderResult(t: T): unknown {
    const { added = [], notices = [], failure } = this.#result ?? {};
    return [
      added.length ? html`<p>${t('orderAdded', { count: added.length })}</p>` : nothing,
      failure ? html`<p class="error">${t(failure)}</p>` : nothing,
      notices.map((text) => html`<p class="muted">${text}</p>`),
    ];
  }

  readonly #lookUp = (): void => {
    for (const row of this.#rows) row.lookUp();
    this.requestUpdate();
  };

  #retry(): void {
    for (const row of this.#rows) {
      row.refusal = undefined;
      row.context?.retry();
    }
    this.renderRoot.querySelector<HTMLElement>('[part=button]')!.focus();
    this.requestUpdate();
  }

  async #remove(row: OrderRow): Promise<void> {
    const index = this.#rows.indexOf(row);
    this.#rows.splice(index, 1);
    this.requestUpdate();
    await this.updateComplete;
    this.renderRoot.querySelectorAll<HTMLElement>('.sku')[index]?.focus();
  }

  /** Rows that are still being checked are waited for. */
  #onAdd(): void {
    if (this.#phase !== 'idle') return;
    [this.#phase, this.#result] = ['waiting', undefined];
    this.#lookUp();
  }

  async #send(rows: OrderRow[]): Promise<void> {
    this.#phase = 'sending';
    const result = await sendOrder(
      this.#basket.store!,
      rows,
      this,
      translator(quickOrderTexts, this.#feature.language)('rowRefused'),
    );
    this.#rows = this.#rows.filter((row) => !result.added.includes(row));
    // Read anew, the list would offer again what is in the basket now.
    if (this.#list?.rows?.some((row) => result.added.includes(row))) this.#list = undefined;
    [this.#phase, this.#result] = ['idle', result];
    this.requestUpdate();
  }

  /** Enter goes on to the next field, as in a spreadsheet. */
  async #onKey(event: KeyboardEvent): Promise<void> {
    const { key, isComposing, target } = event;
    if (key !== 'Enter' || isComposing || !(target instanceof HTMLInputElement)) return;
    await this.updateComplete;
    const fields = [...this.renderRoot.querySelectorAll<HTMLInputElement>('ol input')];
    const next = fields[fields.indexOf(target) + 1];
    next?.focus();
    next?.select();
  }

  /** Several cells pasted into one field are a list, and so is "2 x A-100". */
  #onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!/[\t\n;]|^\d+ ?[x×] \S|\S [x×] ?\d+$/.test(text.trim())) return;
    event.preventDefault();
    void this.#import(text);
  }

  async #onReadList(): Promise<void> {
    const field = this.renderRoot.querySelector('textarea')!;
    const text = field.value;
    if ((await this.#import(text)) && field.value === text) field.value = '';
  }

  async #onFile({ target }: Event): Promise<void> {
    const input = target as HTMLInputElement;
    const [file] = input.files!;
    if (file) await this.#import(file);
    // So that the same file can be chosen again, once it is mended.
    if (input.files![0] === file) input.value = '';
  }

  /** Adds to the rows that are there, or asks how to read the list. Resolves to whether it could be read. */
  async #import(source: string | File): Promise<boolean> {
    const reads = this.#reads;
    // A second press on the same text.
    if (reads.has(source)) return false;
    const knows = knowsOf(this.#feature.shop!);
    const read = (typeof source === 'string' ? readOrderText(source, knows) : readOrderFile(source, knows)).catch(
      (error: unknown) => (error instanceof OrderFileError ? error : new OrderFileError('fileIsNoText')),
    );
    // Lists are taken in the order in which they were given.
    const inTurn = Promise.all(reads.values()).then(() => read);
    reads.set(source, inTurn);
    this.#importError = undefined;
    this.requestUpdate();
    const outcome = await inTurn;
    this.requestUpdate();
    // It is no longer there if its customer has left.
    if (!reads.delete(source)) return false;
    if (outcome instanceof OrderFileError) {
      if (outcome.key === 'workbookReaderMissing') report(toIcmError(outcome.cause), this);
      this.#importError = outcome.key;
      return false;
    }
    const list = new ImportedList(outcome, typeof source === 'string' ? undefined : source.name);
    if (!this.#take(list)) return false;
    this.#list = list;
    await focusAfterUpdate(this, '.summary');
    return true;
  }

  /** Makes rows of a list whose reading is settled. Returns false if they do not fit. */
  #take(list: ImportedList): boolean {
    const entries = list.outcome?.entries;
    if (!entries) return true;
    const kept = this.#rows.filter((row) => !row.isBlank);
    if (kept.length + entries.length > MAX_ROWS) {
      this.#importError = 'tooManyRows';
      return false;
    }
    list.rows = entries.map((entry) => new OrderRow(this.#updateSoon, entry));
    [this.#rows, this.#result, this.#importError] = [[...kept, ...list.rows], undefined, undefined];
    // A press that is still waiting was not meant for rows that the shopper has yet to see.
    if (this.#phase === 'waiting') this.#phase = 'idle';
    return true;
  }

  /** The rows always match the columns that are shown, so they go as soon as those change. */
  #withdraw(list: ImportedList): void {
    const withdrawn = new Set(list.rows);
    this.#rows = this.#rows.filter((row) => !withdrawn.has(row));
    [list.rows, list.isIncomplete] = [undefined, false];
    this.requestUpdate();
  }

  #confirm(list: ImportedList): void {
    list.isIncomplete = !list.outcome;
    const fits = this.#take(list);
    this.requestUpdate();
    void focusAfterUpdate(this, !fits ? 'textarea' : list.rows ? '.summary' : 'select[aria-invalid=true]');
  }

  #discard(list: ImportedList): void {
    this.#withdraw(list);
    this.#list = undefined;
    void focusAfterUpdate(this, '.sku');
  }
}
