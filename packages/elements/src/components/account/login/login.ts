import { type IcmError, toIcmError } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { SessionController } from '../../../base/controllers/session-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import type { SignInInput } from '../../../runtime/identity/provider.js';
import type { KeyOf } from '../../../runtime/language/messages.js';
import { type Translate, translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { skeleton } from '../../../ui/templates.js';
import { nameOf } from '../shared/customer-name.js';
import { customerTexts } from '../shared/customer.texts.js';
import { styles } from './login.styles.js';
import { loginTexts } from './login.texts.js';

type T = Translate<typeof loginTexts | typeof customerTexts>;

const SHOPPERS_ERRORS: Partial<Record<IcmError['code'], KeyOf<typeof loginTexts | typeof customerTexts>>> = {
  'bad-credentials': 'badCredentials',
  'not-approved': 'notApproved',
};

/**
 * Signs the shopper in: a login and password form for ICM's own accounts, or one button for `oidc`. Their basket so far
 * joins the customer's. Once they are signed in, it says so.
 *
 * @tag icm-login
 * @block
 * @slot signed-in - Replaces the text shown to a signed-in customer.
 * @csspart form - The form.
 * @csspart label - A field's label.
 * @csspart input - A field.
 * @csspart button - The submit button.
 * @csspart message - Why the sign-in failed.
 * @cssstate loading - It is not known yet who is here.
 * @cssstate anonymous - Nobody is signed in.
 * @cssstate signed-in - A customer is.
 * @cssstate failed - The customer could not be looked up.
 * @cssstate busy - A sign-in is under way.
 * @example
 * <icm-login></icm-login>
 */
export class IcmLogin extends IcmElement {
  static override styles = [baseStyles, controlStyles, fieldStyles, styles];

  readonly #session = new SessionController(this);
  #isBusy = false;
  #showsPassword = false;
  #error?: IcmError;

  protected override render(): TemplateResult {
    const { status, page, language } = this.#session;
    const t = translator([loginTexts, customerTexts], language);
    const error = status === 'signed-in' ? undefined : (this.#error ?? page?.startError);
    const explanation = error && page?.provider?.usesPassword ? SHOPPERS_ERRORS[error.code] : undefined;
    const message = error
      ? html`<span class="message error" part="message">${t(explanation ?? (page?.provider?.signIn ? 'signInFailed' : 'entryFailed'))}</span>`
      : nothing;
    this.setStates(status, this.#isBusy && 'busy');
    return html`${this.#renderStatus(t)}<div id="status" role="alert">${message}</div><slot></slot>`;
  }

  #renderStatus(t: T): unknown {
    const { status, page, customer } = this.#session;
    if (customer)
      return html`<p tabindex="-1"><slot name="signed-in">${t('signedInAs', { name: nameOf(customer) })}</slot></p>`;
    // The form stays through its own sign-in, so that a failure finds it as it was.
    if (status === 'loading' && !this.#isBusy) return skeleton;
    if (status === 'failed') return html`<p class="muted" tabindex="-1">${t('accountUnavailable')}</p>`;
    if (!page?.provider?.signIn) return nothing;
    // POST, so that a submit that somehow escaped us would not put the password in a URL.
    return html`<form part="form" method="post" @submit=${this.#onSubmit}>
      ${page.provider.usesPassword ? this.#renderFields(t) : nothing}
      <button class="button" part="button" aria-disabled=${this.#isBusy}><span>${t(this.#isBusy ? 'signingIn' : 'signIn')}</span></button>
    </form>`;
  }

  #renderFields(t: T): TemplateResult {
    const isWrong = this.#error?.code === 'bad-credentials';
    return html`
      <div>
        <label class="label" part="label" for="username">${t('login')}</label>
        <input id="username" name="username" class="input" part="input" autocomplete="username" autocapitalize="none" spellcheck="false"
          required aria-invalid=${isWrong} aria-describedby="status" />
      </div>
      <div>
        <label class="label" part="label" for="password">${t('password')}</label>
        <div class="password">
          <input id="password" name="password" class="input" part="input" type=${this.#showsPassword ? 'text' : 'password'}
            autocomplete="current-password" autocapitalize="none" spellcheck="false" required aria-invalid=${isWrong} aria-describedby="status" />
          <button type="button" class="reveal link" aria-controls="password" @click=${this.#togglePassword}>${t(this.#showsPassword ? 'hide' : 'show')}</button>
        </div>
      </div>
    `;
  }

  #togglePassword(): void {
    this.#showsPassword = !this.#showsPassword;
    this.requestUpdate();
  }

  async #onSubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const { page } = this.#session;
    if (this.#isBusy || !page) return;
    // Read now, not on input: a password manager may fill the fields without firing any event.
    const form = new FormData(event.target as HTMLFormElement);
    const input = {
      login: form.get('username') ?? undefined,
      password: form.get('password') ?? undefined,
    } as SignInInput;
    this.#isBusy = true;
    this.#showsPassword = false;
    this.#error = undefined;
    this.requestUpdate();
    try {
      await page.signIn(input);
      offerToPasswordManager(input);
    } catch (error) {
      this.#error = toIcmError(error);
      if (!SHOPPERS_ERRORS[this.#error.code]) report(this.#error, this);
    }
    this.#isBusy = false;
    this.requestUpdate();
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(this.#error ? '#password' : 'p')?.focus();
  }
}

/** Browsers take a navigation for the sign of success, and there is none here. */
function offerToPasswordManager({ login: id, password }: SignInInput): void {
  const { PasswordCredential } = globalThis as { PasswordCredential?: new (data: object) => Credential };
  if (id && password && PasswordCredential)
    navigator.credentials.store(new PasswordCredential({ id, password })).catch(() => {});
}
