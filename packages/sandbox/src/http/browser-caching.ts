import type { Switches } from '../switches.js';

const HEADERS: Record<Switches['browserCaching'], Record<string, string>> = {
  nothing: {},
  'no-store': { 'cache-control': 'no-store' },
  'max-age': { 'cache-control': 'private, max-age=600' },
  'last-modified': { 'cache-control': 'no-cache', 'last-modified': 'Mon, 01 Jan 2024 00:00:00 GMT' },
};

/** ICM's cache headers are unknown. At worst they let a browser give one shopper's answer to the next. */
export function withBrowserCaching(response: Response, request: Request, { browserCaching }: Switches): Response {
  if (request.method !== 'GET') return response;
  const isUnchanged = browserCaching === 'last-modified' && request.headers.has('if-modified-since');
  const sent = isUnchanged ? new Response(null, { status: 304 }) : response;
  for (const [name, value] of Object.entries(HEADERS[browserCaching])) sent.headers.set(name, value);
  return sent;
}
