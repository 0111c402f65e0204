/** Where a cookie is kept. A script can read a cookie's value, but not this. */
export interface CookiePlace {
  path: string;
  /** Without one, the cookie is the host's alone. */
  domain?: string;
}

/** Every place whose cookies this page sees, in the order in which the browser lists them: the longest path first. */
export function cookiePlaces(): CookiePlace[] {
  const { pathname, hostname } = location;
  const ends = [...pathname.matchAll(/\/|$/g)].flatMap(({ index }) => [index, index + 1]);
  const paths = new Set(ends.reverse().map((end) => pathname.slice(0, end) || '/'));
  const labels = hostname.split('.');
  const domains = labels.map((_, index) => labels.slice(index).join('.'));
  // A semicolon would end the attribute, so no cookie has one in its path.
  return [...paths]
    .filter((path) => !path.includes(';'))
    .flatMap((path) => [undefined, ...domains].map((domain) => ({ path, domain })));
}
