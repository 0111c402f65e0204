import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  ADDRESS_FIELDS,
  addressFaults,
  addressRules,
  deliveryDateFault,
  deliveryRange,
  parameterFault,
  postalCodeExample,
  readProviderReturn,
  tidyAddress,
  tidyParameter,
} from '@icm-elements/core';
import fc from 'fast-check';
import { parseAddress, toWireAddress } from '../dist/address/address.js';
import { fromJavaPattern } from '../dist/checkout/parameter-rules.js';
import { parseParameter } from '../dist/checkout/payment-parameter.js';
import { parseShippingMethod } from '../dist/checkout/shipping-method.js';
import { returnUrlsFor } from '../dist/order/provider-trip.js';
import './helpers.js';
import { JENA, SALEM } from './open-checkout.js';

const REGIONS = ['OR', 'BY'];
const textOf = (...letters) => fc.string({ unit: fc.constantFrom(...letters) });
const typedAddresses = fc.record({
  ...Object.fromEntries(ADDRESS_FIELDS.map((field) => [field, textOf(...'a1Aé-@. \t\n\u00a0')])),
  country: fc.constantFrom('DE', 'FR', 'GB', 'US', 'CH', ''),
  region: fc.constantFrom(...REGIONS, 'XX', ''),
  postalCode: fc.oneof(textOf(...'a1 -'), fc.constantFrom('1aa', 'sw1a1aa', '973011234')),
});

test('a tidy address stays as it is, has no stray space, and survives ICM’s form', () => {
  fc.assert(
    fc.property(typedAddresses, (typed) => {
      const rules = addressRules(typed.country, REGIONS);
      const tidy = tidyAddress(typed, rules);
      const parsed = parseAddress(toWireAddress(tidy));
      assert.deepEqual(tidyAddress(tidy, rules), tidy);
      assert.deepEqual(addressFaults(tidy, rules), addressFaults(typed, rules));
      for (const text of Object.values(tidy)) assert.match(text, /^\S+( \S+)*$/);
      for (const field of ADDRESS_FIELDS) assert.equal(parsed[field], tidy[field]);
    }),
  );
});

test('each country has its own postal codes and regions', () => {
  for (const [country, typed, tidy] of [
    ['DE', '07 743', '07743'],
    ['GB', 'sw1a1aa', 'SW1A 1AA'],
    ['GB', 'gir 0aa', 'GIR 0AA'],
    ['US', '973011234', '97301-1234'],
    ['CA', 'K1A 0B1', 'K1A 0B1'],
    ...['DE', 'FR', 'GB', 'US'].map((code) => [code, postalCodeExample(code), postalCodeExample(code)]),
  ]) {
    const [address, rules] = [{ ...SALEM, country, postalCode: typed }, addressRules(country, REGIONS)];
    const { postalCode, region } = tidyAddress(address, rules);
    assert.deepEqual([postalCode, addressFaults(address, rules)], [tidy, {}]);
    assert.equal(region, ['US', 'CA'].includes(country) ? 'OR' : undefined);
  }
  const rules = addressRules('US', REGIONS, { needsEmail: true, needsCompany: true });
  assert.deepEqual(addressFaults({ ...JENA, country: 'US', postalCode: '1', city: ' ', email: 'a@b' }, rules), {
    city: 'missing',
    company: 'missing',
    region: 'missing',
    email: 'invalid',
    postalCode: 'invalid',
  });
});

test('a Java pattern means the same here, or is left to ICM', () => {
  for (const [java, fits, misfits] of [
    ['a|b', 'b', 'ab'],
    ['\\p{Upper}{2}\\p{Digit}{2}\\p{Alnum}++', 'DE02x', 'DE02 x'],
    ['[\\p{Alpha}\\-\\ ]*+', 'a- B', '1'],
    ['\\P{L}+', '12', 'a'],
    ['\\++[*+]+', '++*+', '*'],
    ['\\p{L}{1,2}+', 'äb', 'abc'],
    ['(?i)\\Aab\\z', 'AB', 'abc'],
    ['a]\\@', 'a]@', 'a'],
  ]) {
    const pattern = fromJavaPattern(java);
    assert.deepEqual([pattern?.test(fits), pattern?.test(misfits)], [true, false], java);
  }
  for (const java of ['[a-z&&[^b]]', '[a[bc]]', '[]a]', '[^]a]', '\\Qa.b\\E', '(?>a)', '\\p{Punct}', '\\h', '(', 'a\\'])
    assert.equal(fromJavaPattern(java), undefined, java);
});

test('a pattern of escaped letters fits exactly its text', () => {
  fc.assert(
    fc.property(fc.string(), (text) => {
      const pattern = fromJavaPattern(text.replace(/\W/g, '\\$&'));
      assert.deepEqual([pattern.test(text), pattern.test(`${text}x`)], [true, false]);
    }),
  );
});

test('tidying a payment value changes it only to mend it', () => {
  const constraints = { required: {}, size: { min: 2, max: 5 }, pattern: { regexp: '[A-Z1 ]+' } };
  const parameter = parseParameter({ name: 'account', constraints });
  fc.assert(
    fc.property(textOf(...'aA1 -'), (typed) => {
      const tidy = tidyParameter(parameter, typed);
      if (tidy !== typed.trim()) assert.ok(parameterFault(parameter, typed.trim()) && !parameterFault(parameter, tidy));
    }),
  );
  assert.deepEqual(
    ['', 'A', 'aa', 'AA'].map((text) => parameterFault(parameter, text)),
    ['required', 'size', 'pattern', undefined],
  );
});

test('delivery times are read as days', () => {
  const periods = { P2D: 2, PT36H: 2, P1W: 7, P3DT0S: 3, P1DT12H30M: 2, P0D: undefined, P1M: undefined };
  for (const [period, days] of Object.entries(periods))
    assert.equal(parseShippingMethod({ id: 'A', deliveryTimeMin: period }, 'net').minDays, days, period);
});

test('the first delivery date is the earliest that passes, and none after the last does', () => {
  const shifted = (date, days) => new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
  const anyRules = fc.record({
    minDays: fc.nat(10),
    maxDays: fc.integer({ min: 1, max: 90 }),
    closedDays: fc.subarray([0, 6]),
  });
  const moments = fc.date({ min: new Date('2026-01-01'), max: new Date('2033-01-01'), noInvalidDate: true });
  fc.assert(
    fc.property(anyRules, moments, (rules, now) => {
      const { first, last } = deliveryRange(rules, now);
      const faults = [shifted(first, -1), first, shifted(last, 1)].map((date) => deliveryDateFault(date, rules, now));
      assert.deepEqual(faults, ['early', undefined, 'late']);
    }),
  );
  const [rules, friday] = [{ minDays: 2, closedDays: [0, 6] }, new Date(2031, 4, 16, 23, 59)];
  assert.deepEqual(deliveryRange(rules, friday), { first: '2031-05-20', last: undefined });
  assert.equal(deliveryDateFault('2031-05-24', rules, friday), 'closed');
  assert.equal(deliveryDateFault('12031-05-20', rules, friday), 'late');
});

test('the page’s own query survives the trip letter for letter, however the provider adds its own', () => {
  const queries = textOf('a', 'b=', '&', '?', '+', '%20', '%2B', '%', '[]', ';', '$&', 'icm-', 'é');
  const pages = fc
    .option(queries)
    .map((query) => new URL(`https://a.example/p${query === null ? '' : `?${query}`}`).href);
  const orderIds = fc.option(fc.string({ minLength: 1 }), { nil: undefined });
  const marks = fc.constantFrom('success', 'cancel', 'failure');
  fc.assert(
    fc.property(pages, orderIds, marks, fc.constantFrom('&', '?'), fc.string(), (page, orderId, mark, joint, txn) => {
      const returnUrl = returnUrlsFor(`${page}#top`, orderId)[`${mark}Url`];
      const back = `${returnUrl}${joint}${new URLSearchParams({ txn })}`;
      assert.ok(returnUrl.startsWith(page));
      assert.equal(readProviderReturn(page), undefined);
      assert.equal(readProviderReturn(back).pageUrl, page);
      assert.deepEqual(readProviderReturn(back, `${page}#top`), {
        answer: { status: mark.toUpperCase(), orderId, parameters: [['txn', txn]] },
        pageUrl: `${page}#top`,
      });
    }),
  );
});
