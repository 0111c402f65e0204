import { attributeOf, type IcmError, mergeSettings, parseSettings, type SettingsInput } from '@icm-elements/core';
import { HTTPException } from 'hono/http-exception';
import { isRenderable } from '../elements/live-element.js';
import { attributesHtml } from '../escape.js';
import type { PageOptions, Renderer } from '../renderer.js';

/** What a request may choose. The addresses of ICM and of links are the operator's alone. */
const MARKET_SETTINGS = ['channel', 'application', 'locale', 'currency'] as const;

const badRequest = (message: string): HTTPException => new HTTPException(400, { message: `${message}\n` });

export const charsetOf = (contentType: string | undefined): string | undefined =>
  /;\s*charset="?([\w:.-]+)/i.exec(contentType ?? '')?.[1];

/** @param others The parameters that the route takes besides. */
export function marketIn(query: URLSearchParams, renderer: Renderer, others: string[]): SettingsInput {
  const allowed = [...others, ...MARKET_SETTINGS];
  const unknown = [...query.keys()].find((name) => !allowed.includes(name));
  if (unknown !== undefined)
    throw badRequest(`Unknown parameter ${JSON.stringify(unknown)}. Use any of ${allowed.join(', ')}.`);
  const market = mergeSettings(Object.fromEntries(MARKET_SETTINGS.map((name) => [name, query.get(name)])));
  try {
    parseSettings(mergeSettings(market, renderer.given));
  } catch (error) {
    throw badRequest((error as IcmError).message);
  }
  return market;
}

export function pageOptionsIn(query: URLSearchParams, renderer: Renderer): PageOptions {
  const settings = marketIn(query, renderer, ['page-url', 'nonce']);
  const pageUrl = query.get('page-url') ?? undefined;
  if (pageUrl !== undefined && !URL.canParse(pageUrl))
    throw badRequest('page-url must be a whole address, such as https://example.com/page.');
  return { settings, pageUrl, nonce: query.get('nonce') ?? undefined };
}

/** The markup that `/fragment/<name>?<attributes>` stands for. */
export function fragmentMarkup(name: string, query: URLSearchParams, renderer: Renderer): string {
  const tag = `icm-${name.replace(/^icm-/, '')}`;
  if (!isRenderable(tag) || tag === 'icm-shop') {
    throw new HTTPException(404, {
      message: `There is no fragment ${JSON.stringify(name)}. Name an element, such as product-card.\n`,
    });
  }
  const { observedAttributes } = customElements.get(tag) as unknown as { observedAttributes: string[] };
  const market = Object.entries(marketIn(query, renderer, observedAttributes)).map(
    ([key, value]) => [attributeOf(key), value as string] as const,
  );
  const element = `<${tag}${attributesHtml([...query].filter(([key]) => observedAttributes.includes(key)))}></${tag}>`;
  // The browser must come to the same shop, whatever page includes the fragment.
  return market.length ? `<icm-shop${attributesHtml(market)}>${element}</icm-shop>` : element;
}
