import { randomUUID } from 'node:crypto';
import { findByLogin } from '../customers.js';
import { REFRESH_LIFETIME_SECONDS } from '../tokens.js';
import { type Call, routes } from './call.js';
import { plain } from './replies.js';

function grant(call: Call): Response {
  const { body, tokens, customers, switches } = call;
  const form = new URLSearchParams(body);
  switch (form.get('grant_type') ?? 'anonymous') {
    case 'anonymous':
      return issue(call, randomUUID());
    case 'password': {
      const customer = findByLogin(customers, form.get('username') ?? '');
      if (!customer || customer.password !== form.get('password')) return plain(401, 'Unauthorized');
      return customer.awaitsApproval ? plain(403, 'Forbidden') : issue(call, customer.login);
    }
    case 'refresh_token': {
      const token = form.get('refresh_token') ?? '';
      const user = tokens.userToRenew(token, switches);
      if (switches.singleUseRefresh && tokens.userOf(token, 'refresh'))
        tokens.revoke((issued) => issued.token === token);
      return user ? issue(call, user) : plain(401, 'Unauthorized');
    }
    default:
      return plain(400, 'Bad Request (unsupported grant_type)');
  }
}

const issue = ({ tokens, switches }: Call, user: string): Response =>
  Response.json({
    access_token: tokens.issue(user, 'access', switches),
    refresh_token: tokens.issue(user, 'refresh', switches),
    expires_in: switches.tokenLifetime,
    refresh_expires_in: REFRESH_LIFETIME_SECONDS,
    token_type: switches.tokenType === 'jwt' ? 'bearer' : 'user',
  });

export const tokenRoutes = routes()
  .post('/token', ({ env }) => grant(env))
  .on('PUT', ['/token/logout', '/logout'], ({ env: { user, tokens, switches } }) => {
    if (!user) return plain(401, 'Unauthorized');
    tokens.logOut(user, switches);
    return new Response(null, { status: 204 });
  });
