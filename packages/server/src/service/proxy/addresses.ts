import type { HeaderList } from './headers.js';

/** The two names of one site. */
export interface Names {
  upstream: URL;
  visitor?: URL;
}

/** A server on this machine may call itself by any of them. */
const THIS_MACHINE = ['localhost', '127.0.0.1', '[::1]', '0.0.0.0', '[::]'];

export const basePathOf = ({ pathname }: URL): string => pathname.replace(/\/$/, '');

function isUpstream({ hostname, port, protocol }: URL, { upstream, visitor }: Names): boolean {
  const isItsName =
    hostname === upstream.hostname || [hostname, upstream.hostname].every((name) => THIS_MACHINE.includes(name));
  const isVisitors = hostname === visitor?.hostname;
  // Some servers join the visitor's host to their own port, and some drop their port when they send to HTTPS.
  if (port === upstream.port) return isItsName || (isVisitors && port !== '' && port !== visitor.port);
  return isItsName && !isVisitors && protocol === 'https:' && !port;
}

function publicPath(path: string, { upstream }: Names): string {
  const base = basePathOf(upstream);
  const isInside = path.startsWith(base) && /^($|[/?#;])/.test(path.slice(base.length));
  const rest = isInside ? path.slice(base.length) : path;
  // Two slashes would name a host.
  return /^\/[/\\\t]/.test(rest) ? `/.${rest}` : rest.replace(/^\/?/, '/');
}

/** A path where that will do: it is right behind any balancer, and no request can put a foreign host into a cache. */
function publicAddress(address: string, names: Names): string {
  const { upstream, visitor } = names;
  const [, scheme = upstream.protocol, authority, path = ''] = /^(https?:)?\/\/([^/?#\\]*)(.*)/i.exec(address) ?? [];
  if (authority === undefined) return address.startsWith('/') ? publicPath(address, names) : address;
  const origin = `${scheme}//${authority}`;
  if (!URL.canParse(origin) || !isUpstream(new URL(origin), names)) return address;
  const movesToHttps = /^https/i.test(scheme) && upstream.protocol === 'http:' && visitor?.protocol === 'http:';
  return (movesToHttps ? `https://${visitor.host}` : '') + publicPath(path, names);
}

function publicCookie(cookie: string, names: Names): string {
  const { upstream, visitor } = names;
  const covers = (domain: string, url?: URL): boolean => `.${url?.hostname}`.endsWith(`.${domain.toLowerCase()}`);
  return cookie
    .replace(/;\s*domain\s*=\s*\.?([^;\s]+)\s*/gi, (attribute, domain: string) =>
      covers(domain, upstream) && !covers(domain, visitor) ? '' : attribute,
    )
    .replace(/(;\s*path\s*=\s*)(\/[^;\s]*)/gi, (attribute, start: string, path: string) => {
      if (!basePathOf(upstream)) return attribute;
      return start + (`${basePathOf(upstream)}/`.startsWith(path.replace(/\/?$/, '/')) ? '/' : publicPath(path, names));
    });
}

const REWRITES = new Map<string, (value: string, names: Names) => string>([
  ['location', publicAddress],
  ['content-location', publicAddress],
  ['link', (value, names) => value.replace(/(?<=<)[^<>]*(?=>)/g, (address) => publicAddress(address, names))],
  [
    'refresh',
    (value, names) =>
      value.replace(
        /^([\d.]+[\s;,]+(?:url\s*=\s*)?['"]?)([^'"]+)/i,
        (_, start: string, address: string) => start + publicAddress(address, names),
      ),
  ],
  ['set-cookie', publicCookie],
]);

/** An answer's headers, with the visitor's addresses for the upstream's. Its other ports are not the visitor's to use. */
export const withPublicAddresses = (headers: HeaderList, names: Names): HeaderList =>
  headers
    .filter(([name]) => name.toLowerCase() !== 'alt-svc')
    .map(([name, value]) => [name, REWRITES.get(name.toLowerCase())?.(value, names) ?? value]);
