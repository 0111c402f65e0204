import { html, raw } from 'hono/html';
import { inLocale, type Text } from '../locales.js';
import { formatCents, type Html } from '../storefront/layout.js';
import { returnUrlOf, type Transaction } from './transactions.js';

const TEXTS = {
  to: ['Payment to Fernhollow', 'Zahlung an Fernhollow', 'Paiement à Fernhollow'],
  note: [
    'A stand-in for a payment provider. No money moves.',
    'Diese Seite vertritt einen Zahlungsdienst. Es fließt kein Geld.',
    'Cette page remplace un prestataire de paiement. Aucun argent ne circule.',
  ],
  closed: ['This payment is closed.', 'Diese Zahlung ist abgeschlossen.', 'Ce paiement est clos.'],
  back: ['Back to the shop', 'Zurück zum Shop', 'Retour à la boutique'],
} satisfies Record<string, Text>;

// Unlike the shop's pages on purpose, so that it is plain that the shopper has left.
const STYLES = `
  body { display: grid; place-items: center; min-height: 100vh; margin: 0; background: #eef1f8; color: #182038; font: 1rem/1.5 Inter, system-ui, sans-serif }
  main { box-sizing: border-box; width: min(24rem, 100vw - 2rem); padding: 2rem; border-radius: 1rem; background: #fff; box-shadow: 0 .5rem 2rem #1820381a; text-align: center }
  h1 { margin: 0 0 1.5rem; color: #2f45b5; font-size: 1.125rem }
  p { margin: 0; color: #4d5670 }
  strong { display: block; margin-bottom: 1.5rem; color: #182038; font-size: 2.5rem; line-height: 1.3 }
  form { display: grid; grid-template-columns: 1fr 1fr; gap: .75rem }
  button { padding: .75rem; border: 1px solid #b9c0d4; border-radius: .5rem; background: none; color: inherit; font: inherit; font-weight: 600; cursor: pointer }
  button:first-child { grid-column: span 2; border-color: #2f45b5; background: #2f45b5; color: #fff }
  a { color: #2f45b5 }
  small { display: block; margin-top: 1.5rem; color: #4d5670 }`;

/** The buttons have the same names in every locale, so that one test fits all. */
export function paymentPage(transaction: Transaction): Html {
  const { cents, locale, outcome } = transaction;
  const choice = outcome
    ? html`<p>${inLocale(TEXTS.closed, locale)} <a href="${returnUrlOf(transaction, outcome)}">${inLocale(TEXTS.back, locale)}</a></p>`
    : html`<form method="post" lang="en">
        <button name="outcome" value="SUCCESS">Pay</button>
        <button name="outcome" value="CANCEL">Cancel</button>
        <button name="outcome" value="FAILURE">Fail</button>
      </form>`;
  return html`<!doctype html>
    <html lang="${locale.replace('_', '-')}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Sandbox Pay</title>
        <link rel="icon" href="data:," />
        <style>${raw(STYLES)}</style>
      </head>
      <body>
        <main>
          <h1>Sandbox Pay</h1>
          <p>${inLocale(TEXTS.to, locale)} <strong>${formatCents(cents, transaction)}</strong></p>
          ${choice}
          <small>${inLocale(TEXTS.note, locale)}</small>
        </main>
      </body>
    </html>`;
}
