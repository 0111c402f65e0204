import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import type { Monitor } from '../monitor.js';
import { closeGently } from './early-answers.js';
import { endToEnd, hasBody, type HeaderList, onwardHeaders, valueOf, withHeaders, without } from './headers.js';
import type { Page, Pages } from './pages.js';
import { type OwnAnswer, refusalOf } from './refusals.js';
import { openTunnel } from './tunnel.js';
import { type Upstream, UpstreamTimeout, type Visit } from './upstream.js';
import { pathOf } from './visitor-address.js';

export interface ProxyOptions {
  upstream: Upstream;
  pages: Pages;
  monitor: Monitor;
}

/** Renders the upstream's HTML, and passes all else through as it is. */
export async function proxy(options: ProxyOptions, visit: Visit): Promise<void> {
  const { request, response } = visit;
  if (hasBody(request)) closeGently(request);
  try {
    const refusal = refusalOf(request, options.upstream.url);
    if (refusal) answerItself(response, refusal);
    else await relay(options, visit);
  } catch (error) {
    // The visitor has left.
    if (response.destroyed && !response.errored) return;
    options.monitor.log.warn({ path: pathOf(request), error: (error as Error).message }, 'upstream failed');
    if (response.headersSent) response.destroy();
    else if (error instanceof UpstreamTimeout)
      answerItself(response, [504, 'The site behind this proxy did not answer in time.']);
    else answerItself(response, [502, 'The site behind this proxy did not answer.']);
  }
}

export function answerItself(response: ServerResponse, [status, text]: OwnAnswer): void {
  const headers = { 'content-type': 'text/plain', 'cache-control': 'no-store', 'content-length': text.length + 1 };
  response.writeHead(status, headers).end(`${text}\n`);
}

async function relay({ upstream, pages }: ProxyOptions, visit: Visit): Promise<void> {
  const { request, response } = visit;
  const sendPage = (source: IncomingMessage, { headers, body }: Page): void =>
    void writeHead(response, source, upstream.publish(headers, visit)).end(body);

  const answer = await upstream.ask(visit);
  const headers = upstream.publish(onwardHeaders(answer), visit);
  if (answer.statusCode === 101) return openTunnel(request.socket, answer, headers);

  if (pages.mayStandForPage(request, answer)) {
    const whole = await upstream.askForWholePage(visit);
    const { page } = pages.isPage(request, whole) ? await pages.read(request, whole) : {};
    if (page) {
      discard(answer);
      return sendPage(whole, page);
    }
    discard(whole);
  } else if (request.method !== 'HEAD' && pages.isPage(request, answer)) {
    const { page, read } = await pages.read(request, answer);
    return page ? sendPage(answer, page) : passOn(visit, answer, headers, read);
  }
  await passOn(visit, answer, headers);
}

/** Its connection serves again if there is nothing left to wait for. */
const discard = (answer: IncomingMessage): void => void (answer.complete ? answer.resume() : answer.destroy());

function writeHead(response: ServerResponse, answer: IncomingMessage, headers: HeaderList): ServerResponse {
  // Node garbles a file name beyond ASCII that follows the length.
  const length = answer.statusCode !== 204 && valueOf(headers, 'content-length');
  const ordered = withHeaders(without(headers, ['content-length']), { 'Content-Length': length });
  // It also reads reasons that it refuses to write.
  const reason = answer.statusMessage!.replace(/[^\t -~\x80-\xff]/g, '');
  return response.writeHead(answer.statusCode!, reason, ordered.flat());
}

async function passOn(visit: Visit, answer: IncomingMessage, headers: HeaderList, read: Buffer[] = []): Promise<void> {
  const { request, response } = visit;
  const mayTrail =
    'transfer-encoding' in answer.headers &&
    request.httpVersion === '1.1' &&
    request.method !== 'HEAD' &&
    ![204, 304].includes(answer.statusCode!);
  writeHead(response, answer, withHeaders(headers, { Trailer: mayTrail && answer.headers.trailer }));
  // This sends the head at once. `flushHeaders` would encode its bytes a second time.
  for (const chunk of [Buffer.alloc(0), ...read]) response.write(chunk);
  if (!answer.readableEnded) await pipeline(answer, response, { end: false });
  response.addTrailers(endToEnd(answer.rawTrailers, answer));
  response.end();
}
