import type { Switches } from '../switches.js';

const LOOPBACK = /^(null|https?:\/\/(([\w-]+\.)*localhost|127(\.\d+){3}|\[::1\])(:\d+)?)$/;

export function corsHeaders(
  request: Request,
  { corsOrigins, exposeHeaders, preflightMaxAge }: Switches,
): Record<string, string> {
  const origin = request.headers.get('origin');
  const listed = corsOrigins.split(',').map((each) => each.trim());
  const isAllowed = origin && (corsOrigins ? listed.includes('*') || listed.includes(origin) : LOOPBACK.test(origin));
  if (!isAllowed) return { vary: 'origin' };

  const headers: Record<string, string> = { vary: 'origin', 'access-control-allow-origin': origin };
  if (request.method === 'OPTIONS') {
    headers['access-control-allow-methods'] = 'GET, POST, PUT, PATCH, DELETE';
    headers['access-control-allow-headers'] = 'content-type, authentication-token, authorization, x-captcha-token';
    headers['access-control-max-age'] = String(preflightMaxAge);
  } else if (exposeHeaders) {
    headers['access-control-expose-headers'] =
      'authentication-token, error-key, error-type, error-missing-attributes, error-invalid-attributes';
  }
  return headers;
}
