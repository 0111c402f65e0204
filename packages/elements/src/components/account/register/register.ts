import {
  type AddressInput,
  addressInputOf,
  isEmailAddress,
  isSoundPassword,
  offersNewsletter,
  type Registered,
  Registration,
  type RegistrationRefusal,
  type Shop,
  toIcmError,
  track,
} from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { FeatureController } from '../../../base/controllers/feature-controller.js';
import { SessionController } from '../../../base/controllers/session-controller.js';
import { IcmElement } from '../../../base/icm-element.js';
import { property } from '../../../base/property.js';
import type { KeyOf } from '../../../runtime/language/messages.js';
import { type Translate, translator } from '../../../runtime/language/translate.js';
import { report } from '../../../runtime/report.js';
import type { PageSession } from '../../../runtime/session/page-session.js';
import type { CaptchaHook } from '../../../runtime/settings/config.js';
import { AddressFields, type AddressForm } from '../../../ui/address/address-fields.js';
import { addressTexts } from '../../../ui/address/address.texts.js';
import { checkbox } from '../../../ui/checkbox.js';
import { Form, type FormResult } from '../../../ui/form.js';
import { notice } from '../../../ui/notice.js';
import { Requests } from '../../../ui/requests.js';
import { selectStyles } from '../../../ui/select.styles.js';
import { skeleton } from '../../../ui/templates.js';
import { nameOf } from '../shared/customer-name.js';
import { customerTexts } from '../shared/customer.texts.js';
import { detailsStyles } from '../shared/details.styles.js';
import { accountDetailsTexts } from '../shared/details.texts.js';
import { guestAddress } from '../shared/guest-address.js';
import { offerToPasswordManager } from '../shared/password-manager.js';
import { revealButton, revealStyles } from '../shared/reveal-password.js';
import { solveCaptcha } from '../shared/solve-captcha.js';
import { styles } from './register.styles.js';
import { registerTexts } from './register.texts.js';

const TEXTS = [registerTexts, accountDetailsTexts, addressTexts, customerTexts];
const CLOCK = 'M12 7.5V12l3 2m5.5-2a8.5 8.5 0 1 1-17 0 8.5 8.5 0 0 1 17 0';
const TICK = 'm5.5 12.5 4.5 4.5 8.5-9.5';

type T = Translate<(typeof TEXTS)[number]>;
type Result = FormResult & { key?: KeyOf<(typeof TEXTS)[number]> };

const REFUSALS: Record<RegistrationRefusal, Result> = {
  'login-taken': { key: 'registerTaken', field: 'email' },
  'maybe-taken': { key: 'registerMaybeTaken', field: 'email' },
  'bad-login': { key: 'registerBadLogin', field: 'email' },
  'weak-password': { key: 'registerWeakPassword', field: 'password' },
  'bad-details': { key: 'registerBadDetails' },
  'captcha-failed': { key: 'registerCaptchaFailed' },
  'not-allowed': { key: 'registerNotAllowed' },
  'not-accepted': { key: 'registerNotAccepted' },
};

/**
 * Creates a customer and signs them in, with their basket so far. With the `businessCustomerRegistration` toggle, the
 * customer is a company. See [accounts](../guides/accounts.md).
 *
 * @tag icm-register
 * @block
 * @slot signed-in - Replaces the text shown to a signed-in customer.
 * @slot waiting - Replaces the notice that the shop has yet to approve the account.
 * @slot terms - Above the button, such as a privacy notice or a captcha's widget.
 * @fires icm-error - ICM did not answer, or a captcha is needed and there is no hook.
 * @csspart form - The form.
 * @csspart label - A field's label.
 * @csspart input - A field.
 * @csspart checkbox - The newsletter's checkbox.
 * @csspart submit - The button.
 * @csspart notice - The waiting notice.
 * @csspart message - Why it was refused.
 * @cssstate loading - It is not known yet who is here.
 * @cssstate anonymous - Nobody is signed in.
 * @cssstate signed-in - A customer is.
 * @cssstate waiting - The new account awaits approval.
 * @cssstate busy - ICM is being asked.
 * @example
 * <icm-register></icm-register>
 */
export class IcmRegister extends IcmElement {
  static override styles = [selectStyles, detailsStyles, revealStyles, styles];

  /** Gives the token where the shop wants a captcha. `icmElementsConfig.captcha` does the same for all. */
  @property({ attribute: false }) captcha?: CaptchaHook;

  readonly #shop = new FeatureController(this);
  readonly #session = new SessionController(this);
  readonly #form = new Form<Result>(this);
  readonly #fields = new AddressFields(this, 'address');
  readonly #requests = new Requests(this);
  #registration?: Registration;
  #registered?: Registered;
  #address?: AddressInput;
  #showsPassword = false;
  #hadCustomer = false;

  protected override render(): TemplateResult {
    const { status, customer, language } = this.#session;
    const t = translator(TEXTS, language);
    if (customer ? !this.#form.isBusy : this.#hadCustomer) this.#forget();
    this.#hadCustomer = Boolean(customer);
    this.setStates(status, this.#registered === 'awaits-approval' && 'waiting', this.#form.isBusy && 'busy');
    const key = this.#form.result?.key;
    const isOwnMessage = this.#form.result?.field || (customer && key !== 'registerNoNewsletter');
    return html`${this.#renderStatus(t)}${this.#form.message(key && !isOwnMessage ? t(key) : undefined, 'alert')}<slot></slot>`;
  }

  /** Nothing that was typed outlasts a sign-in. */
  #forget(): void {
    this.#registration = this.#registered = this.#address = undefined;
    this.#showsPassword = false;
    this.#fields.reset();
    if (!this.#session.customer) this.#form.result = undefined;
  }

  #renderStatus(t: T): unknown {
    const { status, page, customer } = this.#session;
    const { shop } = this.#shop;
    if (customer)
      return html`<p tabindex="-1"><slot name="signed-in">${t('registerWelcome', { name: nameOf(customer) })}</slot></p>`;
    if (status === 'loading' && !this.#form.isBusy) return skeleton;
    if (status === 'failed' || !page || !shop)
      return html`<p class="muted" tabindex="-1">${t('accountUnavailable')}</p>`;
    if (this.#registered === 'awaits-approval')
      return notice({ symbol: CLOCK, title: t('registerWaiting'), hint: t('registerWaitingHint'), slot: 'waiting' });
    if (this.#registered === 'created') {
      const more = this.#renderButton(t('registerSignIn'), () => this.#registration!.resume());
      return notice({ symbol: TICK, title: t('registerCreated'), hint: t('registerCreatedHint'), more });
    }
    if (page.provider?.usesPassword || page.session.newcomer || this.#registration)
      return this.#renderForm(t, shop, page);
    // The identity provider comes first, and sends back whoever has no customer.
    const signIn = (): Promise<undefined> => page.signIn().then(() => undefined);
    return page.provider?.signIn ? this.#renderButton(t('registerAtProvider'), signIn) : nothing;
  }

  #renderButton(label: string, task: () => Promise<Registered | undefined>): TemplateResult {
    return this.#form.render(this.#form.submitButton(label, { part: 'submit' }), () => this.#run(task));
  }

  #renderForm(t: T, shop: Shop, page: PageSession): TemplateResult {
    const { newcomer } = page.session;
    const { anonymous } = shop;
    const isBusiness = shop.hasFeature('businessCustomerRegistration');
    // ICM takes a newcomer's email address from their provider alone, which may have none.
    const hasEmail = !newcomer || Boolean(newcomer.email);
    const hasNewsletter =
      hasEmail && this.#requests.get(anonymous, 'newsletter', () => track(offersNewsletter(anonymous))).value;
    const typed = guestAddress(page).read?.();
    // What has no field in the address must not go along unseen.
    const initial = addressInputOf({
      ...typed,
      firstName: typed?.firstName || newcomer?.firstName,
      lastName: typed?.lastName || newcomer?.lastName,
      email: undefined,
      company: isBusiness ? typed?.company : undefined,
    });
    const addressForm = (): AddressForm => ({
      shop,
      value: this.#address ?? initial,
      needsCompany: isBusiness,
      isPrivate: !isBusiness,
      onInput: (value) => (this.#address = value),
    });
    const taxId = this.#form.field('taxId', { label: t('optionalField', { label: t('companyTaxId') }) });
    return this.#form.render(
      html`${hasEmail ? this.#renderLogin(t, page, typed?.email) : nothing}
        <fieldset><legend>${t('registerAddress')}</legend><div class="fields">${this.#fields.render(addressForm())}${isBusiness ? taxId : nothing}</div></fieldset>
        ${hasNewsletter ? checkbox(t('wantsNewsletter'), { name: 'newsletter' }) : nothing}
        <slot name="terms"></slot>
        ${this.#form.submitButton(t(this.#form.isBusy ? 'registerBusy' : 'registerSubmit'), { part: 'submit' })}`,
      (values) => this.#submit(page, addressForm(), values),
      { checksItself: true },
    );
  }

  #renderLogin(t: T, { session, provider }: PageSession, typedEmail?: string): TemplateResult {
    const { field, key } = this.#form.result ?? {};
    // The form is long, so these two have their messages beside them.
    const own = (name: string): object => ({
      isRequired: true,
      letters: 'none',
      messageId: undefined,
      outcome: key && field === name ? { text: t(key), isError: true } : undefined,
    });
    const togglePassword = (): void => {
      this.#showsPassword = !this.#showsPassword;
      this.requestUpdate();
    };
    const password = (): TemplateResult =>
      this.#form.field('password', {
        ...own('password'),
        label: t('registerPassword'),
        hint: t('registerPasswordHint'),
        autocomplete: 'new-password',
        type: this.#showsPassword ? 'text' : 'password',
        action: revealButton(t(this.#showsPassword ? 'registerHide' : 'registerShow'), togglePassword),
      });
    const fixed = session.newcomer?.email;
    return html`<div class="fields">
      ${this.#form.field('email', { ...own('email'), label: t('addressEmail'), type: 'email', autocomplete: 'email', initial: fixed ?? typedEmail, isDisabled: Boolean(fixed) })}
      ${provider?.usesPassword ? password() : nothing}
    </div>`;
  }

  async #submit(page: PageSession, form: AddressForm, values: Partial<Record<string, string>>): Promise<Result> {
    const { password, taxId, newsletter } = values;
    const email = (values.email ?? page.session.newcomer?.email ?? '').trim();
    const address = await this.#fields.check(form);
    if (!address) await this.#fields.reveal();
    if (!page.session.newcomer && !isEmailAddress(email))
      return { key: email ? 'emailInvalid' : 'fieldMissing', field: 'email' };
    if (password === '') return { key: 'fieldMissing', field: 'password' };
    if (password !== undefined && !isSoundPassword(password)) return REFUSALS['weak-password'];
    if (!address) return {};
    const registration = (this.#registration ??= new Registration(page.session, async (proof) => {
      await page.signIn(proof);
      offerToPasswordManager(proof);
    }));
    const applicant = {
      email,
      password,
      address,
      isBusiness: !form.isPrivate,
      taxId: taxId?.trim(),
      wantsNewsletter: Boolean(newsletter),
    };
    return this.#run(() => registration.send(applicant, () => solveCaptcha(form.shop, 'register', this.captcha)));
  }

  async #run(task: () => Promise<Registered | RegistrationRefusal | undefined>): Promise<Result> {
    try {
      const outcome = await task();
      const { error, newsletterError } = this.#registration ?? {};
      if (error && (outcome === 'created' || outcome === 'not-allowed')) report(error, this);
      if (newsletterError) report(newsletterError, this);
      if (!outcome) return {};
      if (outcome in REFUSALS) return REFUSALS[outcome as RegistrationRefusal];
      this.#registered = outcome as Registered;
      return { focus: 'p, .notice', key: newsletterError && 'registerNoNewsletter' };
    } catch (thrown) {
      const error = toIcmError(thrown);
      if (error.code === 'no-customer' && !this.#registration && this.#session.page?.session.newcomer)
        return { focus: 'form select' };
      report(error, this);
      return { key: 'registerFailed' };
    }
  }
}
