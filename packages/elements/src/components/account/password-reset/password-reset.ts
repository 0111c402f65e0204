import { type Reminder, requestPasswordMail, resetPassword, type Shop } from '@icm-elements/core';
import { html, isServer, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { FeatureController } from '../../../base/controllers/feature-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import { report } from '../../../runtime/report.js';
import type { CaptchaHook } from '../../../runtime/settings/config.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { skeleton } from '../../../ui/templates.js';
import {
  type AccountField,
  AccountForm,
  accountFormStyles,
  type AccountResult,
  PASSWORD_FIELDS,
  PASSWORD_RESULTS,
} from '../shared/account-form.js';
import { forgetMailLink, type MailLink, takeMailLink } from '../shared/mail-link.js';
import { solveCaptcha } from '../shared/solve-captcha.js';
import { passwordResetTexts } from './password-reset.texts.js';

type Field = AccountField<typeof passwordResetTexts>;
type Result = AccountResult<typeof passwordResetTexts>;

const EMAIL: Field = { name: 'email', label: 'emailAddress', type: 'email', autocomplete: 'email' };
const QUESTION: Field[] = [
  { name: 'firstName', label: 'firstName', autocomplete: 'given-name' },
  { name: 'lastName', label: 'lastName', autocomplete: 'family-name' },
  { name: 'answer', label: 'securityAnswer', autocomplete: 'off' },
];

const RESULTS = {
  ...PASSWORD_RESULTS,
  sent: { key: 'mailSent', isDone: true },
  'captcha-failed': { key: 'captchaFailed' },
  'needs-answer': { key: 'answerNeeded', field: 'firstName' },
  done: { key: 'passwordSet', isDone: true },
  'link-expired': { key: 'resetLinkExpired', field: 'email' },
  'link-invalid': { key: 'resetLinkInvalid', field: 'email' },
  'not-stored': { key: 'passwordNotStored' },
  'not-accepted': { key: 'passwordOrLinkRefused', field: 'password' },
} satisfies Record<string, Result>;

/**
 * Asks for the mail that resets a forgotten password. On the page that the mail links to, it sets the new one. What it says
 * never reveals whether an account exists. See [self-service](../guides/self-service.md).
 *
 * @tag icm-password-reset
 * @block
 * @slot done - Shown once the password is set, such as a link to the sign-in page.
 * @fires icm-error - ICM did not answer, or a captcha is needed and there is no hook.
 * @csspart form - The form.
 * @csspart label - A field's label.
 * @csspart input - A field.
 * @csspart button - The submit button.
 * @csspart message - What became of it.
 * @cssstate request - It asks for the mail.
 * @cssstate reset - It asks for the new password.
 * @cssstate done - The password is set.
 * @cssstate busy - ICM is being asked.
 * @example
 * <icm-password-reset></icm-password-reset>
 */
export class IcmPasswordReset extends IcmElement {
  static override styles = [baseStyles, controlStyles, fieldStyles, accountFormStyles];

  /** Also asks for the name and the answer to the security question, for a shop that has one. */
  @property({ type: Boolean, attribute: 'with-security-question' }) withSecurityQuestion = false;

  /** Gives the token where the shop wants a captcha. `icmElementsConfig.captcha` does the same for all. */
  @property({ attribute: false }) captcha?: CaptchaHook;

  readonly #shop = new FeatureController(this);
  readonly #form = new AccountForm(this, 'form', passwordResetTexts);
  #needsAnswer = false;

  protected override render(): TemplateResult {
    // Only the browser sees the link.
    if (isServer) return html`${skeleton}<slot></slot>`;
    const { shop, language } = this.#shop;
    const link = this.#soundLink();
    const step = link ? 'reset' : this.#form.result?.key === 'passwordSet' ? 'done' : 'request';
    this.setStates(step, this.#form.isBusy && 'busy');
    const fields = this.withSecurityQuestion || this.#needsAnswer ? [EMAIL, ...QUESTION] : [EMAIL];
    const forms = {
      reset: () =>
        this.#form.renderFields(language, PASSWORD_FIELDS, 'setPassword', (values) =>
          this.#reset(shop!, link!, values),
        ),
      request: () => this.#form.renderFields(language, fields, 'sendLink', (values) => this.#request(shop!, values)),
      done: () => nothing,
    };
    return html`${shop ? keyed(step, forms[step]()) : nothing}${this.#form.renderStatus(language)}<slot name="done" ?hidden=${step !== 'done'}></slot><slot></slot>`;
  }

  /** A link that a mail program has cut short is not worth typing a password for. */
  #soundLink(): MailLink | undefined {
    const link = takeMailLink('uid');
    if (!link || (link.id && link.hash)) return link;
    forgetMailLink('uid');
    this.#form.result = RESULTS['link-invalid'];
    return undefined;
  }

  async #request(shop: Shop, values: Record<string, string>): Promise<Result> {
    const captcha = await solveCaptcha(shop, 'forgotPassword', this.captcha);
    if (captcha === false) return RESULTS['captcha-failed'];
    const { result, withheld } = await requestPasswordMail(shop, values as unknown as Reminder, captcha);
    if (withheld) report(withheld, this);
    this.#needsAnswer ||= result === 'needs-answer';
    return RESULTS[result];
  }

  async #reset(shop: Shop, { id, hash }: MailLink, { password = '', repeat }: Record<string, string>): Promise<Result> {
    if (password !== repeat) return RESULTS.mismatch;
    const result = await resetPassword(shop, { userId: id, code: hash }, password);
    if (result === 'done' || result.startsWith('link-')) forgetMailLink('uid');
    return RESULTS[result];
  }
}
