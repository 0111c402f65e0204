import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import type { Renderer } from '../renderer.js';
import { endToEndHeaders, forward, type HeaderList, without } from './forward.js';
import type { Monitor } from './monitor.js';
import { charsetOf } from './request-input.js';
import { OUTCOME_HEADER } from './routes.js';

export interface ProxyOptions {
  upstream: URL;
  renderer: Renderer;
  monitor: Monitor;
}

const DECODERS: Partial<Record<string, (body: Buffer, options: { maxOutputLength: number }) => Promise<Buffer>>> = {
  identity: (body) => Promise.resolve(body),
  gzip: promisify(zlib.gunzip),
  deflate: promisify(zlib.inflate),
  br: promisify(zlib.brotliDecompress),
};
const gzip = promisify(zlib.gzip);

/** They describe the upstream's bytes. With its validators, a browser would keep a price for as long as the page's text stays. */
const ABOUT_THE_BODY = [
  'content-length',
  'content-encoding',
  'content-md5',
  'content-digest',
  'digest',
  'accept-ranges',
];
const VALIDATORS = ['etag', 'last-modified'];
const ABOUT_CACHING = ['cache-control', 'expires', 'surrogate-control', 'cdn-cache-control', 'x-accel-expires'];

/** Renders the upstream's HTML, and passes all else through as it is. */
export async function proxy(options: ProxyOptions, request: IncomingMessage, response: ServerResponse): Promise<void> {
  try {
    const outgoing = forward(options.upstream, request, readableEncodings(request));
    // Past the answer's head, a failure shows in the answer's own stream.
    outgoing.on('error', () => {});
    response.once('close', () => response.writableFinished || outgoing.destroy());
    request.pipe(outgoing);
    const [answer] = (await once(outgoing, 'response')) as [IncomingMessage];
    await relay(options, request, answer, response);
  } catch (error) {
    if (response.destroyed) return;
    options.monitor.log.warn({ path: pathOf(request), error: (error as Error).message }, 'upstream failed');
    if (response.headersSent) response.destroy();
    else
      response
        .writeHead(502, { 'content-type': 'text/plain', 'cache-control': 'no-store' })
        .end('The site behind this proxy did not answer.\n');
  }
}

const pathOf = ({ url }: IncomingMessage): string => url!.split('?')[0]!;

/** A page in an encoding that Node cannot read could not be rendered. */
function readableEncodings({ headers }: IncomingMessage): HeaderList {
  const offered = headers['accept-encoding']?.split(',') ?? [];
  const readable = offered.filter((each) => Object.hasOwn(DECODERS, each.split(';')[0]!.trim()));
  return readable.length < offered.length && headers.accept?.includes('text/html')
    ? [['Accept-Encoding', readable.join(',').trim() || 'identity']]
    : [];
}

async function relay(
  options: ProxyOptions,
  request: IncomingMessage,
  answer: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const headers = endToEndHeaders(answer);
  const { chunks, isWhole } = isPage(request, answer)
    ? await readUpTo(answer, options.renderer.options.maxBytes)
    : { chunks: [], isWhole: false };
  const page = isWhole ? await render(options, request, answer, Buffer.concat(chunks)) : undefined;
  response.sendDate = false;
  response.writeHead(answer.statusCode!, answer.statusMessage, (page?.headers ?? headers).flat());
  if (isWhole) return void response.end(page?.body ?? Buffer.concat(chunks));
  response.flushHeaders();
  for (const chunk of chunks) response.write(chunk);
  await pipeline(answer, response);
}

function isPage({ method }: IncomingMessage, { statusCode, headers }: IncomingMessage): boolean {
  return (
    method !== 'HEAD' &&
    ![204, 206, 304].includes(statusCode!) &&
    /^text\/html\b/i.test(headers['content-type'] ?? '') &&
    !/^attachment/i.test(headers['content-disposition'] ?? '') &&
    !/no-transform/i.test(headers['cache-control'] ?? '')
  );
}

async function readUpTo(answer: IncomingMessage, limit: number): Promise<{ chunks: Buffer[]; isWhole: boolean }> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of answer.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((size += chunk.length) > limit) return { chunks, isWhole: false };
  }
  return { chunks, isWhole: true };
}

/** Nothing where the answer is to go on as it came. */
async function render(
  { renderer, monitor }: ProxyOptions,
  request: IncomingMessage,
  answer: IncomingMessage,
  body: Buffer,
): Promise<{ headers: HeaderList; body: Uint8Array } | undefined> {
  const encoding = answer.headers['content-encoding']?.toLowerCase() ?? 'identity';
  const styles = inlineStylesUnder(answer.headersDistinct['content-security-policy'] ?? []);
  if (!styles || !Object.hasOwn(DECODERS, encoding)) return undefined;
  const options = { ...styles, pageUrl: pageUrlOf(request), charset: charsetOf(answer.headers['content-type']) };
  const result = await monitor
    .watch('proxy', pathOf(request), async () =>
      renderer.render(await DECODERS[encoding]!(body, { maxOutputLength: renderer.options.maxBytes }), options),
    )
    .catch(() => undefined);
  if (!result || result.outcome === 'unchanged') return undefined;

  const headers: HeaderList = [...without(endToEndHeaders(answer), VALIDATORS), [OUTCOME_HEADER, result.outcome]];
  if (result.outcome === 'failed')
    return { headers: [...without(headers, ABOUT_CACHING), ['Cache-Control', 'no-store']], body };
  const isZipped =
    encoding !== 'identity' && /\bgzip\b(?!;q=0(\.0*)?(,|$))/.test(String(request.headers['accept-encoding']));
  const rendered = isZipped ? await gzip(result.html) : result.html;
  const described: HeaderList = [
    ['Content-Length', String(rendered.length)],
    ...(isZipped ? ([['Content-Encoding', 'gzip']] as HeaderList) : []),
  ];
  return { headers: [...without(headers, ABOUT_THE_BODY), ...described], body: rendered };
}

function pageUrlOf({ headers, url }: IncomingMessage): string | undefined {
  const address = `${String(headers['x-forwarded-proto'] ?? 'http')}://${String(headers['x-forwarded-host'] ?? headers.host)}${url}`;
  return URL.canParse(address) ? address : undefined;
}

/** Nothing if the page's policy would block our styles, and show the elements without them. */
function inlineStylesUnder(policies: string[]): { nonce?: string } | undefined {
  let nonce: string | undefined;
  for (const policy of policies.flatMap((header) => header.split(','))) {
    const directives = policy.split(';').map((directive) => directive.trim());
    const sources = ['style-src-elem', 'style-src', 'default-src']
      .map((name) => directives.find((each) => each.split(/\s/)[0] === name))
      .find(Boolean);
    const own = /'nonce-([^']+)'/.exec(sources ?? '')?.[1];
    if (sources && !own && (!sources.includes("'unsafe-inline'") || sources.includes("'sha"))) return undefined;
    nonce ??= own;
  }
  return { nonce };
}
