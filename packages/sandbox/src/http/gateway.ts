// What happens round every REST call: the log, CORS, latency and faults.
import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import type { HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { answer, isFromRecording } from '../rest/api.js';
import { plain } from '../rest/replies.js';
import type { Switches } from '../switches.js';
import type { LoggedRequest, World } from '../world.js';
import { withBrowserCaching } from './browser-caching.js';
import { corsHeaders } from './cors.js';
import { publishExchange } from './exchanges.js';
import { parseRestUrl } from './rest-url.js';

const MAX_LOGGED = 20_000;

export async function handleRest(
  world: World,
  request: Request,
  { incoming, outgoing }: HttpBindings,
): Promise<Response> {
  const { switches, requests } = world;
  const { method } = request;
  const url = parseRestUrl(incoming.url!, switches.generation);
  const logged: LoggedRequest = {
    method,
    url: incoming.url!,
    resource: url.segments.join('/'),
    matrix: url.matrix,
    headers: Object.fromEntries(request.headers),
  };
  if (requests.push(logged) > MAX_LOGGED) requests.splice(0, MAX_LOGGED / 2);
  logged.body = (await request.text()) || undefined;

  const cors = corsHeaders(request, switches);
  const fault = method === 'OPTIONS' ? undefined : world.faults.take(method, url.segments, switches.faultRate);
  const delay = switches.latency + (fault?.delay ?? 0);
  if (delay) await sleep(delay, undefined, { ref: false });

  const outage = outageFor(logged, switches);
  const acts = fault?.mode === 'lose-answer' || !(fault?.mode ?? fault?.status);
  const own = acts && !outage ? await answer(world, request, url, logged.body) : undefined;
  const isRecorded = isFromRecording(world, request, url);
  await publishExchange({ request: logged, segments: url.segments, switches }, isRecorded ? undefined : own);

  if (fault?.mode === 'hang') return hang(outgoing);
  if (fault?.mode && !fault.status) return breakOff(outgoing, cors);

  const response = fault?.status
    ? new Response(fault.body || null, fault)
    : (outage ?? withBrowserCaching(own!, request, switches));
  for (const [name, value] of Object.entries(cors)) response.headers.set(name, value);
  logged.status = response.status;
  return response;
}

/** What stands in front of ICM answers these. */
function outageFor({ method, url }: LoggedRequest, { maxUrlLength, maintenance }: Switches): Response | undefined {
  if (method === 'OPTIONS') return undefined;
  if (url.length > maxUrlLength) return plain(414, 'URI Too Long');
  return maintenance ? plain(503, 'Down for maintenance') : undefined;
}

async function hang(outgoing: ServerResponse): Promise<Response> {
  if (!outgoing.destroyed) await once(outgoing, 'close');
  return RESPONSE_ALREADY_SENT;
}

/** Some bytes go out first: Chrome silently resends even a POST when a reused connection closes without any. */
function breakOff(outgoing: ServerResponse, headers: Record<string, string>): Response {
  outgoing.writeHead(200, { ...headers, 'content-type': 'application/json', 'content-length': 1000 });
  outgoing.write('{"da', () => outgoing.destroy());
  return RESPONSE_ALREADY_SENT;
}
