import {
  checkQuantity,
  limit,
  type ProductSummary,
  type QuantityRules,
  type Quote,
  type QuoteLine,
  type Quotes,
} from '@icm-elements/core';
import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { button } from '../../../ui/button.js';
import { type FieldOptions, textField } from '../../../ui/field.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { explainQuantityError, Stepper } from '../../../ui/stepper.js';
import { textArea } from '../../../ui/text-area.js';
import { quotesTexts } from './quotes.texts.js';

/** The basket's limit for a line does not hold here: large quantities are what quotes are for. */
const MAX_QUANTITY = 999_999;
const MAX_NAME_LENGTH = 256;
const MAX_NOTE_LENGTH = 4000;

type TextName = 'name' | 'note';

/** The buyer's edits of one request. Each stays as typed until ICM has it. */
export class RequestEditor {
  readonly #host: ReactiveElement;
  readonly #store: Quotes;
  readonly #id: string;
  readonly #onSaved: (error?: unknown) => void;
  readonly #texts = new Map<TextName, string>();
  /** By line, where 0 removes it. */
  readonly #quantities = new Map<string, { value: number; rules?: QuantityRules }>();
  readonly #steppers = new Map<string, Stepper>();
  readonly #inTurn = limit(1);
  #isEnded = false;

  /** @param onSaved Hears of each save that had something to send. */
  constructor(host: ReactiveElement, store: Quotes, id: string, onSaved: (error?: unknown) => void) {
    this.#host = host;
    this.#store = store;
    this.#id = id;
    this.#onSaved = onSaved;
  }

  /** Whether the prices on screen may be those of other quantities. */
  get hasUnsavedQuantities(): boolean {
    return this.#quantities.size > 0;
  }

  /** The lines whose typed quantity breaks a rule. */
  get faultyLines(): string[] {
    return [...this.#quantities].flatMap(([id, { value, rules }]) => (rules && checkQuantity(value, rules) ? id : []));
  }

  /** For a change of visitor: what still waits is not sent. */
  end(): void {
    this.#isEnded = true;
  }

  /** Sends all that is typed and valid, and resolves to whether that has arrived. */
  readonly save = (): Promise<boolean> =>
    this.#inTurn(async () => {
      try {
        if (await this.#send()) this.#onSaved();
        return !this.#isEnded;
      } catch (error) {
        this.#onSaved(error);
        return false;
      }
    });

  /** Drops what was typed for lines that have gone, such as in another tab. */
  keepTo({ lines }: Quote): void {
    for (const id of this.#quantities.keys()) if (lines.every((line) => line.id !== id)) this.#quantities.delete(id);
  }

  renderFields(request: Quote, language: string): TemplateResult {
    const t = translator(quotesTexts, language);
    const bound = (name: TextName): Omit<FieldOptions, 'label'> => ({
      id: name,
      value: this.#texts.get(name) ?? request[name],
      messageId: 'outcome',
      onInput: (text) => this.#texts.set(name, text),
      onChange: this.save,
    });
    return html`<div class="fields">
      ${textField({ ...bound('name'), label: t('quoteName'), maxLength: MAX_NAME_LENGTH })}
      ${textArea({ ...bound('note'), label: t('quoteNote'), maxLength: MAX_NOTE_LENGTH })}
    </div>`;
  }

  renderLine(
    { id, sku, quantity, unit }: QuoteLine,
    product: ProductSummary | undefined,
    language: string,
  ): TemplateResult {
    const label = translator(quotesTexts, language)('quoteRemoveLine');
    const productName = product?.name ?? sku;
    const rules = {
      min: product?.minOrderQuantity ?? 1,
      max: product?.maxOrderQuantity ?? MAX_QUANTITY,
      step: product?.stepQuantity ?? 1,
    };
    const draft = this.#quantities.get(id);
    const fault = draft?.rules && checkQuantity(draft.value, draft.rules);
    const type = (value: number): void => {
      this.#quantities.set(id, { value, rules });
      this.#host.requestUpdate();
    };
    const remove = async ({ detail }: MouseEvent): Promise<void> => {
      // The second click of a double click would hit the line that moved up.
      if (detail > 1) return;
      this.#quantities.set(id, { value: 0 });
      if (await this.save()) return focusAfterUpdate(this.#host, '.heading', { preventScroll: true });
      // The line is still on screen, so a later save must not remove it.
      this.#quantities.delete(id);
      this.#host.requestUpdate();
    };
    if (!this.#steppers.has(id)) this.#steppers.set(id, new Stepper());
    const stepper = this.#steppers.get(id)!.render({
      value: draft?.rules ? draft.value : quantity,
      rules,
      language,
      productName,
      unit,
      isInvalid: Boolean(fault),
      onInput: type,
      onCommit: (value) => (type(value), void this.save()),
    });
    return html`<div class="line-more">
      ${stepper} ${button(label, { look: 'link', part: 'remove', name: `${label}: ${productName}`, onPress: remove })}
      ${fault ? html`<span id=${this.faultyLines[0] === id ? 'message' : nothing} class="message error" role="alert">${explainQuantityError(fault, rules, language)}</span>` : nothing}
    </div>`;
  }

  /** Resolves to whether there was anything to send. */
  async #send(): Promise<boolean> {
    const texts = [...this.#texts];
    const quantities = [...this.#quantities].filter(([id]) => !this.faultyLines.includes(id));
    if (texts.length && !this.#isEnded) await this.#store.describe(this.#id, Object.fromEntries(texts));
    for (const [name, text] of texts) if (this.#texts.get(name) === text) this.#texts.delete(name);
    for (const [id, draft] of quantities) {
      if (!this.#isEnded) await this.#store.setQuantity(this.#id, id, draft.value);
      if (this.#quantities.get(id) === draft) this.#quantities.delete(id);
    }
    return texts.length + quantities.length > 0;
  }
}
