import { restUrl, type Shop } from '@icm-elements/core';
import type { Findings } from './findings.js';

const METHODS = ['POST', 'PUT', 'PATCH', 'DELETE'];
const HEADERS = ['authentication-token', 'content-type'];

/** Whether a page at that origin can talk to ICM, and share its basket with the storefront. */
export async function checkOrigin(findings: Findings, shop: Shop, page: URL | undefined): Promise<void> {
  if (!page)
    return findings.note(
      'CORS and cookie',
      'They are not checked.',
      'Add --origin with the address of your pages, such as https://blog.example.',
    );
  const icm = new URL(shop.settings.url);
  if (
    page.protocol === 'https:' &&
    icm.protocol === 'http:' &&
    !['localhost', '127.0.0.1', '[::1]'].includes(icm.hostname)
  ) {
    findings.problem('HTTPS', 'A page on https may not call ICM on http.', 'Use ICM’s https address.');
  }
  if (page.origin === icm.origin) findings.ok('CORS', 'The pages are on ICM’s own origin, so none is needed.');
  else
    await checkCors(findings, shop, page.origin).catch((error: Error) =>
      findings.problem('CORS', `ICM did not answer (${error.message}).`, 'Let OPTIONS requests through to ICM.'),
    );
  checkCookie(findings, shop, page.hostname);
}

async function checkCors(findings: Findings, { settings }: Shop, origin: string): Promise<void> {
  const ask = async (path: string[], method: string, headers: Record<string, string>): Promise<Response> => {
    const init = {
      method,
      headers: { origin, ...headers },
      redirect: 'manual',
      signal: AbortSignal.timeout(settings.timeout),
    } as const;
    const response = await fetch(restUrl(settings, { path }), init);
    await response.body?.cancel();
    return response;
  };
  const allowsOrigin = ({ headers }: Response): boolean =>
    ['*', origin].includes(headers.get('access-control-allow-origin')!);
  const lists = ({ headers }: Response, name: string, item: string): boolean =>
    (headers.get(`access-control-allow-${name}`) ?? '')
      .toLowerCase()
      .split(/\s*,\s*/)
      .some((each) => each === '*' || each === item.toLowerCase());

  const read = await ask(['configurations'], 'GET', { accept: 'application/vnd.intershop.configuration.v1+json' });
  const location = read.headers.get('location');
  if (location)
    return findings.problem(
      'CORS',
      `ICM redirects to ${location}.`,
      'Use that host in --url. Baskets and server rendering follow no redirect.',
    );
  if (!allowsOrigin(read))
    return findings.problem(
      'CORS',
      `ICM does not allow ${origin}, so no price would show.`,
      `Add ${origin} to the origins that ICM’s CORS settings allow.`,
    );

  const lacking = new Set<string>();
  for (const method of METHODS) {
    const path = method === 'POST' ? ['baskets'] : ['baskets', 'current', 'items', 'id'];
    const answer = await ask(path, 'OPTIONS', {
      'access-control-request-method': method,
      'access-control-request-headers': HEADERS.join(),
    });
    if (!answer.ok || !allowsOrigin(answer)) lacking.add(`preflight (OPTIONS) requests from ${origin}`);
    else {
      if (method !== 'POST' && !lists(answer, 'methods', method)) lacking.add(`the method ${method}`);
      for (const header of HEADERS) if (!lists(answer, 'headers', header)) lacking.add(`the header ${header}`);
    }
  }
  if (lacking.size)
    findings.problem(
      'CORS',
      'Prices would show, but the basket would fail.',
      `In ICM’s CORS settings, allow ${[...lacking].join(', ')}.`,
    );
  else findings.ok('CORS', `ICM allows ${origin} to read and to change baskets.`);
}

function checkCookie(findings: Findings, { settings }: Shop, pageHost: string): void {
  const { storefrontUrl, checkoutUrl = '', cookieName, cookieDomain, handoverUrl, storefront } = settings;
  const shopHost = (URL.canParse(checkoutUrl) ? new URL(checkoutUrl) : new URL(storefrontUrl)).hostname;
  const covers = (host: string): boolean => `.${host}`.endsWith(`.${cookieDomain?.replace(/^\./, '')}`);
  const handOver = `Publish the dist folder on ${shopHost} and set handover-url to its handover.html.`;
  const enable =
    storefront === 'responsive'
      ? ' ICM needs intershop.apitoken.cookie.enabled=true and a headless application in the same site, which cannot be seen from here.'
      : '';

  if (cookieDomain && !covers(pageHost)) {
    findings.problem(
      'Cookie',
      `A page on ${pageHost} cannot write a cookie for ${cookieDomain}.`,
      'Remove cookie-domain, or name a domain that holds the page.',
    );
    findings.settings.cookieDomain = undefined;
  } else if (cookieDomain && covers(shopHost) && !(handoverUrl && cookieName !== 'apiToken')) {
    const cause = `The storefront writes ${cookieName} for ${shopHost} alone. One for ${cookieDomain} is a second cookie, which can hide a sign-in there or undo a sign-out.`;
    const advice = `Remove cookie-domain.${pageHost === shopHost || handoverUrl ? '' : ` ${handOver}`}`;
    // ICM's own cookie may have been given the domain at a proxy. The PWA writes its own in the browser.
    if (storefront === 'pwa') findings.problem('Cookie', cause, advice);
    else
      findings.note(
        'Cookie',
        cause + enable,
        `${advice} Or have a proxy give the storefront’s cookie that domain too.`,
      );
    if (storefront === 'pwa') findings.settings.cookieDomain = undefined;
  } else if (pageHost === shopHost) findings.ok('Cookie', `${pageHost} and ${shopHost} share ${cookieName}.${enable}`);
  else if (handoverUrl)
    findings.ok('Cookie', `${pageHost} cannot share it with ${shopHost}, so checkout goes by the hand-over page.`);
  else {
    findings.note(
      'Cookie',
      `${pageHost} cannot share ${cookieName} with ${shopHost}, so checkout would find an empty cart.`,
      `${handOver} If the storefront is elsewhere, add --storefront-url.`,
    );
  }
}
