import type { IncomingMessage } from 'node:http';
import QuickLRU from 'quick-lru';
import { nonceOf } from '../../page/style-policy.js';
import type { PageOptions, Renderer } from '../../renderer.js';
import type { Monitor } from '../monitor.js';
import { charsetOf } from '../request-input.js';
import { OUTCOME_HEADER } from '../routes.js';
import { codingsOf, decode, encodeFor } from './codings.js';
import { withCappedFreshness, withoutCaching } from './freshness.js';
import { hasBody, type HeaderList, membersOf, onwardHeaders, valueOf, withHeaders, without } from './headers.js';
import { pathOf, visitorOrigin } from './visitor-address.js';

/** What goes out in place of the site's answer. */
export interface Page {
  headers: HeaderList;
  body: Uint8Array;
}

/** With these, a cache would keep a price for as long as the page's text stays. */
const VALIDATORS = ['etag', 'last-modified'];
const ABOUT_THE_BYTES = [
  'accept-ranges',
  'content-digest',
  'content-encoding',
  'content-length',
  'content-md5',
  'digest',
  'repr-digest',
  'unencoded-digest',
];
const MAX_REMEMBERED_PATHS = 5000;

const forbidsChange = ({ headers }: IncomingMessage): boolean =>
  membersOf(headers['cache-control']?.toLowerCase()).includes('no-transform');

const isChangeableHtml = (answer: IncomingMessage): boolean =>
  /^text\/html\s*($|[;,])/i.test(answer.headers['content-type'] ?? '') &&
  !/^attachment/i.test(answer.headers['content-disposition'] ?? '') &&
  !forbidsChange(answer);

/** Tells the site's pages from all else, and renders them. */
export class Pages {
  readonly #renderer: Renderer;
  readonly #monitor: Monitor;
  readonly #withElements = new QuickLRU<string, true>({ maxSize: MAX_REMEMBERED_PATHS });

  constructor(renderer: Renderer, monitor: Monitor) {
    this.#renderer = renderer;
    this.#monitor = monitor;
  }

  /** Whether the answer to any request but a HEAD is a whole page. */
  isPage(request: IncomingMessage, answer: IncomingMessage): boolean {
    return ![204, 205, 206, 304].includes(answer.statusCode!) && isChangeableHtml(answer) && !forbidsChange(request);
  }

  /** Whether the answer may speak of a page without holding it, and so would speak of the unrendered one. */
  mayStandForPage(request: IncomingMessage, answer: IncomingMessage): boolean {
    const { method, headers } = request;
    const status = answer.statusCode!;
    if (!['GET', 'HEAD'].includes(method!) || hasBody(request) || forbidsChange(request)) return false;
    const isKnown = this.#withElements.has(keyOf(request));
    if (status === 304) {
      // A rendered page has no validator, so a cache that holds one asks with a date of its own.
      const since = !headers['if-none-match'] && headers['if-modified-since'];
      const takesHtml = /^\*\/\*|text\/html/i.test(headers.accept ?? '*/*');
      return isKnown || (takesHtml && Boolean(since) && since !== answer.headers['last-modified']);
    }
    if (status === 206 || status === 416) {
      const isMultipart = /^multipart\/byteranges/i.test(answer.headers['content-type'] ?? '');
      return 'range' in headers && (isKnown || isMultipart || status === 416 || isChangeableHtml(answer));
    }
    const isAboutNoPage = 'location' in answer.headers || status === 405 || status === 501;
    return method === 'HEAD' && !isAboutNoPage && this.isPage(request, answer);
  }

  /** Reads as far as it must. Without a `page`, the answer is to go on as it came, beginning with what was `read`. */
  async read(request: IncomingMessage, answer: IncomingMessage): Promise<{ read: Buffer[]; page?: Page }> {
    const read: Buffer[] = [];
    let size = 0;
    for await (const chunk of answer.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      read.push(chunk);
      if ((size += chunk.length) > this.#renderer.options.maxBytes) return { read };
    }
    return { read, page: size ? await this.#render(request, answer, Buffer.concat(read)) : undefined };
  }

  async #render(request: IncomingMessage, answer: IncomingMessage, body: Buffer): Promise<Page | undefined> {
    const { maxBytes, cacheTtl } = this.#renderer.options;
    const codings = codingsOf(answer);
    const result = await this.#monitor
      .watch('proxy', pathOf(request), async () =>
        this.#renderer.render(await decode(body, codings, maxBytes), optionsFor(request, answer)),
      )
      .catch(() => undefined);
    if (!result || result.outcome === 'unchanged') {
      this.#withElements.delete(keyOf(request));
      return undefined;
    }
    this.#withElements.set(keyOf(request), true);

    const headers = withHeaders(without(onwardHeaders(answer), VALIDATORS), { [OUTCOME_HEADER]: result.outcome });
    if (result.outcome === 'failed')
      return { headers: withHeaders(withoutCaching(headers), { 'Content-Length': String(body.length) }), body };
    const encoded = codings.length ? await encodeFor(request, result.html) : { body: result.html };
    const vary = membersOf(valueOf(headers, 'vary'));
    const lacksVary = codings.length > 0 && !vary.some((name) => /^(\*|accept-encoding)$/i.test(name));
    return {
      body: encoded.body,
      headers: withHeaders(withCappedFreshness(without(headers, ABOUT_THE_BYTES), cacheTtl), {
        'Content-Length': String(encoded.body.length),
        'Content-Encoding': encoded.coding,
        Vary: lacksVary && [...vary, 'Accept-Encoding'].join(', '),
      }),
    };
  }
}

/** A mistaken match costs one more request, and no more. */
const keyOf = (request: IncomingMessage): string => Buffer.from(pathOf(request).slice(-200)).toString();

function optionsFor(request: IncomingMessage, { headers }: IncomingMessage): PageOptions {
  const origin = visitorOrigin(request)?.origin;
  const policy = (name: string): string | undefined => headers[name] as string | undefined;
  return {
    pageUrl: origin && URL.canParse(origin + request.url) ? origin + request.url : undefined,
    charset: charsetOf(headers['content-type']),
    contentSecurityPolicy: policy('content-security-policy'),
    // A policy on trial blocks nothing, but would report each style.
    nonce: membersOf(policy('content-security-policy-report-only')).map(nonceOf).find(Boolean),
  };
}
