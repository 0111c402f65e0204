// The checks that ICM makes of every call, before its resource sees it.
import type { RestUrl } from '../http/rest-url.js';
import { LOCALES } from '../locales.js';
import { CURRENCIES } from '../money.js';
import type { Switches } from '../switches.js';
import type { World } from '../world.js';
import { attachmentRoutes } from './attachments.js';
import { basketAddressRoutes } from './basket-addresses.js';
import { basketAttributeRoutes } from './basket-attributes.js';
import { basketItemRoutes } from './basket-items.js';
import { basketQuoteRoutes } from './basket-quotes.js';
import { basketRoutes } from './baskets.js';
import { batchRoutes, hasResource } from './batches.js';
import { businessUserRoutes } from './business-users.js';
import { type Call, routes } from './call.js';
import { categoryRoutes } from './categories.js';
import { cmsRoutes } from './cms.js';
import { configurationRoutes } from './configurations.js';
import { contactRoutes } from './contact.js';
import { countryRoutes } from './countries.js';
import { customerAddressRoutes } from './customer-addresses.js';
import { customerPaymentRoutes } from './customer-payments.js';
import { customerRoutes } from './customers.js';
import { identityRoutes } from './identities.js';
import { listRoutes } from './lists.js';
import { localizationRoutes } from './localizations.js';
import { newsletterRoutes } from './newsletter.js';
import { notificationRoutes } from './notifications.js';
import { orderCreationRoutes } from './order-creation.js';
import { isLegacyOrderCall, orderRoutes } from './orders.js';
import { paymentRoutes } from './payments.js';
import { personalise } from './personalise.js';
import { productRoutes } from './products.js';
import { profileRoutes } from './profile.js';
import { punchoutRoutes } from './punchout.js';
import { quoteRoutes } from './quotes.js';
import { recurringOrderRoutes } from './recurring-orders.js';
import { registrationRoutes } from './registration.js';
import { plain, refusal } from './replies.js';
import { requisitionRoutes } from './requisitions.js';
import { reviewRoutes } from './reviews.js';
import { selfServiceRoutes } from './self-service.js';
import { shippingMethodRoutes } from './shipping-methods.js';
import { storeRoutes } from './stores.js';
import { tokenRoutes } from './token.js';
import { orderTemplateRoutes, wishlistRoutes } from './wishlists.js';

const API_NAMES = new Map([
  ['configurations', 'configuration'],
  ['productprices', 'pricing'],
  ['inventories', 'inventory'],
  ['baskets', 'basket'],
  ['orders', 'order'],
  ['countries', 'country'],
  ['gdpr-requests', 'gdpr'],
]);
const LIVE_RESOURCES = ['baskets', 'orders', 'customers', 'privatecustomers', 'personalization', 'countries'];
const PERSONALISED = ['products', 'categories', 'productfilters', 'promotions'];

export const api = [
  configurationRoutes,
  localizationRoutes,
  productRoutes,
  attachmentRoutes,
  reviewRoutes,
  listRoutes,
  categoryRoutes,
  cmsRoutes,
  countryRoutes,
  contactRoutes,
  storeRoutes,
  batchRoutes,
  tokenRoutes,
  customerRoutes,
  registrationRoutes,
  profileRoutes,
  newsletterRoutes,
  customerAddressRoutes,
  customerPaymentRoutes,
  businessUserRoutes,
  identityRoutes,
  wishlistRoutes,
  orderTemplateRoutes,
  notificationRoutes,
  selfServiceRoutes,
  punchoutRoutes,
  basketRoutes,
  basketItemRoutes,
  basketQuoteRoutes,
  quoteRoutes,
  basketAddressRoutes,
  basketAttributeRoutes,
  shippingMethodRoutes,
  paymentRoutes,
  orderRoutes,
  orderCreationRoutes,
  requisitionRoutes,
  recurringOrderRoutes,
]
  .reduce((all, each) => all.route('/', each), routes())
  .notFound(() => plain(404, 'Not Found'));

export async function answer(world: World, request: Request, url: RestUrl, body?: string): Promise<Response> {
  if (request.method === 'OPTIONS') return new Response(null, { status: 200 });
  const response = await dispatch(world, request, url, body);
  // A versioned resource answers in its own media type, with its refusals too.
  const mediaType = mediaTypeOf(request, url.segments, world.switches);
  if (mediaType && response.headers.get('content-type') === 'application/json')
    response.headers.set('content-type', mediaType);
  return response;
}

async function dispatch(world: World, request: Request, url: RestUrl, body?: string): Promise<Response> {
  const { switches, tokens } = world;
  const locale = LOCALES.find((each) => each === (url.matrix.loc ?? LOCALES[0]));
  const currency = CURRENCIES.find((each) => each === (url.matrix.cur ?? CURRENCIES[0]));
  const problem = checkAddress(world, url) ?? checkMediaTypes(request, url.segments, switches, body);
  if (problem) return problem;
  if (!locale || !currency) return plain(400, `Bad Request (unsupported ${locale ? 'currency' : 'locale'})`);

  const bearer = /^Bearer (.+)/.exec(request.headers.get('authorization') ?? '')?.[1];
  const token = request.headers.get('authentication-token') ?? bearer;
  const user = token && (tokens.userOf(token, 'access') ?? (bearer && tokens.userOf(bearer, 'id')));
  if (token && !user && switches.invalidToken !== 'header') return invalidToken(switches);

  const call: Call = {
    ...world,
    path: `/${url.segments.map(encodeURIComponent).join('/')}`,
    locale,
    currency,
    user,
    customer: world.customers.get(user ?? ''),
    body,
  };
  const personal = personalise(call, url, new URL(request.url).searchParams);
  const response =
    personal instanceof Response
      ? personal
      : (recordedAnswer(world, request, url) ?? (await api.fetch(request, personal)));
  if (token && !user) response.headers.set('authentication-token', 'AuthenticationTokenOutdated');
  if (user && switches.rotateTokens && switches.tokenType === 'opaque') {
    response.headers.set('authentication-token', tokens.issue(user, 'access', switches));
  }
  return response;
}

function checkAddress(
  world: World,
  { group, channel, application, resourceMatrix, segments, isMalformed }: RestUrl,
): Response | undefined {
  const resource = segments[0] ?? '';
  if (group !== 'WFS' || !(world.recording || channel === world.channel) || !['-', 'rest'].includes(application)) {
    return refusal(404, { code: 'application.not_found.error', message: 'The application could not be found.' });
  }
  if (isMalformed) return plain(400, 'Bad Request (malformed path)');
  if ('spgid' in resourceMatrix && !PERSONALISED.includes(resource))
    return plain(400, `Bad Request (${resource} takes no spgid)`);
  return (resource === 'productprices' || resource === 'inventories') && !hasResource(world, resource)
    ? plain(404, 'Not Found')
    : undefined;
}

/** Nothing for the classic resources, which take plain JSON. */
function mediaTypeOf({ headers }: Request, segments: string[], { generation }: Switches): string | undefined {
  const [resource = '', , sub, format, action] = segments;
  if (resource === 'orders' && isLegacyOrderCall(headers.get('accept') ?? '')) return undefined;
  if (resource.endsWith('customers') && segments.at(-1) === 'recurringorders')
    return 'application/vnd.intershop.recurringorder.v2+json';
  if (resource === 'customers' && sub === 'punchouts') {
    if (format === 'cxml1.2' && action === 'transfer') return 'text/xml';
    return `application/vnd.intershop.punchout.${format === 'cxml1.2' && generation === '12' ? 'cxml.v3' : 'v2'}+json`;
  }
  return API_NAMES.has(resource) ? `application/vnd.intershop.${API_NAMES.get(resource)}.v1+json` : undefined;
}

function checkMediaTypes(
  request: Request,
  segments: string[],
  switches: Switches,
  body: string | undefined,
): Response | undefined {
  const { headers } = request;
  const accept = headers.get('accept') ?? '*/*';
  const mediaType = mediaTypeOf(request, segments, switches);
  const isAcceptable = mediaType
    ? accept.includes(mediaType)
    : segments[0] === 'attachments' || /application\/json|\*\/\*/.test(accept);
  if (!isAcceptable) return plain(406, `Not Acceptable (send Accept: ${mediaType ?? 'application/json'})`);
  const bodyType = segments.join('/') === 'token' ? 'application/x-www-form-urlencoded' : 'application/json';
  return body && !headers.get('content-type')?.startsWith(bodyType)
    ? plain(415, `Unsupported Media Type (send ${bodyType})`)
    : undefined;
}

function invalidToken(switches: Switches): Response {
  if (switches.invalidToken !== 'text-400') return plain(401, 'Unable to decode token');
  const response = plain(400, 'Bad Request (AuthenticationTokenInvalid)');
  response.headers.set('authentication-token', 'AuthenticationTokenInvalid');
  return response;
}

/** Tokens, customers and baskets stay live, and so does the configuration if none was recorded. */
export function isFromRecording({ recording }: World, { method }: Request, { segments }: RestUrl): boolean {
  if (!recording || method !== 'GET' || LIVE_RESOURCES.includes(segments[0]!)) return false;
  return segments.join('/') !== 'configurations' || recording.has('configurations');
}

function recordedAnswer(world: World, request: Request, url: RestUrl): Response | undefined {
  if (!isFromRecording(world, request, url)) return undefined;
  const recorded = world.recording!.get(url.segments.join('/'));
  return recorded === undefined ? plain(404, 'Not Found') : Response.json(recorded);
}
