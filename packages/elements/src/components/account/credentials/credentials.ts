import { changeLogin, changePassword, type Session } from '@icm-elements/core';
import { css, html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { SessionController } from '../../../base/controllers/session-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { translator } from '../../../runtime/language/translate.js';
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
import { selfServiceTexts } from '../shared/self-service.texts.js';
import { credentialsTexts } from './credentials.texts.js';

type Field = AccountField<typeof credentialsTexts>;
type Result = AccountResult<typeof credentialsTexts>;

const CURRENT: Field = {
  name: 'current',
  label: 'currentPassword',
  type: 'password',
  autocomplete: 'current-password',
};
const LOGIN: Field = { name: 'login', label: 'newLogin', autocomplete: 'username' };

const RESULTS = {
  ...PASSWORD_RESULTS,
  done: { key: 'passwordChanged', isDone: true },
  'wrong-password': { key: 'wrongPassword', field: 'current' },
  'not-accepted': { key: 'passwordRefused', field: 'current' },
} satisfies Record<string, Result>;

/**
 * Lets a signed-in customer change their password and their login. See [self-service](../guides/self-service.md).
 *
 * @tag icm-credentials
 * @block
 * @slot signed-out - Replaces the text shown while nobody is signed in.
 * @fires icm-error - ICM did not answer.
 * @csspart form - Each of the two forms.
 * @csspart label - A field's label.
 * @csspart input - A field.
 * @csspart button - A submit button.
 * @csspart message - What became of a change.
 * @cssstate loading - It is not known yet who is here.
 * @cssstate anonymous - Nobody is signed in.
 * @cssstate signed-in - A customer is.
 * @example
 * <icm-credentials></icm-credentials>
 */
export class IcmCredentials extends IcmElement {
  static override styles = [
    baseStyles,
    controlStyles,
    fieldStyles,
    accountFormStyles,
    css`[role='status'] + form { margin-top: 1.5em; padding-top: 1.5em; border-top: 1px solid var(--_line); }`,
  ];

  readonly #session = new SessionController(this);
  readonly #password = new AccountForm(this, 'password', credentialsTexts);
  readonly #login = new AccountForm(this, 'login', credentialsTexts);
  #customerNo?: string;

  protected override render(): TemplateResult {
    const { status, customer } = this.#session;
    this.setStates(status);
    // One customer's messages are not for the next.
    if (this.#customerNo !== customer?.customerNo) this.#password.result = this.#login.result = undefined;
    this.#customerNo = customer?.customerNo;
    return html`${keyed(customer?.customerNo, this.#renderStatus())}<slot></slot>`;
  }

  #renderStatus(): TemplateResult {
    const { status, page, language } = this.#session;
    const t = translator([credentialsTexts, selfServiceTexts], language);
    if (status === 'loading') return skeleton;
    if (status === 'anonymous') return html`<slot name="signed-out"><p class="muted">${t('signInToChange')}</p></slot>`;
    if (status === 'failed' || !page?.provider?.usesPassword)
      return html`<p class="muted">${t(status === 'failed' ? 'requestFailed' : 'managedElsewhere')}</p>`;
    return html`
      ${this.#password.renderFields(language, [CURRENT, ...PASSWORD_FIELDS], 'changePassword', (values) => sendPassword(page.session, values))}${this.#password.renderStatus(language)}
      ${this.#login.renderFields(language, [LOGIN], 'changeLogin', (values) => sendLogin(page.session, values))}${this.#login.renderStatus(language)}
    `;
  }
}

async function sendPassword(
  session: Session,
  { current = '', password = '', repeat }: Record<string, string>,
): Promise<Result> {
  return RESULTS[password === repeat ? await changePassword(session, current, password) : 'mismatch'];
}

async function sendLogin(session: Session, { login = '' }: Record<string, string>): Promise<Result> {
  return (await changeLogin(session, login.trim())) === 'done'
    ? { key: 'loginChanged', isDone: true }
    : { key: 'loginRefused', field: 'login' };
}
