// As exemptions.ts, for addresses, payments and orders.
import type { Exemption } from './verdict.js';

const FIELDS: Exemption[] = [
  {
    finding: /POST baskets\/\{\}\/addresses 201: \/data must be array/,
    when: ({ switches }) => switches.createdAddress === 'object',
    evidence: 'The PWA’s BasketService reads one address from it.',
  },
  {
    finding:
      /GET (private)?customers\/\{\}(\/addresses\/\{\})? 200: (\/preferred\w+Address)?\/(mainDivisionCode|invoiceToAddress|shipToAddress) is not listed/,
    when: ({ switches }) => switches.customerAddresses === 'client',
    evidence: 'The PWA’s AddressMapper reads them.',
  },
  {
    finding: /(POST|PUT) (private)?customers\/\{\}\/(addresses(\/\{\})?|payments) 20[01]: body is not listed/,
    evidence:
      'The PWA’s AddressService and PaymentService follow the link from a POST, and map the address from a PUT.',
  },
  {
    finding: /.+\/parameterDefinitions\/\*\/constraints\/(size\/(min|max)|pattern\/regexp) is not listed/,
    evidence: 'The PWA’s PaymentMethodMapper reads them. The files have only what all constraints share.',
  },
  {
    finding: /.+\/parameterDefinitions\/\*\/constraints must be object/,
    when: ({ switches }) => switches.paymentConstraints === 'array',
    evidence: 'An older example of Intershop’s prints them so.',
  },
  {
    finding: /.+\/totals\/basket(Value|Shipping)DiscountsTotal is not listed/,
    when: ({ switches }) => switches.orderTotals === 'basket',
    evidence: 'The PWA’s OrderMapper reads an order’s totals by the basket’s names.',
  },
  {
    finding: /GET orders\/\{\} 410: body is not JSON/,
    evidence: 'The files give it as a string, which the generator also writes for plain text.',
  },
];

const REQUESTS: Exemption[] = [
  {
    finding:
      /PATCH baskets\/\{\}\/payments\/\{\} request: \/(paymentInstrument|redirect\/(success|cancel|failure)Url) is missing/,
    evidence: 'The PWA’s PaymentService reports a return with only its status and parameters.',
  },
  {
    finding:
      /PATCH orders\/\{\} request: \/(basket|termsAndConditionsAccepted|orderCreation\/redirect\/(success|cancel|failure)Url) is missing/,
    evidence: 'The PWA’s OrderService sends only orderCreation, with either the URLs or the status.',
  },
  {
    finding: /PATCH baskets\/\{\} request: \/messageToMerchant must be string/,
    when: ({ request }) => request.body!.includes('"messageToMerchant":null'),
    evidence: 'The PWA clears the message so.',
  },
  {
    finding: /PATCH baskets\/\{\}\/items\/\{\} request: \/desiredDelivery must match format "date"/,
    when: ({ request }) => request.body!.includes('"desiredDelivery":""'),
    evidence: 'The PWA’s BasketItemsService clears the date so.',
  },
  {
    finding: /GET orders (request: Accept|200: media type) application\/json is not listed/,
    when: ({ request }) => request.headers['x-legacy-api'] === 'true',
    evidence: 'Order API 1.8 says that this type reaches its predecessor, which the files do not describe.',
  },
];

const REFUSALS: Exemption[] = [
  {
    finding: /PATCH baskets\/\{\} 422: status is not listed/,
    evidence:
      'Basket API 1.6.1 has error codes for this call, and no status for them. The refusedChoiceStatus switch tries both.',
  },
  {
    finding: /GET baskets\/\{\}\/(buckets\/\{\}\/)?eligible-\S+ 404: status is not listed/,
    evidence: 'Basket API 1.6.1 lists it for the basket and the bucket that these lie below.',
  },
  {
    finding: /POST orders 404: status is not listed/,
    when: ({ switches }) => switches.secondOrder === 'not-found',
    evidence: 'No reference says what ordering a basket again gives, so the secondOrder switch tries each answer.',
  },
];

export const CHECKOUT_EXEMPTIONS: Exemption[] = [...FIELDS, ...REQUESTS, ...REFUSALS];
