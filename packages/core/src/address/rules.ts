import { ADDRESS_FIELDS, type AddressField, type AddressInput } from './address.js';

export interface AddressRules {
  required: AddressField[];
  /** The codes that `region` may have. Without any, an address has no region. */
  regions: string[];
}

export type AddressFaults = Partial<Record<AddressField, 'missing' | 'invalid'>>;

const POSTAL_CODES: Partial<Record<string, [pattern: RegExp, example: string]>> = {
  DE: [/^\d{5}$/, '10115'],
  FR: [/^\d{5}$/, '75001'],
  GB: [/^([A-Z]{1,2}\d[A-Z\d]?|GIR) \d[A-Z]{2}$/, 'SW1A 1AA'],
  US: [/^\d{5}(-\d{4})?$/, '97301'],
};
/** ICM may list regions for them, but their addresses name none. */
const WITHOUT_REGION = ['DE', 'FR', 'GB'];
const EMAIL = /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/;

export const usesRegions = (country: string): boolean => !WITHOUT_REGION.includes(country);

export const postalCodeExample = (country = ''): string | undefined => POSTAL_CODES[country]?.[1];

export const isEmailAddress = (text: string): boolean => EMAIL.test(text);

/** @param regions The codes of the country's regions, as ICM lists them. */
export function addressRules(
  country: string | undefined,
  regions: string[],
  { needsEmail = false, needsCompany = false } = {},
): AddressRules {
  const used = country && usesRegions(country) ? regions : [];
  const required: AddressField[] = ['country', 'firstName', 'lastName', 'line1', 'postalCode', 'city'];
  if (needsEmail) required.push('email');
  if (needsCompany) required.push('company');
  if (used.length) required.push('region');
  return { required, regions: used };
}

function tidyPostalCode(code: string, country: string | undefined): string {
  if (country === 'GB')
    return code
      .toUpperCase()
      .replace(/ /g, '')
      .replace(/\B(?=\d[A-Z]{2}$)/, ' ');
  if (country === 'US') return code.replace(/^(\d{5}) ?(\d{4})$/, '$1-$2');
  return POSTAL_CODES[country ?? ''] ? code.replace(/ /g, '') : code;
}

/** As it goes to ICM: without stray spaces or another country's region, and with the postal code in its usual form. */
export function tidyAddress(typed: AddressInput, { regions }: AddressRules): AddressInput {
  const tidy = (field: AddressField): string => {
    const text = (typed[field] ?? '').replace(/\s+/g, ' ').trim();
    if (field === 'region') return regions.includes(text) ? text : '';
    return field === 'postalCode' ? tidyPostalCode(text, typed.country) : text;
  };
  return Object.fromEntries(ADDRESS_FIELDS.filter(tidy).map((field) => [field, tidy(field)]));
}

export function addressFaults(typed: AddressInput, rules: AddressRules): AddressFaults {
  const tidy = tidyAddress(typed, rules);
  const { country = '', email, postalCode } = tidy;
  const faults: AddressFaults = {};
  for (const field of rules.required) if (!tidy[field]) faults[field] = 'missing';
  if (email && !isEmailAddress(email)) faults.email = 'invalid';
  if (postalCode && POSTAL_CODES[country]?.[0].test(postalCode) === false) faults.postalCode = 'invalid';
  return faults;
}
