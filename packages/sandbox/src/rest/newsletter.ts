import { isMailAddress } from '../customers.js';
import { bodyOf, routes } from './call.js';
import { plain } from './replies.js';

export const newsletterRoutes = routes()
  .post('/subscriptions', ({ env: call }) => {
    const { recipient } = bodyOf<{ recipient?: string }>(call) ?? {};
    const { subscribers } = call.accounts;
    if (!call.switches.newsletter) return plain(404, 'Not Found');
    if (!recipient || !isMailAddress(recipient)) return plain(400, 'Bad Request');
    if (subscribers.has(recipient)) return plain(409, 'Conflict');
    subscribers.add(recipient);
    return new Response(null, { status: 201 });
  })
  .get('/subscriptions/:email', ({ env: { accounts }, req }) =>
    accounts.subscribers.has(req.param('email'))
      ? Response.json({ type: 'Subscription', name: 'Newsletter', active: true, recipient: req.param('email') })
      : plain(404, 'Not Found'),
  )
  .delete('/subscriptions/:email', ({ env: { accounts }, req }) =>
    accounts.subscribers.delete(req.param('email')) ? new Response(null, { status: 204 }) : plain(404, 'Not Found'),
  );
