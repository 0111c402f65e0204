// The checks that ICM makes of every call, before its resource sees it.
import type { RestUrl } from '../http/rest-url.js';
import { LOCALES } from '../locales.js';
import { CURRENCIES } from '../money.js';
import type { Switches } from '../switches.js';
import type { World } from '../world.js';
import { attachmentRoutes } from './attachments.js';
import { basketItemRoutes } from './basket-items.js';
import { basketRoutes } from './baskets.js';
import { batchRoutes, hasResource } from './batches.js';
import { type Call, routes } from './call.js';
import { configurationRoutes } from './configurations.js';
import { customerRoutes } from './customers.js';
import { identityRoutes } from './identities.js';
import { listRoutes } from './lists.js';
import { localizationRoutes } from './localizations.js';
import { personalise } from './personalise.js';
import { productRoutes } from './products.js';
import { punchoutRoutes } from './punchout.js';
import { plain, refusal } from './replies.js';
import { selfServiceRoutes } from './self-service.js';
import { tokenRoutes } from './token.js';
import { wishlistRoutes } from './wishlists.js';

const API_NAMES = new Map([
  ['configurations', 'configuration'],
  ['productprices', 'pricing'],
  ['inventories', 'inventory'],
  ['baskets', 'basket'],
  ['gdpr-requests', 'gdpr'],
]);
const LIVE_RESOURCES = ['baskets', 'customers', 'privatecustomers', 'personalization'];
const PERSONALISED = ['products', 'categories', 'productfilters', 'promotions'];

const api = [
  configurationRoutes,
  localizationRoutes,
  productRoutes,
  attachmentRoutes,
  listRoutes,
  batchRoutes,
  tokenRoutes,
  customerRoutes,
  identityRoutes,
  wishlistRoutes,
  selfServiceRoutes,
  punchoutRoutes,
  basketRoutes,
  basketItemRoutes,
]
  .reduce((all, each) => all.route('/', each), routes())
  .notFound(() => plain(404, 'Not Found'));

export async function answer(world: World, request: Request, url: RestUrl, body?: string): Promise<Response> {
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
function mediaTypeOf([resource = '', , sub, format, action]: string[], { generation }: Switches): string | undefined {
  if (resource === 'customers' && sub === 'punchouts') {
    if (format === 'cxml1.2' && action === 'transfer') return 'text/xml';
    return `application/vnd.intershop.punchout.${format === 'cxml1.2' && generation === '12' ? 'cxml.v3' : 'v2'}+json`;
  }
  return API_NAMES.has(resource) ? `application/vnd.intershop.${API_NAMES.get(resource)}.v1+json` : undefined;
}

function checkMediaTypes(
  { headers }: Request,
  segments: string[],
  switches: Switches,
  body: string | undefined,
): Response | undefined {
  const accept = headers.get('accept') ?? '*/*';
  const mediaType = mediaTypeOf(segments, switches);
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
function recordedAnswer({ recording }: World, { method }: Request, { segments }: RestUrl): Response | undefined {
  if (!recording || method !== 'GET' || LIVE_RESOURCES.includes(segments[0]!)) return undefined;
  const resource = segments.join('/');
  if (recording.has(resource)) return Response.json(recording.get(resource));
  return resource === 'configurations' ? undefined : plain(404, 'Not Found');
}
