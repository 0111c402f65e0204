import { mergeSettings } from '@icm-elements/core';
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { etag } from 'hono/etag';
import { HTTPException } from 'hono/http-exception';
import { InputError, tooLarge } from '../limits.js';
import { toAscii } from '../page/source.js';
import type { Renderer, RenderResult } from '../renderer.js';
import type { Monitor } from './monitor.js';
import { charsetOf, fragmentMarkup, marketIn, pageOptionsIn } from './request-input.js';
import { readScriptFiles } from './script-files.js';
import { scriptTag } from './script-tag.js';

export const OUTCOME_HEADER = 'x-icm-render';

export interface RouteOptions {
  renderer: Renderer;
  monitor: Monitor;
  deployUrl: string;
  /** Resolves to why the service should get no traffic, if it should not. */
  whyNotReady: () => Promise<string | undefined>;
}

const queryOf = ({ req }: Context): URLSearchParams => new URL(req.url).searchParams;

export function createRoutes({ renderer, monitor, deployUrl, whyNotReady }: RouteOptions): Hono {
  const app = new Hono();
  const { cacheTtl, maxBytes } = renderer.options;
  const files = readScriptFiles();
  const cacheable = `public, max-age=${cacheTtl}, stale-while-revalidate=${cacheTtl}`;
  const headersFor = ({ outcome }: RenderResult<unknown>, type: string, usual: string): Record<string, string> => ({
    'content-type': type,
    'cache-control': outcome === 'failed' ? 'no-store' : usual,
    [OUTCOME_HEADER]: outcome,
  });

  app.use(async (context, next) => {
    await next();
    context.header('x-content-type-options', 'nosniff');
  });
  app.onError((error, context) => {
    if (error instanceof HTTPException) return context.text(error.message, error.status);
    if (error instanceof InputError) {
      // The rest of a large body is not read, so its connection is of no more use.
      return error.code === 'too-large'
        ? context.text(`${error.message}\n`, 413, { connection: 'close' })
        : context.text(`${error.message}\n`, 422);
    }
    monitor.log.error({ err: error, path: context.req.path }, 'request failed');
    return context.text('The service failed. Its log says why.\n', 500);
  });

  const limit = bodyLimit({ maxSize: maxBytes, onError: () => Promise.reject(tooLarge(renderer.options)) });
  app.post('/render', limit, async (context) => {
    const given = context.req.header('content-type');
    const isCompressed = (context.req.header('content-encoding') ?? 'identity') !== 'identity';
    if (isCompressed || /json|multipart/i.test(given ?? ''))
      return context.text('Send the HTML itself as the body, as text/html and not compressed.\n', 415);
    const options = { ...pageOptionsIn(queryOf(context), renderer), charset: charsetOf(given) };
    const page = new Uint8Array(await context.req.arrayBuffer());
    const result = await monitor.watch('render', context.req.path, () => renderer.render(page, options));
    const type = `text/html${options.charset ? `; charset=${options.charset}` : ''}`;
    // The body is the caller's own markup, which must not run as a page of this origin.
    return context.body(result.html as Uint8Array<ArrayBuffer>, 200, {
      ...headersFor(result, type, 'no-cache'),
      'content-security-policy': 'sandbox',
    });
  });
  app.all('/render', (context) => context.text('POST the page to this address.\n', 405, { allow: 'POST' }));

  app.get('/fragment/script', etag(), (context) => {
    const settings = mergeSettings(marketIn(queryOf(context), renderer, []), renderer.given);
    return context.html(scriptTag(settings, deployUrl), 200, { 'cache-control': cacheable });
  });
  app.get('/fragment/:name', etag(), async (context) => {
    const markup = fragmentMarkup(context.req.param('name'), queryOf(context), renderer);
    // As ASCII bytes, so that it fits into a page of any charset.
    const page = Buffer.from(toAscii(markup));
    const result = await monitor.watch('fragment', context.req.path, () => renderer.render(page));
    return context.body(
      result.html as Uint8Array<ArrayBuffer>,
      200,
      headersFor(result, 'text/html; charset=utf-8', cacheable),
    );
  });

  app.get('/healthz', (context) => context.text('ok\n', 200, { 'cache-control': 'no-store' }));
  app.get('/readyz', async (context) => {
    const reason = await whyNotReady();
    return context.text(`${reason ?? 'ready'}\n`, reason ? 503 : 200, { 'cache-control': 'no-store' });
  });
  app.get('/metrics', async (context) => {
    monitor.cacheEntries.set(renderer.cachedAnswers);
    return context.body(await monitor.registry.metrics(), 200, {
      'content-type': monitor.registry.contentType,
      'cache-control': 'no-store',
    });
  });
  app.get('/builder/config.js', (context) => {
    const script = `window.icmElementsConfig = ${JSON.stringify(renderer.given)};`;
    return context.body(script, 200, { 'content-type': 'text/javascript; charset=utf-8', 'cache-control': cacheable });
  });
  app.get('/:path{.+}', etag(), (context) => {
    const file = files.get(context.req.param('path').replace(/\/$/, '/index.html'));
    return file ? context.body(file.body, 200, file.headers) : context.notFound();
  });
  return app;
}
