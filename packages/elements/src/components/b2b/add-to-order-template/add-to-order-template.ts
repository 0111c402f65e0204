import type { BasketItem, IcmError, OrderTemplate, OrderTemplates } from '@icm-elements/core';
import { css, html, nothing, type TemplateResult } from 'lit';
import { property } from '../../../base/property.js';
import { type Translate, translator } from '../../../runtime/language/translate.js';
import { button } from '../../../ui/button.js';
import { choices, choicesStyles } from '../../../ui/choices.js';
import { textField } from '../../../ui/field.js';
import { formStyles } from '../../../ui/form.styles.js';
import { selectField } from '../../../ui/select-field.js';
import { selectStyles } from '../../../ui/select.styles.js';
import type { ButtonLook, Wish } from '../../account/shared/customer-button.js';
import { ItemsButton } from '../../account/shared/items-button.js';
import { TITLE_RULES } from '../../account/shared/title-form.js';
import { explainTemplateFailure, ORDER_TEMPLATES } from '../shared/order-templates.js';
import { templateTexts } from '../shared/template.texts.js';
import { addToOrderTemplateTexts } from './add-to-order-template.texts.js';

const LIST_PLUS = 'M4 6h16M4 12h9M4 18h7M18 14v7M14.5 17.5h7';
const NEW = '';
/** More would push the button off a phone's screen. */
const MOST_RADIOS = 5;

/**
 * Saves a product with its quantity, or the whole basket, to one of a business user's order templates. It asks which, or
 * for the name of a new one. The quantity is added to what the template has. A visitor signs in first, and is then asked.
 * It needs the [feature](../guides/features.md) `orderTemplates`, follows the display property `addToOrderTemplate`, and
 * shows nothing to a private customer.
 *
 * @tag icm-add-to-order-template
 * @fires icm-error - ICM refused, or did not answer.
 * @csspart button - The button.
 * @csspart label - The text on it.
 * @csspart dialog - The `<dialog>` for signing in or choosing a template.
 * @csspart title - The dialog's heading.
 * @csspart close - Its close button.
 * @csspart choice - One template in it.
 * @csspart input - The field for a new one's name.
 * @csspart submit - The button that saves.
 * @csspart message - Says where it was saved, or why it was not.
 * @cssstate busy - ICM is being asked.
 * @cssstate empty - It shows nothing.
 * @example
 * <icm-add-to-order-template sku="A-100"></icm-add-to-order-template>
 * <icm-add-to-order-template scope="basket"></icm-add-to-order-template>
 */
export class IcmAddToOrderTemplate extends ItemsButton<OrderTemplates> {
  static override styles = [
    ItemsButton.styles,
    selectStyles,
    formStyles,
    choicesStyles,
    css`
      form {
        gap: 1em;
      }
    `,
  ];

  /** Products to save in place of the context's or the basket's, each with `sku` and `quantity`. */
  @property({ attribute: false }) items?: BasketItem[];

  constructor() {
    super(ORDER_TEMPLATES, 'addToOrderTemplate');
  }

  protected override get look(): ButtonLook {
    return { label: this.#t(this.isForBasket ? 'basketToTemplate' : 'addToTemplate'), symbol: LIST_PLUS };
  }

  protected override get isForBasket(): boolean {
    return Boolean(this.items) || super.isForBasket;
  }

  protected override get hasItems(): boolean {
    return this.items ? this.items.length > 0 : super.hasItems;
  }

  protected override get kind(): string {
    return this.items ? `${super.kind} items` : super.kind;
  }

  protected override itemsOf(wish: Wish): Promise<BasketItem[]> {
    return this.items ? this.withParts(this.items) : super.itemsOf(wish);
  }

  protected override explain(error: IcmError): string {
    return explainTemplateFailure(error, this.customer.language);
  }

  protected override async act(wish: Wish): Promise<void> {
    const templates = this.customer.value!;
    // A basket mostly becomes a template of its own, and a product joins one.
    const answer = { id: (wish.sku && templates[0]?.id) || NEW, title: '', templates };
    await this.ask(this.label || this.look.label, () => this.#renderQuestion(wish, answer));
    const form = this.dialog.querySelector('form');
    (form?.querySelector<HTMLElement>('#title') ?? form?.querySelector<HTMLElement>('select, input:checked'))?.focus();
  }

  get #t(): Translate<typeof addToOrderTemplateTexts | typeof templateTexts> {
    return translator([addToOrderTemplateTexts, templateTexts], this.customer.language);
  }

  #renderQuestion(wish: Wish, answer: { id: string; title: string; templates: OrderTemplate[] }): TemplateResult {
    const t = this.#t;
    // They stay in view through a failed read.
    const templates = (answer.templates = this.customer.value ?? answer.templates);
    const chosen = templates.find(({ id }) => id === answer.id);
    const onChoose = (id: string): void => {
      answer.id = id;
      this.requestUpdate();
    };
    const onSubmit = (event: SubmitEvent): void => {
      event.preventDefault();
      void this.#save(wish, chosen?.title ?? answer.title.trim(), chosen?.id);
    };
    const name = textField({
      ...TITLE_RULES,
      id: 'title',
      label: t('templateName'),
      value: answer.title,
      onInput: (text) => (answer.title = text),
    });
    return html`<form class="fields" @submit=${onSubmit}>
      ${templates.length ? this.#renderChoices(templates, chosen?.id ?? NEW, onChoose) : nothing}
      ${chosen ? nothing : name}
      ${button(t('saveTemplate'), { part: 'submit', isBusy: this.customer.isBusy })}
    </form>`;
  }

  #renderChoices(templates: OrderTemplate[], chosen: string, onChoose: (id: string) => void): TemplateResult {
    const t = this.#t;
    const all = [
      ...templates.map(({ id, title, items, isUnread }) => ({
        key: id,
        label: title,
        detail: isUnread ? undefined : t('templateSize', { count: items.length }),
      })),
      { key: NEW, label: t('newTemplate') },
    ];
    if (templates.length <= MOST_RADIOS)
      return html`<span id="which" hidden>${t('whichTemplate')}</span>${choices(all, { name: 'template', labelledBy: 'which', chosen, onChoose })}`;
    return selectField(
      { id: 'template', label: t('whichTemplate'), value: chosen, onChange: onChoose },
      all.map(({ key, label }) => ({ value: key, label })),
    );
  }

  #save(wish: Wish, name: string, id?: string): Promise<boolean> {
    const { shop } = this.customer;
    return this.perform(async (store) => {
      const items = await this.itemsOf(wish);
      // The next customer's templates must not get them.
      if (!items.length || shop !== this.customer.shop) return { text: this.#t('nothingForTemplate'), isError: true };
      const missed = await store.add(items, id ? { id } : { title: name });
      if (!missed.length) return this.#t('savedToTemplate', { name });
      return { text: this.#t('savedToTemplateBut', { name, skus: missed.join(', ') }), isError: true };
    });
  }
}
