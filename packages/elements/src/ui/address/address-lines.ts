import type { Address } from '@icm-elements/core';

const POSTAL_CODE_LAST = ['US', 'CA', 'AU', 'GB', 'IE', 'NZ'];

const joined = (...words: (string | undefined)[]): string => words.filter(Boolean).join(' ');

/** As on an envelope, with the person first. */
export function addressLines(address: Partial<Address> & Pick<Address, 'otherLines'>): string[] {
  const { firstName, lastName, company, line1, line2, postalCode, city, country = '' } = address;
  const place = POSTAL_CODE_LAST.includes(country)
    ? joined(address.region ? `${city},` : city, address.region, postalCode)
    : joined(postalCode, city, address.regionName);
  const lines = [
    joined(firstName, lastName),
    company,
    line1,
    line2,
    ...address.otherLines,
    place,
    address.countryName ?? country,
  ];
  return lines.filter((line): line is string => Boolean(line));
}
