import type { IncomingMessage } from 'node:http';
import { basePathOf } from './addresses.js';
import { hasForeignTransferCoding, membersOf, PSEUDONYM } from './headers.js';
import { hopsLeft } from './onward-request.js';
import { isHost, pathOf } from './visitor-address.js';

export type OwnAnswer = [status: number, text: string];

/** Instances may stand behind one another, but not this many. */
const MAX_PASSES = 10;
/** In each spelling that some server resolves. */
const PARENT_SEGMENT = /([/\\]|%2f|%5c)(\.|%2e){2}($|[/\\;#]|%2f|%5c)/i;

/** The proxy's own answer to a request that must not go on. */
export function refusalOf(request: IncomingMessage, upstream: URL): OwnAnswer | undefined {
  const [host, ...others] = request.headersDistinct.host ?? [];
  if (others.length || (host && !isHost(host))) return [400, 'The request must name one valid Host.'];
  if (basePathOf(upstream) && PARENT_SEGMENT.test(pathOf(request))) return [400, 'The path must not hold "..".'];
  if (hasForeignTransferCoding(request)) return [501, 'The only transfer coding known here is chunked.'];
  if (membersOf(request.headers.via).filter((hop) => hop.endsWith(` ${PSEUDONYM}`)).length >= MAX_PASSES)
    return [508, 'The upstream leads back to this proxy.'];
  if (hopsLeft(request) !== 0) return undefined;
  return request.method === 'OPTIONS' ? [200, 'Max-Forwards ends here.'] : [501, 'This proxy does not echo requests.'];
}
