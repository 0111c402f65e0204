// Where a real ICM, or the PWA that works with one, departs from the OpenAPI files, and where they are silent.
// "Recorded" means the answers of an ICM 7.10 that Intershop kept in the PWA's repository. The PWA is 12.0.
import type { Exchange } from './check.js';
import { ACCOUNT_EXEMPTIONS } from './account-exemptions.js';
import { CHECKOUT_EXEMPTIONS } from './checkout-exemptions.js';
import { QUOTE_EXEMPTIONS } from './quote-exemptions.js';
import type { Exemption } from './verdict.js';

const says =
  (text: RegExp) =>
  ({ answer }: Exchange): boolean =>
    text.test(answer?.body ?? '');

const FIELDS: Exemption[] = [
  {
    finding: /GET products\/\{\} 200: \/price must be string/,
    when: says(/"currencyCode"/),
    evidence: 'The PWA reads a warranty’s price as a bare number, beside its currencyCode.',
  },
  {
    finding:
      /GET categories(\/\{\})? 200: (\/elements\/\*)?\/subCategories\/\*\/(id|uri|categoryRef|categoryPath|online|hasOnlineProducts|hasOnlineSubCategories|images) is not listed/,
    evidence: 'Recorded categories/Home-Entertainment: its subCategories are whole categories.',
  },
  {
    finding:
      /GET configurations 200: \/data\/(preferences\/ChannelPreferences|services\/(ReCaptchaV[23]|OrderApproval)ServiceDefinition) is not listed/,
    evidence: 'Recorded configurations: the groups lie directly under preferences and services.',
  },
  {
    finding: /GET (categories\/\{\}\/)?products 200: \/elements\/\*\/attributeGroup is not listed/,
    when: ({ request }) => request.url.includes('attributeGroup='),
    evidence:
      'The PWA’s ProductMapper reads a stub’s label from it, and the files list the parameter that asks for it.',
  },
  {
    finding: /GET configurations 200: \/data\/basket\/(lifetime|maxItemQuantity|maxItemSize) must be string/,
    when: ({ switches }) => !switches.stringNumbers,
    evidence:
      'The PWA’s ServerConfigMapper takes each value as text or as a number. Which ICM sends numbers is not known.',
  },
  {
    finding:
      /GET configurations 200: \/data\/customFieldDefinitions\/\*\/scopes must be array|PATCH baskets\/\{\} 200: \/infos must be array/,
    when: ({ switches }) => switches.customFields === 'repeated',
    evidence: 'Intershop’s published examples of custom fields print both so.',
  },
  {
    finding: /POST (privatecustomers|customers\/\{\}\/users)\/\{\}\/wishlists 201: body is not listed/,
    evidence: 'The PWA’s WishlistService takes the new id from this body’s title.',
  },
];

const REQUESTS: Exemption[] = [
  {
    finding: /PATCH baskets\/\{\}\/items\/\{\} request: \/warranty must be string/,
    when: ({ request }) => request.body === '{"warranty":null}',
    evidence: 'The PWA takes a line’s warranty off with null.',
  },
  {
    finding: /PATCH baskets\/\{\}\/items\/\{\} request: \/(product|quantity) is missing/,
    evidence: 'The PWA’s BasketItemsService patches only what changes.',
  },
  {
    finding: /PUT token\/logout request: body is not listed/,
    when: ({ request }) => request.body === '{}',
    evidence: 'The PWA’s ApiService.put sends {} where it has no body.',
  },
  {
    finding:
      /GET (categories\/\{\}\/)?products request: \?sortKey cannot be "(ProductSalePrice(Gross|Net)|AverageRating)-(asc|desc)"/,
    evidence: 'Recorded categories/Cameras-Camcorders/832/products offers these among its sortKeys.',
  },
  {
    finding: /GET (products|productfilters) request: \?MasterSKU is not listed/,
    evidence: 'The PWA’s ProductsService and FilterService ask for a master’s variations so.',
  },
  {
    finding:
      /GET (categories\/\{\}\/)?(products|productfilters) request: \?(ManufacturerName|Colour|Material|Price|colour|size) is not listed/,
    evidence:
      'A facet’s selection is a parameter with its attribute’s name. The PWA’s FilterService copies it from the facet’s link.',
  },
  {
    finding:
      /(GET|POST|PUT|DELETE) customers\/-\/wishlists(\/[^/]+(\/products\/[^/]+)?)? request: operation is not listed/,
    evidence:
      'The PWA’s WishlistService uses this path for business users. The same handlers are checked under privatecustomers.',
  },
  {
    finding: /POST privatecustomers\/\{\}\/wishlists\/\{\}\/products\/\{\} request: body is not listed/,
    when: ({ request }) => /^\{"quantity":\d+\}$/.test(request.body!),
    evidence: 'The PWA’s WishlistService sends the quantity in a body.',
  },
  {
    finding: /POST customers\/\{\}\/users\/\{\}\/wishlists\/\{\}\/products\/\{\} request: body is not listed/,
    when: ({ request }) => request.body === '{}',
    evidence: 'The PWA adds to an order template with an empty object as the body.',
  },
  {
    finding: /GET products\/A\/B request: operation is not listed/,
    when: ({ switches, answer }) => switches.generation === '7.10' && answer?.status === 404,
    evidence:
      'ICM 7.10 decodes twice, which the PWA’s legacyEncoding is for. A shop without that setting is tested to fail so.',
  },
];

const REFUSALS: Exemption[] = [
  {
    finding: /.+ 400: status is not listed/,
    when: says(/^Bad Request \(AuthenticationTokenInvalid\)$/),
    evidence:
      'Intershop documents this answer to an invalid token, and the PWA’s ApiTokenService looks for it on any resource.',
  },
  {
    finding: /.+ 401: status is not listed/,
    when: says(/^Unable to decode token$/),
    evidence: 'The PWA’s ApiTokenService looks for this text on any resource. Its status is not known.',
  },
  {
    finding: /GET (products|categories|promotions)\S* 400: status is not listed/,
    when: says(/^Bad Request \(The provided matrix parameter "pgid"/),
    evidence: 'The PWA’s PGIDChangeInterceptor looks for this text. The files leave out matrix parameters.',
  },
  {
    finding: /GET (products\/\{\}|productprices) 400: status is not listed/,
    when: says(/^Bad Request \((unsupported (locale|currency)|productprices takes no spgid)\)$/),
    evidence:
      'The files leave out matrix parameters. ICM’s answer to a wrong one is not known; refusing it shows the mistake.',
  },
  {
    finding: /GET products\/\{\} 400: status is not listed/,
    when: says(/^Bad Request \(malformed path\)$/),
    evidence: 'Basket API 1.6.1 gives 400 for an id that is encoded too few times to be decoded.',
  },
  {
    finding: /.+ 404: (status|body) is not listed/,
    when: says(/"code":"application\.not_found\.error"/),
    evidence:
      'The files describe the paths below an application. Configuration API 1.3 gives this answer for an unknown one.',
  },
  {
    finding: /GET categories\/\{\}\/products 404: status is not listed/,
    evidence: 'Product API 1.12 lists it for the category itself and for its productfilters.',
  },
  {
    finding: /POST token 403: status is not listed/,
    evidence: 'The PWA’s LoginUserErrorHandler reads it as a customer who awaits approval.',
  },
  {
    finding: /GET (productprices|inventories) 404: status is not listed/,
    when: ({ switches, segments: [name] }) =>
      switches.generation === '7.10' || switches[name as 'productprices' | 'inventories'] === 'off',
    evidence: 'Both were published late in 7.10, and the files describe the newest ICM.',
  },
  {
    finding: /GET (productprices|inventories) ((400|404|422|500): status|422: body) is not listed/,
    when: says(/"code":"(product\.not_found|sku\.too_many)\.error"/),
    evidence:
      'Neither reference says what a bad SKU or too many do to a batch, so the badSku and maxSkus switches try each answer.',
  },
];

export const EXEMPTIONS: Exemption[] = [
  ...FIELDS,
  ...REQUESTS,
  ...REFUSALS,
  ...ACCOUNT_EXEMPTIONS,
  ...CHECKOUT_EXEMPTIONS,
  ...QUOTE_EXEMPTIONS,
];
