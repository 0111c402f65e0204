import { html } from 'hono/html';
import type { Basket } from '../basket/baskets.js';
import { priceBasket, priceLine } from '../basket/pricing.js';
import { inLocale, type Locale, type Text } from '../locales.js';
import type { World } from '../world.js';
import { formatCents, type Html, page, picture } from './layout.js';

const TEXTS = {
  title: ['Your cart', 'Ihr Warenkorb', 'Votre panier'],
  empty: ['Your cart is empty.', 'Ihr Warenkorb ist leer.', 'Votre panier est vide.'],
  discount: ['Discount', 'Rabatt', 'Remise'],
  shipping: ['Shipping', 'Versand', 'Livraison'],
  paymentCosts: ['Payment costs', 'Zahlungsgebühr', 'Frais de paiement'],
  tax: ['Tax included', 'Enthaltene Steuern', 'Taxes incluses'],
  total: ['Total', 'Gesamtsumme', 'Total'],
  note: [
    'This page stands in for the shop’s own cart, and finds the basket through the apiToken cookie. It has no checkout of its own: the sandbox takes orders through its REST API.',
    'Diese Seite vertritt den Warenkorb des Shops und findet ihn über das Cookie apiToken. Eine eigene Kasse hat sie nicht: Bestellungen nimmt die Sandbox über ihre REST-API an.',
    'Cette page remplace le panier de la boutique et le retrouve grâce au cookie apiToken. Elle n’a pas de caisse : la sandbox prend les commandes par son API REST.',
  ],
} satisfies Record<string, Text>;

function basketIn({ tokens, baskets }: World, cookie: string | undefined): Basket | undefined {
  try {
    const { apiToken } = JSON.parse(cookie ?? '') as { apiToken: string };
    return baskets.find(tokens.userOf(apiToken), 'current');
  } catch {
    return undefined;
  }
}

function contents({ switches }: World, basket: Basket, locale: Locale): Html {
  const money = (cents: number): string => formatCents(cents, { locale, currency: basket.currency });
  const { discount, shipping, paymentCosts, total } = priceBasket(basket, switches);
  const lines = basket.lines.map((line) => {
    const { product, quantity } = line;
    const price = priceLine(basket, line);
    return html`<li class="line" data-sku="${product.sku}" data-quantity="${quantity}">
      ${picture(product)}
      <span><b>${inLocale(product.name, locale)}</b><br /><small>${quantity.toLocaleString(locale.slice(0, 2))} × ${money(price.unit.gross)}</small></span>
      <b>${money(price.line.gross)}</b>
    </li>`;
  });
  const row = (label: Text, cents: number): Html =>
    html`<span>${inLocale(label, locale)}</span><span>${money(cents)}</span>`;
  return html`<ul>${lines}</ul>
    ${discount.gross ? html`<p class="sum">${row(TEXTS.discount, -discount.gross)}</p>` : ''}
    <p class="sum">${row(TEXTS.shipping, shipping.gross)}</p>
    ${paymentCosts.gross ? html`<p class="sum">${row(TEXTS.paymentCosts, paymentCosts.gross)}</p>` : ''}
    <p><b class="sum">${row(TEXTS.total, total.gross)}</b><small class="sum">${row(TEXTS.tax, total.gross - total.net)}</small></p>`;
}

export function cartPage(world: World, cookie: string | undefined, locale: Locale): Html {
  const basket = basketIn(world, cookie);
  const content = basket?.lines.length
    ? contents(world, basket, locale)
    : html`<p>${inLocale(TEXTS.empty, locale)}</p>`;
  return page(
    TEXTS.title,
    locale,
    html`<h1>${inLocale(TEXTS.title, locale)}</h1>
      <div class="panel">${content}</div>
      <p class="note">${inLocale(TEXTS.note, locale)}</p>`,
  );
}
