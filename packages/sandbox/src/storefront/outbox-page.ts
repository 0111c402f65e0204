import { html } from 'hono/html';
import type { World } from '../world.js';
import { type Html, page } from './layout.js';

/** The mails that ICM would have sent. The form stands in for the back office, since the API cannot start a data request. */
export function outboxPage({ accounts, customers }: World): Html {
  const mails = accounts.mails
    .toReversed()
    .map(
      ({ to, subject, link, text }) =>
        html`<li><p>${link ? html`<a href="${link}">${subject}</a>` : subject}<br /><small>To ${to}</small></p>${text && html`<pre>${text}</pre>`}</li>`,
    );
  const content = html`<h1>Outbox</h1>
    <div class="panel">${mails.length ? html`<ul>${mails}</ul>` : html`<p class="note">No mail has been sent yet.</p>`}</div>
    <form method="post">
      <p>
        <label>Start a request for the personal data of <select name="login">${[...customers.keys()].map((login) => html`<option>${login}</option>`)}</select></label>
        <button>Send the mail</button>
      </p>
    </form>`;
  return page(['Outbox', 'Postausgang', 'Boîte d’envoi'], 'en_US', content);
}
