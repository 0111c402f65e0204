import { type HeaderList, membersOf, valueOf, withHeaders, without } from './headers.js';

/** Those that a CDN obeys in place of `Cache-Control`. */
const FOR_CDNS = /^(.+-cache-control|surrogate-control|edge-control)$/i;
const LIFETIME = /^(max-age|s-maxage)\b/i;
const STALE_TIME = /^stale-(while-revalidate|if-error)\b/i;
/** Akamai's, which have units. */
const EDGE_LIFETIME = /^(cache-maxage|downstream-ttl)\s*=\s*(\d+)([smhd]?)/i;
const UNITS: Partial<Record<string, number>> = { m: 60, h: 3600, d: 86_400 };

/** What cannot be read counts as none. */
const clamp = (seconds: number, most: number): number => Math.floor(Math.max(0, Math.min(seconds || 0, most)));

function capDirectives(value: string, most: number, age: number): string[] {
  return membersOf(value).flatMap((directive) => {
    const edge = EDGE_LIFETIME.exec(directive);
    if (edge) return `${edge[1]}=${clamp(Number(edge[2]) * (UNITS[edge[3]!.toLowerCase()] ?? 1) - age, most)}s`;
    const lifetime = LIFETIME.exec(directive);
    const name = (lifetime ?? STALE_TIME.exec(directive))?.[0];
    if (!name) return /^immutable$/i.test(directive) ? [] : directive;
    const seconds = Number(/=\s*"?(\d+)/.exec(directive)?.[1]);
    // A surrogate's directive may name its target.
    const target = /;.*/.exec(directive)?.[0] ?? '';
    return `${name}=${clamp(lifetime ? seconds - age : seconds, most)}${target}`;
  });
}

/**
 * The site knows how long its text holds, but not how long a price does. No cache may keep the page for more than
 * `most` seconds from now, and none gets leave to keep what it could not before.
 */
export function withCappedFreshness(headers: HeaderList, most: number): HeaderList {
  const now = Date.now();
  const age = clamp(Number.parseInt(valueOf(headers, 'age')), Infinity);
  const directives = capDirectives(valueOf(headers, 'cache-control'), most, age);
  const has = (pattern: RegExp): boolean => directives.some((directive) => pattern.test(directive));
  const expires = valueOf(headers, 'expires');
  if (!has(/^(max-age=|no-store$|no-cache$)/i)) {
    const sent = Date.parse(valueOf(headers, 'date')) || now;
    if (expires) directives.push(`max-age=${clamp((Date.parse(expires) - sent) / 1000 - age, most)}`);
    // A cache that is told no lifetime chooses its own, often a day.
    else if (!has(LIFETIME)) directives.push(has(/^public$/i) ? `max-age=${most}` : 'no-cache');
  }

  const capped = without(headers, ['age', 'expires']).map(([name, value]): HeaderList[number] => {
    if (FOR_CDNS.test(name)) return [name, capDirectives(value, most, age).join(', ')];
    if (!/^x-accel-expires$/i.test(name) || value === 'off') return [name, value];
    return [name, String(clamp(value.startsWith('@') ? Number(value.slice(1)) - now / 1000 : Number(value), most))];
  });
  return withHeaders(capped, { 'Cache-Control': directives.join(', '), Date: new Date(now).toUTCString() });
}

export function withoutCaching(headers: HeaderList): HeaderList {
  // It also tells a surrogate to fill the page's includes.
  const processing = membersOf(valueOf(headers, 'surrogate-control')).filter((each) => /^content=/i.test(each));
  return withHeaders(
    without(headers, ['expires', 'x-accel-expires']).filter(([name]) => !FOR_CDNS.test(name)),
    {
      'Cache-Control': 'no-store',
      'Surrogate-Control': processing.length > 0 && ['no-store', ...processing].join(', '),
    },
  );
}
