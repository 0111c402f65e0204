// The checks that ICM makes of every call, before its resource sees it.
import type { RestUrl } from '../http/rest-url.js';
import { LOCALES } from '../locales.js';
import { CURRENCIES } from '../money.js';
import type { Switches } from '../switches.js';
import type { World } from '../world.js';
import { basketRoutes } from './baskets.js';
import { batchRoutes, hasResource } from './batches.js';
import { type Call, routes } from './call.js';
import { configurationRoutes } from './configurations.js';
import { listRoutes } from './lists.js';
import { productRoutes } from './products.js';
import { plain, refusal } from './replies.js';
import { tokenRoutes } from './token.js';

const API_NAMES = new Map([
  ['configurations', 'configuration'],
  ['productprices', 'pricing'],
  ['inventories', 'inventory'],
  ['baskets', 'basket'],
]);
const PERSONALISED = ['products', 'categories', 'productfilters', 'promotions'];

const api = [configurationRoutes, productRoutes, listRoutes, batchRoutes, tokenRoutes, basketRoutes]
  .reduce((all, each) => all.route('/', each), routes())
  .notFound(() => plain(404, 'Not Found'));

export async function answer(world: World, request: Request, url: RestUrl, body?: string): Promise<Response> {
  const { switches, tokens } = world;
  const locale = LOCALES.find((each) => each === (url.matrix.loc ?? LOCALES[0]));
  const currency = CURRENCIES.find((each) => each === (url.matrix.cur ?? CURRENCIES[0]));
  const problem = checkAddress(world, url) ?? checkMediaTypes(request, url.segments[0] ?? '', body);
  if (problem) return problem;
  if (!locale || !currency) return plain(400, `Bad Request (unsupported ${locale ? 'currency' : 'locale'})`);

  const token =
    request.headers.get('authentication-token') ?? /^Bearer (.+)/.exec(request.headers.get('authorization') ?? '')?.[1];
  const user = token && tokens.userOf(token, 'access');
  if (token && !user && switches.invalidToken !== 'header') return invalidToken(switches);

  const call: Call = {
    ...world,
    path: `/${url.segments.map(encodeURIComponent).join('/')}`,
    locale,
    currency,
    user,
    body,
  };
  const response = recordedAnswer(world, request, url) ?? (await api.fetch(request, call));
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

function checkMediaTypes({ headers }: Request, resource: string, body: string | undefined): Response | undefined {
  const accept = headers.get('accept') ?? '*/*';
  const name = API_NAMES.get(resource);
  const isAcceptable = name
    ? accept.includes(`application/vnd.intershop.${name}.v1+json`)
    : /application\/json|\*\/\*/.test(accept);
  if (!isAcceptable)
    return plain(406, `Not Acceptable (send Accept: application/${name ? `vnd.intershop.${name}.v1+` : ''}json)`);
  const bodyType = resource === 'token' ? 'application/x-www-form-urlencoded' : 'application/json';
  return body && !headers.get('content-type')?.startsWith(bodyType)
    ? plain(415, `Unsupported Media Type (send ${bodyType})`)
    : undefined;
}

const invalidToken = (switches: Switches): Response =>
  switches.invalidToken === 'text-400'
    ? plain(400, 'Bad Request (AuthenticationTokenInvalid)')
    : plain(401, 'Unable to decode token');

/** Tokens and baskets stay live, and so does the configuration if none was recorded. */
function recordedAnswer({ recording }: World, { method }: Request, { segments }: RestUrl): Response | undefined {
  if (!recording || method !== 'GET' || segments[0] === 'baskets') return undefined;
  const resource = segments.join('/');
  if (recording.has(resource)) return Response.json(recording.get(resource));
  return resource === 'configurations' ? undefined : plain(404, 'Not Found');
}
