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
  wishlistSummaries: flag('Whether the links to wishlists carry their id and attributes, as from ICM 14.2.'),
  captcha: choice('The reCAPTCHA that a password reminder needs. Only the token "valid" passes.', 'off', 'v2', 'v3'),
  securityQuestion: flag('Whether a password reminder needs a name, and the answer "coffee".'),
  gdprCodes: choice(
    'Where a confirmation has its code: as the PWA reads it, or as the reference says.',
    'causes',
    'infos',
  ),
  mailLinks: text('The site that links in mails lead to. Empty is the origin that asked.'),
  shippingCost: amount('Gross shipping on every basket, in cents.'),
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
