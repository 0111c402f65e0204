export interface SwitchInfo<Value = string | number | boolean> {
  description: string;
  default: Value;
  choices?: readonly Value[];
  /** For numbers, which start at 0. */
  max?: number;
}

const choice = <const Value extends string | number>(description: string, ...choices: Value[]): SwitchInfo<Value> => ({
  description,
  default: choices[0]!,
  choices,
});
const flag = (description: string, usual = false): SwitchInfo<boolean> => ({ description, default: usual });
const amount = (description: string, usual = 0, max = 1e9): SwitchInfo<number> => ({
  description,
  default: usual,
  max,
});
const text = (description: string): SwitchInfo<string> => ({ description, default: '' });

/** What differs between ICM versions and set-ups, or is not known of ICM. The first choice is the default. */
export const SWITCHES = {
  latency: amount('Milliseconds before each answer.'),
  faultRate: amount('The share of requests, 0 to 1, that fail with 503. The sequence is the same in each run.', 0, 1),
  maintenance: flag('Answer everything with 503.'),
  generation: choice(
    '7.10 decodes ids twice, has flat variation attributes, and lacks productprices and inventories.',
    '12',
    '7.10',
  ),
  productprices: choice('Whether that resource exists. auto follows the generation.', 'auto', 'on', 'off'),
  inventories: choice('Whether that resource exists. auto follows the generation.', 'auto', 'on', 'off'),
  badSku: choice(
    'What an unknown SKU does to a batch: it is left out, reported in errors, or fails it.',
    'omit',
    'errors',
    'fail',
  ),
  badSkuStatus: choice('The status of a batch that fails so.', 422, 400, 404, 500),
  maxSkus: amount('The most SKUs in a batch; 0 is no limit.'),
  overMaxSkus: choice('What happens to a batch with more.', 'refuse', 'truncate'),
  maxUrlLength: amount('Longer URLs get 414.', 8192),
  shuffle: flag('Send batch results and basket lines in reverse order.'),
  maxPageSize: amount('The most products that a list returns at once.', 100),
  listTotals: flag('Whether lists have a total. Without one they are complete, and not paged.', true),
  roundOffset: flag('Round the offset of a page down to a multiple of its amount, as from Product API 1.9.', true),
  sortKeysUnasked: flag('Send a list’s sort options even without returnSortKeys, as an old ICM does.'),
  listsShowVariations: flag('Lists and searches hold a master’s variations in its place.'),
  facetSelection: choice(
    'Whether facets take several values: color and material, none, or all.',
    'mixed',
    'single',
    'multiple',
  ),
  facetsKeepOthers: flag('Whether a facet for one value still offers the others once one is chosen.', true),
  facetSwatches: choice('Whether a swatch is a CSS colour or a file reference.', 'colorcode', 'image'),
  facetLinksWithSpgid: flag('Put an spgid into the facets’ links.'),
  facetLeftovers: flag('Send facets without filterEntries, and an entry named Show all in those with a choice.'),
  notInMenu: choice('The ShowInMenu attribute of the categories that menus leave out.', 'false', 'False'),
  attachmentLinks: choice(
    'Whether a download’s link is a root path, or relative to the REST server group.',
    'root',
    'relative',
  ),
  priceDisplay: choice('How anonymous visitors see prices.', 'gross', 'net'),
  advancedVariations: choice('The channel preference EnableAdvancedVariationHandling.', 'false', 'true', 'unset'),
  stringNumbers: flag('Send the configuration’s numbers and booleans as strings.', true),
  groupedNumbers: flag('Send the configuration’s numbers with thousands separators, and allow 1,000 on a line.'),
  unknownProductBody: choice('The body of the 404 for an unknown product.', 'text', 'json', 'empty'),
  corsOrigins: text('A comma list of allowed origins, or *. Empty allows loopback origins and local files.'),
  exposeHeaders: flag('Let other origins read the token and error headers.'),
  preflightMaxAge: amount('Seconds that a browser may keep a preflight.', 600),
  browserCaching: choice(
    'What every read tells the browser’s cache. With last-modified, nothing has changed since any date.',
    'nothing',
    'no-store',
    'max-age',
    'last-modified',
  ),
  tokenType: choice('The kind of token issued.', 'opaque', 'jwt'),
  tokenLifetime: amount('Seconds until a token expires.', 3600),
  rotateTokens: flag('Renew opaque tokens in the authentication-token header.'),
  singleUseRefresh: flag('Whether a refresh token works only once.'),
  refreshWithAccessToken: flag('Whether the refresh grant takes an access token.', true),
  logoutEndsAccess: flag('Whether a logout ends the user’s access tokens, and not only their renewal.'),
  invalidToken: choice(
    'How an invalid token is answered. header serves it as anonymous, so restricted resources get 401.',
    'text-400',
    'decode-401',
    'header',
  ),
  pgidWithoutToken: choice(
    'How a pgid is answered when nobody is signed in. The PWA sends one as it signs out.',
    'anonymous',
    'refuse',
  ),
  unknownIdentity: choice(
    'What an unknown person’s ID token leads to: a user with no customer, or 409.',
    'user-only',
    'refuse',
  ),
  userOnlyStatus: choice('The status of the customer resources for such a user.', 404, 401, 403),
  addBehaviour: choice('What adding a SKU again does.', 'merge', 'new-line', 'refuse'),
  adjustmentCodes: choice(
    'The cause of an adjusted quantity: a code with adjusted_quantity, or the published one of the limit.',
    'adjusted',
    'published',
  ),
  multipleShipments: flag('Whether the configuration says that lines can be shipped apart.'),
  partialAddStatus: choice('The status when only some items were added.', 207, 201, 200),
  addCreatesBasket: flag('Whether adding to "current" creates a missing basket.'),
  uncalculatedBaskets: flag('Leave a changed basket uncalculated, with stale totals, until it is patched.'),
  mergeKeepsSource: flag('Whether a merged basket is still there afterwards.'),
  customFields: choice(
    'Custom field definitions: none, an entry for each field, or one for each of its scopes.',
    'off',
    'merged',
    'repeated',
  ),
  warrantyTotals: choice('Whether warranties count in the itemTotal, or only in the grandTotal.', 'items', 'apart'),
  reviewAttributes: flag('Whether the links to reviews carry the attributes that attrs asks for.', true),
  reviewAuthors: choice('Whether those links name only the authors who allowed it, or all.', 'allowed', 'all'),
  reviewModeration: flag('Whether a new review waits for approval.', true),
  wishlistSummaries: flag('Whether the links to wishlists carry their id and attributes, as from ICM 14.2.'),
  repeatedListAdd: choice('What a second add does to a quantity on a wishlist or order template.', 'add', 'replace'),
  cmsFeatures: text('The Features of the configuration component.'),
  cmsAddFeatures: text('Its AddFeatures.'),
  cmsCssProperties: text('Its CSSProperties, one to a line.'),
  cmsJson: text('Its ConfigurationJSON.'),
  contactSubjects: flag('Whether the contact form has subjects.', true),
  contactMailFails: flag('Answer a contact message with 500.'),
  storeSearch: choice(
    'Whether a search for stores finds parts of a value in any case, or only the value.',
    'part',
    'exact',
  ),
  storesWithoutQuery: choice('The stores that are listed without a search.', 'all', 'none'),
  emptyStoresStatus: choice('The status of an answer without stores.', 204, 200),
  storeCoordinates: flag('Whether stores have coordinates. The one in Salem never has.', true),
  captcha: choice(
    'The reCAPTCHA that a registration, a password reminder or a contact message needs. Only the token "valid" passes.',
    'off',
    'v2',
    'v3',
  ),
  securityQuestion: flag('Whether a password reminder needs a name, and the answer "coffee".'),
  loginApproval: choice('The kind of new customer that must wait for approval.', 'none', 'SMB', 'PRIVATE', 'both'),
  takenLoginStatus: choice('The status of a registration whose login or number is taken.', 409, 400),
  minPasswordLength: amount('The shortest password that a registration takes.', 7),
  newsletter: flag('Whether the shop has a newsletter.', true),
  omittedFields: choice('What a PUT of a person or company does to the fields that it leaves out.', 'clear', 'keep'),
  userPreferences: choice(
    'Where a business user’s PUT names the preferred addresses: as the PWA does, or as the reference says.',
    'objects',
    'urns',
  ),
  badUserStatus: choice('The status of a business user’s PUT with a bad field.', 500, 400),
  mayEditCompany: flag('Whether business users may change their company.', true),
  gdprCodes: choice(
    'Where a confirmation has its code: as the PWA reads it, or as the reference says.',
    'causes',
    'infos',
  ),
  mailLinks: text('The site that links in mails lead to. Empty is the origin that asked.'),
  quoting: flag('Whether the quote resources exist.', true),
  basketQuotes: flag('Whether a basket takes quotes, as from 7.10.38.', true),
  quoteDates: choice(
    'The dates of quotes: milliseconds as the PWA reads them, or as the reference says.',
    'number',
    'text',
  ),
  quoteRepeats: choice('What adding a SKU to a quote request again does.', 'merge', 'new-line'),
  answeredRequests: choice(
    'Whether a quote takes the id and place of its request, or is listed beside it.',
    'replaced',
    'kept',
  ),
  quoteAgain: choice('What putting a quote into the same basket again does.', 'refuse', 'double'),
  quoteLinesFixed: flag('Whether the basket lines of a quote have quantityFixed.', true),
  shippingCost: amount('Gross cents for standard delivery.'),

  termsAndConditions: flag('Whether the configuration asks for consent to the terms.', true),
  acceleration: flag('Whether the configuration lets a checkout skip steps that are valid.'),
  minOrderValue: amount('Gross cents that the items must reach.'),
  maxOrderValue: amount('Gross cents that the items must not exceed; 0 is no limit.'),
  messageToMerchant: flag('Whether the configuration offers a message to the merchant.'),
  desiredDeliveryDate: choice(
    'The group of the configuration that offers a delivery date. Older servers use basket.',
    'off',
    'shipping',
    'basket',
  ),
  weekendDelivery: flag('Whether a delivery date may be a Saturday or Sunday.'),
  recurringOrders: flag('Whether a basket takes a recurrence.'),
  orderReference: choice(
    'The name that a basket knows its order reference by.',
    'both',
    'customerOrderID',
    'externalOrderReference',
  ),
  createdAddress: choice('The data of a new basket address: itself, or a list of it.', 'object', 'list'),
  addressReference: choice('What assigns an address to a basket.', 'either', 'urn', 'id'),
  customerAddresses: choice(
    'Their fields: with mainDivisionCode and the role flags that the PWA reads, or only those of the reference.',
    'client',
    'reference',
  ),
  presetAddresses: flag('Whether a customer’s new basket has their preferred address in both roles.'),
  presetShippingMethod: flag('Whether a basket has standard delivery until another method is chosen.', true),
  unservedShippingMethod: choice(
    'What a basket does with a method that does not serve its new address.',
    'keep',
    'drop',
  ),
  buckets: choice(
    'Whether a bucket’s id changes with address and method, stays, or the basket names none.',
    'changing',
    'stable',
    'none',
  ),
  refusedChoiceStatus: choice('The status of a basket PATCH whose address, method or detail is refused.', 422, 200),
  validationScopes: choice('The form of the scopes in a validation’s errors.', 'array', 'string'),
  paymentMethods: text('A comma list of the payment methods on offer. Empty offers all.'),
  paymentConstraints: choice(
    'A parameter’s constraints: one object, or an array of objects with one key each.',
    'object',
    'array',
  ),
  paymentPatterns: choice(
    'Whether a parameter’s pattern has classes that only Java knows. The PWA needs portable.',
    'java',
    'portable',
  ),
  paymentIds: choice('The id of a basket’s payment.', 'open-tender', 'generated'),
  returnUrls: choice(
    'Where a redirect after the order takes its URLs from: the payment or the order, or only the order.',
    'either',
    'order',
  ),
  secondRedirect: flag('Send an order to the provider again after its first payment there.'),
  providerNotifies: flag('Whether the provider completes or rolls back an order before the shopper returns.'),
  orderDuration: amount('Milliseconds that placing an order takes, while its basket is locked.'),
  secondOrder: choice(
    'The answer to ordering a basket again: 422, 404, the first order, or another.',
    'refuse',
    'not-found',
    'same-order',
    'duplicate',
  ),
  orderErrors: choice(
    'Whether the reasons for refusing an order are the causes of one error, or errors themselves.',
    'causes',
    'flat',
  ),
  continueRolledBack: choice('The status of a PATCH on an order that was rolled back before.', 404, 422, 200),
  newOrderStatus: choice('The statusCode of an order that has just been completed.', 'NEW', 'PENDING'),
  orderTotals: choice(
    'Whether an order has orderValueDiscountsTotal and the like, or the basket’s names.',
    'own',
    'basket',
  ),
  orderApi: choice(
    '1.5 lists orders without info. 1.3 also lacks limit, offset and search, and has page[limit].',
    '1.8',
    '1.5',
    '1.3',
  ),
  guestOrderList: choice('What the order list gives an anonymous token.', 'own', 'empty', 'refuse'),
  stoppedOrdersInList: choice(
    'How the list holds stopped orders: whole, without their stopAction, or not at all.',
    'whole',
    'bare',
    'hidden',
  ),
  costCenters: choice('The cost centers of business customers who have none of their own.', 'none', 'one', 'several'),
  approvalAbove: amount('Gross cents above which a business customer’s order needs approval; 0 is never.'),
  approvalStatus: choice('The status of an order that becomes a requisition.', 202, 422),
  requisitionIds: choice('Whether a requisition has its basket’s id.', 'basket', 'own'),
};

export type Switches = { [Name in keyof typeof SWITCHES]: (typeof SWITCHES)[Name]['default'] };

const DEFAULTS = Object.fromEntries(Object.entries(SWITCHES).map(([name, info]) => [name, info.default])) as Switches;

/** @throws if a name or value is not valid, and then changes nothing. */
export function withSwitches(changes: Partial<Switches>, base = DEFAULTS): Switches {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    const info = Object.hasOwn(SWITCHES, name) ? (SWITCHES[name as keyof Switches] as SwitchInfo) : undefined;
    if (!info)
      throw new Error(`The sandbox has no option "${name}". Its switches are ${Object.keys(SWITCHES).join(', ')}.`);
    const expected = expectationBrokenBy(value, info);
    if (expected) throw new Error(`The ${name} switch must be ${expected}, not ${JSON.stringify(value)}.`);
  }
  return { ...base, ...Object.fromEntries(given) };
}

function expectationBrokenBy(
  value: string | number | boolean,
  { choices, max, default: usual }: SwitchInfo,
): string | false {
  if (choices) return !choices.includes(value) && `one of ${choices.map((each) => JSON.stringify(each)).join(', ')}`;
  if (max) return !(typeof value === 'number' && value >= 0 && value <= max) && `a number from 0 to ${max}`;
  return typeof value !== typeof usual && `a ${typeof usual}`;
}
