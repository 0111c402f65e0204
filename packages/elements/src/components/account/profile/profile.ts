import { type IcmError, Profile, type ProfileDetails, type ProfileField } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { IcmElement } from '../../../base/icm-element.js';
import { translator } from '../../../runtime/language/translate.js';
import { addressTexts } from '../../../ui/address/address.texts.js';
import { checkbox } from '../../../ui/checkbox.js';
import type { FieldOptions } from '../../../ui/field.js';
import { Form, type FormResult } from '../../../ui/form.js';
import { recordStyles } from '../../../ui/records.styles.js';
import { CustomerController, type CustomerResource } from '../shared/customer-controller.js';
import { renderForCustomer } from '../shared/customer-views.js';
import { detailsStyles } from '../shared/details.styles.js';
import { accountDetailsTexts } from '../shared/details.texts.js';
import { explainRefusal } from '../shared/explain-refusal.js';
import { profileTexts } from './profile.texts.js';

const PROFILE: CustomerResource<Profile> = { name: 'profiles', create: (session) => new Profile(session) };

type Result = FormResult & { text?: string };

/**
 * Lets the customer edit their name, email address and phone, their company, and the newsletter. A save keeps the
 * fields that it does not show. See [accounts](../guides/accounts.md).
 *
 * @tag icm-profile
 * @block
 * @slot signed-out - Replaces the sign-in form.
 * @fires icm-error - ICM refused, or did not answer.
 * @csspart form - The form.
 * @csspart heading - The heading of the person's or the company's fields.
 * @csspart label - A field's label.
 * @csspart input - A field.
 * @csspart checkbox - The newsletter's checkbox.
 * @csspart submit - The button.
 * @csspart message - What became of the save.
 * @cssstate loading - The details are being read.
 * @cssstate anonymous - Nobody is signed in.
 * @cssstate failed - They could not be read.
 * @cssstate ready - They show.
 * @cssstate busy - They are being saved.
 * @example
 * <icm-profile></icm-profile>
 */
export class IcmProfile extends IcmElement {
  static override styles = [recordStyles, detailsStyles];

  readonly #form = new Form<Result>(this);
  readonly #customer = new CustomerController(this, PROFILE, () => {
    this.#edits = {};
    this.#known = this.#form.result = undefined;
  });
  /** Only these are saved, so that what another tab has changed meanwhile stays. */
  #edits: ProfileDetails = {};
  /** As last read. It keeps the form in place through a failed read. */
  #known?: ProfileDetails;

  protected override render(): TemplateResult {
    const customer = this.#customer;
    const known = (this.#known = customer.value ?? this.#known);
    this.setStates(known ? 'ready' : customer.status, this.#form.isBusy && 'busy');
    const view = known ? this.#renderForm(known) : renderForCustomer(this, customer, () => nothing);
    return html`${view}${this.#form.message(this.#form.result?.text)}<slot></slot>`;
  }

  #renderForm(known: ProfileDetails): TemplateResult {
    const { language, session } = this.#customer;
    const t = translator([profileTexts, accountDetailsTexts, addressTexts], language);
    const shown = { ...known, ...this.#edits };
    const field = (name: ProfileField, label: string, options: Partial<FieldOptions>): TemplateResult =>
      this.#form.field(name, {
        label: options.isRequired ? label : t('optionalField', { label }),
        value: shown[name] ?? '',
        onInput: (text) => this.#edit({ [name]: text }),
        ...options,
      });
    const needed = (autocomplete: string): Partial<FieldOptions> => ({
      autocomplete,
      isRequired: true,
      pattern: '.*\\S.*',
    });
    // An identity provider owns the address, and there is no password to confirm a change with.
    const isDisabled = !session.page?.provider?.usesPassword;
    const password =
      (shown.email ?? '') !== (known.email ?? '')
        ? this.#form.field('password', {
            label: t('profilePassword'),
            hint: t('profilePasswordHint'),
            type: 'password',
            autocomplete: 'current-password',
            isRequired: true,
          })
        : nothing;
    const person = html`<fieldset><legend part="heading">${t('profilePerson')}</legend><div class="fields">
      <div class="pair">${field('firstName', t('addressFirstName'), needed('given-name'))}${field('lastName', t('addressLastName'), needed('family-name'))}</div>
      ${field('email', t('addressEmail'), { ...needed('email'), type: 'email', isDisabled })}${password}
      ${field('phoneHome', t('addressPhone'), { type: 'tel', autocomplete: 'tel' })}
    </div></fieldset>`;
    const company =
      (): TemplateResult => html`<fieldset><legend part="heading">${t('profileCompany')}</legend><div class="fields">
      ${field('companyName', t('profileCompanyName'), needed('organization'))}
      ${field('companyName2', t('profileCompanyName2'), {})}${field('taxationID', t('companyTaxId'), {})}
    </div></fieldset>`;
    const newsletter = (): TemplateResult =>
      checkbox(t('wantsNewsletter'), {
        name: 'newsletter',
        isChecked: shown.hasNewsletter,
        onChange: (hasNewsletter) => this.#edit({ hasNewsletter }),
      });
    return this.#form.render(
      html`${person}${session.customer?.isBusiness ? company() : nothing}${known.hasNewsletter === undefined ? nothing : newsletter()}<div class="buttons">${this.#form.submitButton(t('profileSave'), { part: 'submit' })}</div>`,
      (values) => this.#save(values.password),
      { keepsValues: true },
    );
  }

  #edit(change: ProfileDetails): void {
    this.#edits = { ...this.#edits, ...change };
    if (this.#form.result?.isDone) this.#form.result = undefined;
    this.requestUpdate();
  }

  async #save(password: string | undefined): Promise<Result> {
    const edits = this.#edits;
    const changes = Object.fromEntries(
      Object.entries(edits).map(([name, value]) => [name, typeof value === 'string' ? value.trim() : value]),
    ) as ProfileDetails;
    const isDone = await this.#customer.run((store) => store.save(changes, password));
    const { error, language } = this.#customer;
    if (!isDone) return error ? this.#explain(error, changes) : {};
    // What was typed during the save is still to be saved.
    if (edits === this.#edits) this.#edits = {};
    return { isDone, text: translator(profileTexts, language)('profileSaved') };
  }

  /** ICM's reason is often hidden, but what has not been saved tells which part it refused. */
  #explain(error: IcmError, changes: ProfileDetails): Result {
    const { language, value = this.#known } = this.#customer;
    const t = translator(profileTexts, language);
    const isUnsaved = (name: ProfileField): boolean => name in changes && changes[name] !== (value?.[name] ?? '');
    if (error.code === 'refused' && isUnsaved('email')) return { text: t('profileEmailRefused'), field: 'password' };
    const isAboutCompany =
      !(['firstName', 'lastName', 'phoneHome'] as const).some(isUnsaved) &&
      (['companyName', 'companyName2', 'taxationID'] as const).some(isUnsaved);
    const isForbidden = error.code === 'refused' && [401, 403].includes(error.status!);
    return { text: isAboutCompany && isForbidden ? t('profileCompanyForbidden') : explainRefusal(error, language) };
  }
}
