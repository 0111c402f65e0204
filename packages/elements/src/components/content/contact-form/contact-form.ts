import {
  type ContactMessage,
  type ContactOutcome,
  isEmailAddress,
  listContactSubjects,
  messagesOf,
  readOwnPhone,
  sendContactMessage,
  type Shop,
  toIcmError,
} from '@icm-elements/core';
import { html, isServer, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { FeatureController } from '../../../base/controllers/feature-controller.js';
import { SessionController } from '../../../base/controllers/session-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import { translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import type { CaptchaHook } from '../../../runtime/settings/config.js';
import { button } from '../../../ui/button.js';
import { type FieldOptions, textField } from '../../../ui/field.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { Form, type FormResult } from '../../../ui/form.js';
import { notice } from '../../../ui/notice.js';
import { Requests } from '../../../ui/requests.js';
import { selectField } from '../../../ui/select-field.js';
import { selectStyles } from '../../../ui/select.styles.js';
import { CHECK } from '../../../ui/icons.js';
import { skeleton } from '../../../ui/templates.js';
import { textArea } from '../../../ui/text-area.js';
import { detailsStyles } from '../../account/shared/details.styles.js';
import { solveCaptcha } from '../../account/shared/solve-captcha.js';
import { styles } from './contact-form.styles.js';
import { contactFormTexts } from './contact-form.texts.js';

type Field = keyof ContactMessage;
type Result = ContactOutcome & FormResult;

const LABELS = {
  name: 'contactName',
  email: 'contactEmail',
  phone: 'contactPhone',
  order: 'contactOrder',
  subject: 'contactSubject',
  comment: 'contactComment',
} as const;

const FAILURES = {
  'captcha-failed': 'contactCaptchaFailed',
  refused: 'contactRefused',
  failed: 'contactFailed',
  'in-doubt': 'contactInDoubt',
} as const;

/** A quick failure frees the button before the second click of a double click, which would send again. */
const ignoreSecondClick = (event: MouseEvent): unknown => event.detail > 1 && event.preventDefault();

/**
 * Sends a message to the shop, under one of ICM's subjects. A customer's name, e-mail address and phone number are filled
 * in. Needs the `contactUs` [toggle](../guides/features.md#contact-form).
 *
 * @tag icm-contact-form
 * @block
 * @slot sent - Replaces the thanks.
 * @fires icm-error - ICM refused or did not answer, or a captcha is needed and there is no hook.
 * @csspart form - The form.
 * @csspart label - A field's label.
 * @csspart input - A field.
 * @csspart submit - The button that sends.
 * @csspart message - Why it was not sent.
 * @csspart notice - The thanks.
 * @cssstate busy - The message is on its way.
 * @cssstate sent - ICM has taken it.
 * @cssstate in-doubt - ICM's answer was lost.
 * @example
 * <icm-contact-form></icm-contact-form>
 */
export class IcmContactForm extends IcmElement {
  static override styles = [detailsStyles, selectStyles, styles];

  /** Fills in the order number. */
  @property() order?: string;

  /** Gives the token where the shop wants a captcha. `icmElementsConfig.captcha` does the same for all. */
  @property({ attribute: false }) captcha?: CaptchaHook;

  readonly #feature = new FeatureController(this, 'contactUs');
  readonly #session = new SessionController(this);
  readonly #subjects = new Requests(this);
  readonly #phone = new Requests(this);
  readonly #form = new Form<Result>(this);
  #typed: Partial<ContactMessage> = {};
  /** The customer who was signed in at the last render. */
  #writer?: string;

  protected override willUpdate(): void {
    if (!this.#feature.shop || this.#session.status === 'loading') return;
    const { customer } = this.#session;
    const writer = customer && `${customer.customerNo} ${customer.email}`;
    // What a customer typed is not for the next visitor. What a visitor typed outlasts their sign-in.
    if (this.#writer && this.#writer !== writer) {
      this.#typed = {};
      this.#form.result = undefined;
    }
    this.#writer = writer;
  }

  protected override render(): unknown {
    const { shop } = this.#feature;
    const { result, isBusy } = this.#form;
    this.setStates(isBusy && 'busy', result?.isDone && 'sent', result?.result === 'in-doubt' && 'in-doubt');
    if (!shop) return nothing;
    // Before the script has run, a form would post the message to the page.
    if (isServer) return skeleton;
    if (result?.isDone) return this.#renderThanks();
    return html`${keyed(this.#writer, this.#renderForm(shop))}${this.#form.message(this.#explain(), 'alert')}`;
  }

  #renderForm(shop: Shop): TemplateResult {
    const t = translator(contactFormTexts, shop.language);
    const { result } = this.#form;
    const known = { ...this.#customersDetails(shop), order: this.order, ...this.#typed };
    const field = (name: Field, more?: Partial<FieldOptions>): FieldOptions => ({
      id: name,
      name,
      label: t(LABELS[name]),
      messageId: 'status',
      isRequired: name !== 'order',
      isInvalid: result?.field === name,
      initial: known[name],
      onInput: (text) => (this.#typed[name] = text),
      ...more,
    });
    const label = t(result?.result === 'in-doubt' ? 'contactSendAgain' : 'contactSend');
    const content = html`<div class="fields">
        <div class="pair">
          ${textField(field('name', { autocomplete: 'name' }))}
          ${textField(field('email', { type: 'email', autocomplete: 'email', letters: 'none' }))}
        </div>
        <div class="pair">
          ${textField(field('phone', { type: 'tel', autocomplete: 'tel' }))} ${textField(field('order'))}
        </div>
        ${this.#renderSubject(shop, field('subject'))} ${textArea(field('comment'))}
      </div>
      <div class="buttons" @click=${ignoreSecondClick}>${this.#form.submitButton(label, { part: 'button submit' })}</div>`;
    return this.#form.render(content, (values) => this.#send(shop, values as unknown as ContactMessage));
  }

  /** Without ICM's subjects, the shopper words their own. */
  #renderSubject({ anonymous, language }: Shop, options: FieldOptions): TemplateResult {
    const { status, value = [] } = this.#subjects.get(anonymous, '', () => listContactSubjects(anonymous));
    const isOwn = options.initial && !value.includes(options.initial);
    if (isOwn || (status !== 'loading' && !value.length)) return textField(options);
    return selectField(
      { ...options, placeholder: translator(contactFormTexts, language)('contactChoose') },
      value.map((subject) => ({ value: subject, label: subject })),
    );
  }

  #customersDetails(shop: Shop): Partial<ContactMessage> {
    const { customer, page } = this.#session;
    if (!customer) return {};
    return {
      name: [customer.firstName, customer.lastName].filter(Boolean).join(' '),
      email: customer.email,
      phone: this.#phone.get(shop, this.#writer ?? '', () => readOwnPhone(page!.session)).value,
    };
  }

  #renderThanks(): TemplateResult {
    const t = translator(contactFormTexts, this.#feature.language);
    const onPress = (): void => {
      this.#form.result = undefined;
      this.requestUpdate();
      void focusAfterUpdate(this, '#subject');
    };
    return notice({
      symbol: CHECK,
      title: t('contactSent'),
      hint: this.#typed.email && t('contactReplyTo', { email: this.#typed.email }),
      slot: 'sent',
      role: 'status',
      more: button(t('contactAnother'), { look: 'outline', onPress }),
    });
  }

  #explain(): string | undefined {
    const t = translator(contactFormTexts, this.#feature.language);
    const { result, field, error } = this.#form.result ?? {};
    if (!result || result === 'sent') return undefined;
    const icmsWords = result === 'refused' && messagesOf(error?.feedback ?? []).join(' ');
    return icmsWords || (field ? t('contactCheckField', { field: t(LABELS[field]) }) : t(FAILURES[result]));
  }

  async #send(shop: Shop, message: ContactMessage): Promise<Result> {
    // The browser lets blanks pass, and an address without a domain's ending.
    const blank = (['name', 'phone', 'subject', 'comment'] as const).find((name) => !message[name].trim());
    if (blank || !isEmailAddress(message.email)) return { result: 'refused', field: blank ?? 'email' };
    const writer = this.#writer;
    const outcome = await solveCaptcha(shop, 'contactUs', this.captcha)
      .then<ContactOutcome>((captcha) =>
        captcha === false ? { result: 'captcha-failed' } : sendContactMessage(shop, message, captcha),
      )
      .catch((thrown: unknown): ContactOutcome => ({ result: 'failed', error: toIcmError(thrown) }));
    if (outcome.error) report(outcome.error, this);
    if (outcome.result !== 'sent') return outcome;
    const { name, email, phone } = message;
    if (writer === this.#writer) this.#typed = { name, email, phone };
    return { ...outcome, isDone: true, focus: '.notice' };
  }
}
