import {
  type AddressFaults,
  addressFaults,
  type AddressField,
  type AddressInput,
  type AddressRules,
  addressRules,
  type Place,
  postalCodeExample,
  type Shop,
  tidyAddress,
} from '@icm-elements/core';
import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { translator } from '../../runtime/language/translate.js';
import { type FieldOptions, textField } from '../field.js';
import { focusAfterUpdate } from '../focus.js';
import { selectField } from '../select-field.js';
import { addressTexts } from './address.texts.js';
import { Places } from './places.js';

export interface AddressForm {
  shop: Shop;
  /** What the fields hold. The host keeps it, and hears of each change through `onInput`. */
  value: AddressInput;
  needsEmail?: boolean;
  needsCompany?: boolean;
  /** Leaves the company out. */
  isPrivate?: boolean;
  onInput(value: AddressInput): void;
  /** The shopper has left a field, or autofill has changed one. */
  onLeave?(): unknown;
}

const FIELDS = {
  email: ['addressEmail', 'email', 'email'],
  country: ['addressCountry', 'country'],
  firstName: ['addressFirstName', 'given-name'],
  lastName: ['addressLastName', 'family-name'],
  company: ['addressCompany', 'organization'],
  line1: ['addressLine1', 'address-line1'],
  line2: ['addressLine2', 'address-line2'],
  postalCode: ['addressPostalCode', 'postal-code'],
  city: ['addressCity', 'address-level2'],
  region: ['addressRegion', 'address-level1'],
  phone: ['addressPhone', 'tel', 'tel'],
} as const;

const toOptions = (places: Place[]): { value: string; label: string }[] =>
  places.map(({ code, name }) => ({ value: code, label: name }));

/** The fields of one address, with its country's rules. Needs `fieldStyles`, `formStyles` and `selectStyles`. */
export class AddressFields {
  readonly #host: ReactiveElement;
  readonly #id: string;
  readonly #section?: string;
  readonly #places: Places;
  /** A wrong text is marked once its field has been left, and a missing one only after `reveal`. */
  readonly #left = new Set<string>();
  #isRevealed = false;
  /** The country is settled, so the regions of others can go. */
  #hasCountry = false;

  /** @param section Tells autofill a second address from the first. */
  constructor(host: ReactiveElement, id: string, section?: 'shipping') {
    this.#host = host;
    this.#id = id;
    this.#section = section;
    this.#places = new Places(host);
  }

  /** Resolves to the address as it should be saved, or to nothing while it has faults. */
  async check(form: AddressForm): Promise<AddressInput | undefined> {
    const value = this.#valueOf(form);
    const regions = this.#places.regions(form.shop, value.country);
    await Promise.allSettled([regions]);
    const rules = this.#rulesFor(form);
    return regions?.error || Object.keys(this.#faultsIn(form)).length ? undefined : tidyAddress(value, rules);
  }

  /** Marks all faults, and leads the focus to the first. */
  async reveal(): Promise<void> {
    this.#isRevealed = true;
    this.#places.retry();
    await focusAfterUpdate(this.#host, `#${this.#id} [aria-invalid=true]`);
  }

  /** For when the fields come to stand for another address. */
  reset(): void {
    this.#left.clear();
    this.#isRevealed = this.#hasCountry = false;
  }

  render(form: AddressForm): TemplateResult {
    const { shop } = form;
    const t = translator(addressTexts, shop.language);
    const value = this.#valueOf(form);
    const { required, regions } = this.#rulesFor(form);
    const faults = this.#faultsIn(form);
    const countries = this.#places.countries(shop);
    const ownRegions = this.#places.regions(shop, value.country);

    const messageFor = (field: AddressField): string | false => {
      if ({ country: countries, region: ownRegions }[field as string]?.error) return t('placesFailed');
      if (faults[field] === 'missing') return this.#isRevealed && t('fieldMissing');
      if (!faults[field] || !(this.#isRevealed || this.#left.has(field))) return false;
      return field === 'email'
        ? t('emailInvalid')
        : t('postalCodeInvalid', { example: postalCodeExample(value.country)! });
    };
    const optionsFor = (field: AddressField): FieldOptions => {
      const [key, token, type] = FIELDS[field];
      const isRequired = required.includes(field);
      const text = messageFor(field);
      return {
        id: `${this.#id}-${field}`,
        name: field,
        type,
        label: isRequired || field === 'region' ? t(key) : t('optionalField', { label: t(key) }),
        autocomplete: this.#section ? `${this.#section} ${token}` : token,
        isRequired,
        value: value[field] ?? '',
        outcome: text ? { text, isError: true } : undefined,
      };
    };
    const input = (field: AddressField): TemplateResult => textField(optionsFor(field));
    const select = (field: AddressField, places: Place[]): TemplateResult =>
      selectField({ ...optionsFor(field), placeholder: t('pleaseChoose') }, toOptions(places));
    const spares = this.#hasCountry
      ? []
      : this.#places.likelyRegions(shop).filter(({ code }) => !regions.includes(code));
    const onEvent = (event: Event): void => this.#onEvent(event, form);

    return html`<div class="fields" id=${this.#id} @input=${onEvent} @change=${onEvent} @focusout=${onEvent} @focusin=${onEvent}>
      ${form.needsEmail ? input('email') : nothing}
      ${select('country', countries.value ?? [])}
      <div class="pair">${input('firstName')}${input('lastName')}</div>
      ${form.isPrivate ? nothing : input('company')}
      ${input('line1')}${input('line2')}
      <div class="pair">
        ${input('postalCode')}${input('city')}
        <div ?hidden=${!regions.length && !ownRegions?.error}>${select('region', [...(ownRegions?.value ?? []), ...spares])}</div>
      </div>
      ${input('phone')}
    </div>`;
  }

  /** All fields are read each time, since autofill may change some without an event. */
  #onEvent({ type, target, currentTarget }: Event, form: AddressForm): void {
    const { name } = target as HTMLInputElement;
    const before = this.#valueOf(form);
    const value = { ...before };
    for (const control of (currentTarget as Element).querySelectorAll<HTMLInputElement | HTMLSelectElement>('[name]')) {
      const field = control.name as AddressField;
      // A select whose options are still on their way says nothing of the value.
      const isBlind = 'options' in control && !control.value && (control !== target || type.startsWith('focus'));
      if (!isBlind) value[field] = control.value;
    }
    if (name === (type === 'focusin' ? 'region' : 'country') && type !== 'focusout') this.#hasCountry = true;
    if (type === 'input') this.#left.delete(name);
    if (type === 'focusout') this.#left.add(name);
    if (Object.entries(value).some(([field, text]) => text !== (before[field as AddressField] ?? '')))
      form.onInput(value);
    this.#host.requestUpdate();
    if (type === 'change' || type === 'focusout') form.onLeave?.();
  }

  #valueOf({ value, shop }: AddressForm): AddressInput {
    return { ...value, country: value.country ?? this.#places.likelyCountry(shop) };
  }

  #rulesFor(form: AddressForm): AddressRules {
    const { country } = this.#valueOf(form);
    const regions = this.#places.regions(form.shop, country)?.value ?? [];
    return addressRules(
      country,
      regions.map(({ code }) => code),
      form,
    );
  }

  #faultsIn(form: AddressForm): AddressFaults {
    return addressFaults(this.#valueOf(form), this.#rulesFor(form));
  }
}
