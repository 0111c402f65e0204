import { once } from 'node:events';
import { createServer } from 'node:http';
import { startSandbox } from '@icm-elements/sandbox';
import { Renderer, startService } from '@icm-elements/server';
import { parse, parseFragment } from 'parse5';

export const price = (sku) => `<icm-product-price sku="${sku}"></icm-product-price>`;

async function openSandbox(t, switches) {
  const sandbox = await startSandbox(switches);
  t.after(() => sandbox.close());
  const calls = (resource) => sandbox.requests.filter((request) => request.resource === resource);
  return { sandbox, calls, settings: { url: sandbox.url, channel: sandbox.channel, deadline: 20_000 } };
}

export async function openRenderer(t, options, switches) {
  const { sandbox, calls, settings } = await openSandbox(t, switches);
  const renderer = new Renderer({ ...settings, ...options });
  return { sandbox, calls, renderer, read: async (...input) => textOf((await renderer.render(...input)).html) };
}

export async function openService(t, options, switches) {
  const { sandbox, calls, settings } = await openSandbox(t, switches);
  const log = [];
  const service = await startService({
    ...settings,
    logStream: { write: (line) => log.push(JSON.parse(line)) },
    ...options,
  });
  t.after(() => service.close());
  return { sandbox, calls, service, log, ask: (path, init) => fetch(service.url + path, init) };
}

/** A server of the test's own. `requests` holds what it was asked. */
export async function listen(t, handler) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    handler(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return { server, requests, url: `http://127.0.0.1:${server.address().port}` };
}

const attribute = (node, wanted) => node.attrs?.find(({ name }) => name === wanted)?.value;

/** What a browser without scripts shows: shadow roots in place, with their slots filled. */
export function textOf(html) {
  const read = (node, host) => {
    if (node.nodeName === '#text') return node.value;
    if (['style', 'script', 'template', 'title'].includes(node.nodeName) || attribute(node, 'hidden') !== undefined)
      return '';
    const shadow = node.childNodes?.find((child) => attribute(child, 'shadowrootmode'));
    if (shadow) return shadow.content.childNodes.map((child) => read(child, { node, outer: host })).join('');
    const name = attribute(node, 'name') ?? '';
    const slotted =
      node.nodeName === 'slot' &&
      host?.node.childNodes.filter(
        (child) => child.nodeName !== 'template' && (attribute(child, 'slot') ?? '') === name,
      );
    if (slotted?.length) return slotted.map((child) => read(child, host.outer)).join('');
    return ` ${(node.childNodes ?? []).map((child) => read(child, host)).join('')} `;
  };
  return read(parse(html)).replace(/\s+/g, ' ').trim();
}

export function elementsIn(html) {
  const all = (node) => [node, ...((node.content ?? node).childNodes ?? []).flatMap(all)];
  return all(parseFragment(html)).filter(({ tagName }) => tagName);
}

/** The page less all that rendering has added. */
export function withoutShadowRoots(html) {
  let depth = 0;
  return html
    .split(/(<template shadowrootmode="open">|<\/template>)/)
    .filter((piece) =>
      piece.startsWith('<template shadowroot') ? !++depth : depth && piece === '</template>' ? !depth-- : !depth,
    )
    .join('');
}

export const stateIn = (html) => JSON.parse(/data-icm-state>(.*?)<\/script>/.exec(html)[1]);
