import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { listen, openService, price } from './helpers.js';

export const PAGE = `<!doctype html><p>${price('A-100')}`;
export const HTML = { 'content-type': 'text/html', etag: '"1"', 'cache-control': 'max-age=86400' };

/** Requests as they are written, which `fetch` would tidy. */
export function clientOf(url) {
  const start = (path, init) => request(url, { path, maxHeaderSize: 100_000, ...init });
  async function get(path, { body, ...init } = {}) {
    const outgoing = start(path, init).on('error', () => {});
    const [response] = await once(outgoing.end(body), 'response');
    const { statusCode: status, headers } = response;
    return { status, headers, body: await buffer(response), trailers: response.trailers };
  }
  /** All that comes back until the connection is closed. */
  async function raw(text) {
    const socket = connect(new URL(url).port, '127.0.0.1');
    socket.write(text, 'latin1');
    return (await buffer(socket)).toString('latin1');
  }
  return { start, get, raw };
}

/** The service in front of a site. @param options.base The path in the upstream's address. */
export async function openProxy(t, handler, { base = '', ...options } = {}) {
  const site = await listen(t, handler);
  const opened = await openService(t, { upstream: site.url + base, ...options });
  return { ...opened, site, ...clientOf(opened.service.url) };
}

/** In front of a site that answers with the headers and the body that `answer` is given. */
export async function openScriptedProxy(t, options) {
  let next;
  const opened = await openProxy(
    t,
    (_, response) => response.writeHead(next.status, next.headers).end(next.body),
    options,
  );
  function answer(headers, { body = PAGE, status = 200, ask } = {}) {
    next = { status, headers: { 'content-type': 'text/html', ...headers }, body };
    return opened.get('/', { headers: ask });
  }
  return { ...opened, answer };
}
