// Where the PWA's registration, profile, address book and notifications depart from the OpenAPI files.
import type { Exemption } from './verdict.js';

export const ACCOUNT_EXEMPTIONS: Exemption[] = [
  {
    finding: /POST customers request: \/(companyName|taxationID|user) is not listed/,
    evidence: 'The PWA registers a company with these fields. The files give it the schema of a private customer.',
  },
  {
    finding:
      /(POST|PUT) (private)?customers(\/\{\}\/addresses(\/\{\})?)? request: (\/address)?\/(mainDivisionCode|invoiceToAddress|shipToAddress) is not listed/,
    evidence: 'The PWA sends the region’s code under both names, and puts an address back whole, with its role flags.',
  },
  {
    finding: /PUT customers\/\{\}\/users\/\{\} request: \/preferred(InvoiceTo|ShipTo)Address is not listed/,
    evidence: 'The PWA names the preferred addresses so for business users too.',
  },
  {
    finding:
      /(POST .*\/notifications\/(price|stock) 201: body|PUT .*\/notifications\/price\/\{\} 200: \/(sku|price|notificationMailAddress)) is not listed/,
    evidence: 'The PWA follows the link that a new notification gives, and takes a changed one from the answer.',
  },
  {
    finding: /GET customers\/\{\}\/users\/\{\}\/notifications\/price 401: status is not listed/,
    evidence: 'The files list no refusal for the list, but 401 for each notification in it and for the user above it.',
  },
];
