import { type IcmError, loadCode, toIcmError } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { SessionController } from '../../../base/controllers/session-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import type { SignInInput } from '../../../runtime/identity/provider.js';
import type { KeyOf } from '../../../runtime/language/messages.js';
import { type Translate, translator } from '../../../runtime/language/translate.js';
import { lacksCode, report } from '../../../runtime/report.js';
import { PageSession } from '../../../runtime/session/page-session.js';
import { baseStyles } from '../../../ui/base.styles.js';
import { button } from '../../../ui/button.js';
import { controlStyles } from '../../../ui/control.styles.js';
import { reloadAdvice } from '../../../ui/failure.js';
import { fieldStyles } from '../../../ui/field.styles.js';
import { focusAfterUpdate } from '../../../ui/focus.js';
import { Form, type FormResult } from '../../../ui/form.js';
import { skeleton } from '../../../ui/templates.js';
import { nameOf } from '../shared/customer-name.js';
import { customerTexts } from '../shared/customer.texts.js';
import { offerToPasswordManager } from '../shared/password-manager.js';
import { revealButton, revealStyles } from '../shared/reveal-password.js';
import { styles } from './login.styles.js';
import { loginTexts } from './login.texts.js';

type T = Translate<typeof loginTexts | typeof customerTexts>;
type Key = KeyOf<typeof loginTexts | typeof customerTexts>;
/** `key` is for a failure that is not the sign-in's. */
type Result = FormResult & { error?: IcmError; key?: Key };

const SHOPPERS_ERRORS: Partial<Record<IcmError['code'], Key>> = {
  'bad-credentials': 'badCredentials',
  'not-approved': 'notApproved',
};

const isWebPage = (url: string): boolean =>
  URL.canParse(url, document.baseURI) && /^(https?|file):$/.test(new URL(url, document.baseURI).protocol);

/**
 * Signs the shopper in: a login and password form for ICM's own accounts, or one button for `oidc`. Their basket so far
 * joins the customer's. Once they are signed in, it says so. It also leads to the [registration](../guides/accounts.md).
 *
 * @tag icm-login
 * @block
 * @slot signed-in - Replaces the text shown to a signed-in customer.
 * @csspart form - The form.
 * @csspart label - A field's label.
 * @csspart input - A field.
 * @csspart button - The submit button.
 * @csspart register - The link to the registration.
 * @csspart message - Why the sign-in failed.
 * @cssstate loading - It is not known yet who is here.
 * @cssstate anonymous - Nobody is signed in.
 * @cssstate signed-in - A customer is.
 * @cssstate failed - The customer could not be looked up.
 * @cssstate registering - The registration has taken the form's place.
 * @cssstate busy - A sign-in is under way.
 * @example
 * <icm-login></icm-login>
 */
export class IcmLogin extends IcmElement {
  static override styles = [baseStyles, controlStyles, fieldStyles, revealStyles, styles];

  /** The page with your registration, or `none` for no link. By default `icmElementsConfig.registerUrl`, or else it opens in place. */
  @property({ attribute: 'register-url' }) registerUrl?: string;

  readonly #session = new SessionController(this);
  readonly #form = new Form<Result>(this);
  #showsPassword = false;
  /** It outlasts the sign-in, since the registration may have more to say, as of a newsletter that failed. */
  #isRegistering = false;
  #hadCustomer = false;

  protected override render(): TemplateResult {
    const { status, page, language } = this.#session;
    const t = translator([loginTexts, customerTexts], language);
    if (this.#hadCustomer && status !== 'signed-in') this.#isRegistering = false;
    this.#hadCustomer = status === 'signed-in';
    const error =
      status === 'signed-in' || this.#isRegistering ? undefined : (this.#form.result?.error ?? page?.startError);
    const typed = error && page?.provider?.usesPassword ? SHOPPERS_ERRORS[error.code] : undefined;
    const explanation = error?.code === 'no-customer' ? 'noCustomer' : typed;
    const usual = page?.provider?.signIn || lacksCode(error) ? 'signInFailed' : 'entryFailed';
    const message = error && (reloadAdvice(error, language) ?? t(this.#form.result?.key ?? explanation ?? usual));
    this.setStates(status, this.#isRegistering && status !== 'signed-in' && 'registering', this.#form.isBusy && 'busy');
    return html`${this.#renderStatus(t)}${this.#form.message(message, 'alert')}${this.#renderOtherWay(t)}<slot></slot>`;
  }

  #renderStatus(t: T): unknown {
    const { status, page, customer } = this.#session;
    const welcome =
      customer && html`<slot name="signed-in" slot="signed-in">${t('signedInAs', { name: nameOf(customer) })}</slot>`;
    if (this.#isRegistering)
      return html`${customer ? nothing : html`<strong class="title">${t('createAccount')}</strong>`}<icm-register>${welcome}</icm-register>`;
    if (customer) return html`<p tabindex="-1">${welcome}</p>`;
    // The form stays through its own sign-in, so that a failure finds it as it was.
    if (status === 'loading' && !this.#form.isBusy) return skeleton;
    if (status === 'failed') return html`<p class="muted" tabindex="-1">${t('accountUnavailable')}</p>`;
    if (!page?.provider?.signIn) return nothing;
    const submit = this.#form.submitButton(t(this.#form.isBusy ? 'signingIn' : 'signIn'));
    return this.#form.render([page.provider.usesPassword ? this.#renderFields(t) : nothing, submit], (values) =>
      this.#signIn(page, { login: values.username, password: values.password }),
    );
  }

  /** From the sign-in to the registration, and back. */
  #renderOtherWay(t: T): unknown {
    const { status, page } = this.#session;
    const url = this.registerUrl ?? globalThis.icmElementsConfig?.registerUrl;
    const isNewcomer = Boolean(page?.session.newcomer);
    if (status !== 'anonymous' || url === 'none' || !(page?.provider?.usesPassword || isNewcomer)) return nothing;
    if (this.#isRegistering)
      return html`<div class="other-way">${button(t('backToSignIn'), { look: 'link', onPress: () => this.#showSignIn() })}</div>`;
    // A newcomer's token would not outlast the way to another page.
    const link =
      url && !isNewcomer && isWebPage(url)
        ? html`<a class="link" part="register" href=${url}>${t('createAccount')}</a>`
        : button(t('createAccount'), { look: 'link', part: 'register', onPress: () => this.#showRegistration() });
    return html`<div class="other-way">${link}</div>`;
  }

  async #showRegistration(): Promise<void> {
    try {
      await loadCode(import('../register/define.js'));
      this.#isRegistering = true;
      this.#form.result = undefined;
    } catch (thrown) {
      this.#form.result = { error: toIcmError(thrown), key: 'registrationUnavailable' };
      report(this.#form.result.error!, this);
    }
    this.requestUpdate();
    await this.updateComplete;
    const register = this.renderRoot.querySelector('icm-register');
    if (register) await focusAfterUpdate(register, ':is(input, select):enabled');
  }

  #showSignIn(): void {
    this.#isRegistering = false;
    this.requestUpdate();
    void focusAfterUpdate(this, 'input, button');
  }

  #renderFields(t: T): TemplateResult[] {
    // ICM does not say which of the two is wrong.
    const shared = {
      isRequired: true,
      letters: 'none',
      isInvalid: this.#form.result?.error?.code === 'bad-credentials',
    } as const;
    const reveal = revealButton(t(this.#showsPassword ? 'hide' : 'show'), () => this.#togglePassword());
    return [
      this.#form.field('username', { ...shared, label: t('login'), autocomplete: 'username' }),
      this.#form.field('password', {
        ...shared,
        label: t('password'),
        autocomplete: 'current-password',
        type: this.#showsPassword ? 'text' : 'password',
        action: reveal,
      }),
    ];
  }

  #togglePassword(): void {
    this.#showsPassword = !this.#showsPassword;
    this.requestUpdate();
  }

  async #signIn(page: PageSession, input: SignInInput): Promise<Result> {
    this.#showsPassword = false;
    try {
      await page.signIn(input);
      offerToPasswordManager(input);
      return { focus: 'p' };
    } catch (thrown) {
      const error = toIcmError(thrown);
      if (!SHOPPERS_ERRORS[error.code]) report(error, this);
      return { error, field: 'password' };
    }
  }
}
