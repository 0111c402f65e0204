import { randomUUID } from 'node:crypto';
import { REFRESH_LIFETIME_SECONDS } from '../tokens.js';
import { routes } from './call.js';
import { plain } from './replies.js';

export const tokenRoutes = routes().post('/token', ({ env: { body, tokens, switches } }) => {
  const form = new URLSearchParams(body);
  const grant = form.get('grant_type') ?? 'anonymous';
  if (!['anonymous', 'refresh_token', 'password'].includes(grant))
    return plain(400, 'Bad Request (unsupported grant_type)');
  // The sandbox has no customers, so every password is wrong.
  const user =
    grant === 'anonymous' ? randomUUID() : grant === 'refresh_token' && tokens.userOf(form.get('refresh_token') ?? '');
  if (!user) return plain(401, 'Unauthorized');
  return Response.json({
    access_token: tokens.issue(user, 'access', switches),
    refresh_token: tokens.issue(user, 'refresh', switches),
    expires_in: switches.tokenLifetime,
    refresh_expires_in: REFRESH_LIFETIME_SECONDS,
    token_type: switches.tokenType === 'jwt' ? 'bearer' : 'user',
  });
});
