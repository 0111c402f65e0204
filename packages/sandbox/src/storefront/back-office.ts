import { Hono } from 'hono';
import { html } from 'hono/html';
import { controlsOf, type SandboxControls } from '../controls.js';
import type { World } from '../world.js';
import { type Html, page } from './layout.js';

const ACTIONS = {
  answer: (controls: SandboxControls, id: string): unknown =>
    controls.answerQuote(id, { comment: 'Thank you for asking. This is 10% off.' }),
  approve: (controls: SandboxControls, id: string): unknown => controls.approveRequisition(id),
  reject: (controls: SandboxControls, id: string): unknown => controls.rejectRequisition(id),
};

function task(id: string, title: string, owner: string | undefined, actions: [keyof typeof ACTIONS, string][]): Html {
  const buttons = actions.map(([action, label]) => html` <button name="action" value="${action}">${label}</button>`);
  return html`<li><form method="post" class="sum"><span>${title}<br /><small>${owner}</small></span><span><input type="hidden" name="id" value="${id}" />${buttons}</span></form></li>`;
}

function backOfficePage(controls: SandboxControls): Html {
  const tasks = [
    ...controls
      .quotes()
      .filter(({ state }) => state === 'submitted')
      .map(({ id, name, owner }) => task(id, `Quote request ${name}`, owner, [['answer', 'Offer 10% off']])),
    ...controls
      .requisitions()
      .filter(({ status }) => status === 'PENDING')
      .map(({ id, documentNumber, owner }) =>
        task(id, `Requisition ${documentNumber}`, owner, [
          ['approve', 'Approve'],
          ['reject', 'Reject'],
        ]),
      ),
  ];
  const content = html`<h1>Back office</h1>
    <div class="panel">${tasks.length ? html`<ul>${tasks}</ul>` : html`<p class="note">Nothing awaits an answer or an approval.</p>`}</div>`;
  return page(['Back office', 'Backoffice', 'Back-office'], 'en_US', content);
}

/** Lets a person play the seller and the approver, as the controls let a test. */
export function backOffice(world: World): Hono {
  return new Hono()
    .get('/', (context) => context.html(backOfficePage(controlsOf(world)), 200, { 'cache-control': 'no-store' }))
    .post('/', async (context) => {
      const { id, action } = await context.req.parseBody();
      if (typeof id !== 'string' || typeof action !== 'string' || !Object.hasOwn(ACTIONS, action))
        return context.text('Send an id and an action.', 400);
      try {
        ACTIONS[action as keyof typeof ACTIONS](controlsOf(world), id);
      } catch (error) {
        return context.text((error as Error).message, 409);
      }
      return context.redirect('/back-office', 303);
    });
}
