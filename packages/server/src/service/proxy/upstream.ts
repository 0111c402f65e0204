import http, { type ClientRequest, type IncomingMessage, type ServerResponse } from 'node:http';
import https from 'node:https';
import { urlToHttpOptions } from 'node:url';
import { basePathOf, withPublicAddresses } from './addresses.js';
import { readingToTheEnd } from './early-answers.js';
import {
  endToEnd,
  hasBody,
  hasForeignTransferCoding,
  type HeaderList,
  headOf,
  MAX_HEADER_BYTES,
  onwardHeaders,
} from './headers.js';
import { forWholePage, requestHeaders } from './onward-request.js';
import { upgradesOf } from './tunnel.js';
import { visitorOrigin } from './visitor-address.js';

export interface UpstreamOptions {
  url: URL;
  /** Milliseconds for which the site may be silent before its answer is under way. */
  timeout: number;
  preserveHost: boolean;
}

/** A visitor's request, and where its answer goes. */
export interface Visit {
  request: IncomingMessage;
  response: ServerResponse;
}

export class UpstreamTimeout extends Error {}

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];
const IDLE_CONNECTION_MS = 4000;
/** A site that knows nothing of `Expect` waits for the body while the visitor waits for its word. */
const CONTINUE_AFTER_MS = 1000;

/** The site behind the proxy. Every request goes to its host, whatever the request names. */
export class Upstream {
  readonly url: URL;
  readonly #options: UpstreamOptions;
  readonly #client: typeof http | typeof https;
  readonly #pooled: http.Agent;
  readonly #fresh: http.Agent;

  constructor(options: UpstreamOptions) {
    this.url = options.url;
    this.#options = options;
    this.#client = this.url.protocol === 'https:' ? https : http;
    this.#pooled = new this.#client.Agent({ keepAlive: true, timeout: IDLE_CONNECTION_MS });
    this.#fresh = readingToTheEnd(new this.#client.Agent());
  }

  /** Resolves with the head of the site's answer. */
  ask(visit: Visit): Promise<IncomingMessage> {
    return this.#exchange(visit, visit.request.method!, this.#headersFor(visit));
  }

  /** For a visitor who asked for less. */
  askForWholePage(visit: Visit): Promise<IncomingMessage> {
    return this.#exchange(visit, 'GET', forWholePage(this.#headersFor(visit)));
  }

  /** The site's headers as the visitor is to see them. */
  publish(headers: HeaderList, { request }: Visit): HeaderList {
    return withPublicAddresses(headers, { upstream: this.url, visitor: visitorOrigin(request) });
  }

  close(): void {
    this.#pooled.destroy();
    this.#fresh.destroy();
  }

  #headersFor({ request }: Visit): HeaderList {
    return requestHeaders(request, (this.#options.preserveHost && request.headers.host) || this.url.host);
  }

  /** The site may close an idle connection just as it is used. So only what can be sent twice goes into one. */
  async #exchange(visit: Visit, method: string, headers: HeaderList): Promise<IncomingMessage> {
    const { request, response } = visit;
    const open = (agent: http.Agent): ClientRequest => {
      const { hostname, port } = urlToHttpOptions(this.url);
      const path = request.url === '*' ? '*' : basePathOf(this.url) + request.url;
      const limits = { timeout: this.#options.timeout, maxHeaderSize: MAX_HEADER_BYTES };
      return this.#client.request({ hostname, port, method, path, headers: headers.flat(), agent, ...limits });
    };
    const outgoing = open(SAFE_METHODS.includes(method) && !hasBody(request) ? this.#pooled : this.#fresh);
    try {
      return await this.#send(outgoing, visit);
    } catch (error) {
      const wasClosed = ['ECONNRESET', 'EPIPE'].includes((error as NodeJS.ErrnoException).code ?? '');
      if (!wasClosed || !outgoing.reusedSocket || response.destroyed) throw error;
      return this.#send(open(this.#fresh), visit);
    }
  }

  async #send(outgoing: ClientRequest, visit: Visit): Promise<IncomingMessage> {
    const { request, response } = visit;
    let arrived: IncomingMessage | undefined;
    outgoing.once('response', (answer) => (arrived = answer));
    response.once('close', () => {
      // A site that has said yes may still be reading the upload.
      if (!response.writableFinished || !arrived?.complete || arrived.statusCode! >= 300) outgoing.destroy();
    });
    outgoing.on('timeout', () => {
      // A stream may pause for as long as it likes.
      if (response.headersSent && !response.writableFinished) return;
      const error = new UpstreamTimeout(`The site was silent for ${this.#options.timeout} ms.`);
      (arrived && !arrived.complete ? arrived : outgoing).destroy(error);
    });
    this.#passInterimAnswers(outgoing, visit);
    if (hasBody(request)) sendBody(request, outgoing);
    else outgoing.end();

    const answer = await answerTo(outgoing);
    if (hasForeignTransferCoding(answer) || answer.statusCode! < (upgradesOf(request).length ? 101 : 200)) {
      outgoing.destroy();
      throw new Error('The site answered with a status or a transfer coding that was not asked for.');
    }
    return answer;
  }

  #passInterimAnswers(outgoing: ClientRequest, visit: Visit): void {
    const { request, response } = visit;
    if (request.httpVersion === '1.0') return;
    if (request.headers.expect && hasBody(request)) {
      const timer = setTimeout(() => outgoing.emit('continue'), CONTINUE_AFTER_MS);
      for (const event of ['continue', 'response', 'close']) outgoing.once(event, () => clearTimeout(timer));
      outgoing.once('continue', () => response.headersSent || response.writeContinue());
    }
    outgoing.on('information', (interim) => {
      if (interim.statusCode === 100 || response.headersSent) return;
      const headers = this.publish(onwardHeaders(interim as IncomingMessage), visit);
      response.socket?.write(headOf(interim.statusCode, interim.statusMessage, headers));
    });
  }
}

const answerTo = (outgoing: ClientRequest): Promise<IncomingMessage> =>
  new Promise((resolve, reject) => {
    // Past the answer's head, a failure shows in the answer's own stream.
    outgoing.on('error', reject).once('response', resolve);
    outgoing.once('close', () => reject(new Error('The site closed the connection.')));
    outgoing.once('upgrade', (answer, socket, head) => {
      socket.on('error', reject).unshift(head);
      resolve(answer);
    });
  });

/** Not by `pipe`, which stalls once the site has answered. What the site does not take is read and dropped. */
function sendBody(request: IncomingMessage, outgoing: ClientRequest): void {
  const send = (chunk: Buffer): void => {
    request.pause();
    outgoing.write(chunk, () => request.resume());
  };
  const finish = (): void => {
    outgoing.addTrailers(endToEnd(request.rawTrailers, request));
    outgoing.end();
  };
  // The head goes first, so that the site can refuse by it alone.
  outgoing.write(Buffer.alloc(0));
  request.on('data', send).once('end', finish);
  outgoing.once('close', () => request.off('data', send).off('end', finish).resume());
}
