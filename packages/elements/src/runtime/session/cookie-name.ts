import { cookieNameOf, parseSettings, type Settings } from '@icm-elements/core';
import { pagePart } from '../runtime.js';
import { pageSettings } from '../settings/page-settings.js';

const siteOf = ({ url, channel }: Settings): string => `${url} ${channel}`;

/** The page's own shop comes first, whichever `<icm-shop>` an author puts above it. */
function isReservedForPage(name: string, settings: Settings): boolean {
  try {
    const page = parseSettings({ channel: settings.channel, ...pageSettings() }, document.baseURI);
    return cookieNameOf(page) === name && siteOf(page) !== siteOf(settings);
  } catch {
    return false;
  }
}

/**
 * The cookie that a shop may use. One that belongs to another site is not it: the token would go to a server that it
 * was not issued by, which would refuse it, and the cookie would be cleared with the first site's basket in it.
 */
export function cookieNameFor(settings: Settings, name = cookieNameOf(settings)): string {
  const site = siteOf(settings);
  // The site that each cookie belongs to.
  const owners = pagePart('cookie owners', () => new Map<string, string>());
  if (!owners.has(name) && !isReservedForPage(name, settings)) owners.set(name, site);
  return owners.get(name) === site
    ? name
    : cookieNameFor(settings, `${name}-${site.replace(/^\w+:\W*/, '').replace(/\W+/g, '-')}`);
}

export function readCookies(): string {
  try {
    return document.cookie;
  } catch {
    // A sandboxed frame throws on any access.
    return '';
  }
}
