import { html } from 'hono/html';
import { CATEGORIES } from '../catalogue/categories.js';
import type { Product } from '../catalogue/types.js';
import { inLocale } from '../locales.js';
import type { World } from '../world.js';
import { formatCents, type Html, type Market, page, picture } from './layout.js';

const MAX_IN_CATEGORY = 60;

function priceOf({ catalogue }: World, product: Product, market: Market): string {
  const { '': single, Min, Max, SummedUp } = catalogue.amountsOf(product, 'Sale', market.currency);
  const ends = new Set([Min ?? single, Max ?? SummedUp]);
  return [...ends].flatMap((cents) => (cents === undefined ? [] : formatCents(cents, market))).join(' – ');
}

export function productPage(world: World, product: Product, market: Market): Html {
  const { locale } = market;
  return page(
    product.name,
    locale,
    html`<div class="product">
      ${picture(product)}
      <div>
        <h1>${inLocale(product.name, locale)}</h1>
        <p><b>${priceOf(world, product, market)}</b></p>
        <p>${inLocale(product.summary, locale)}</p>
        <p class="note"><code>${product.sku}</code></p>
      </div>
    </div>`,
  );
}

export function indexPage(world: World, origin: string): Html {
  const market: Market = { locale: 'en_US', currency: 'USD' };
  const listed = world.catalogue.products.filter(({ type }) => type !== 'variation');
  const tile = (product: Product): Html => html`<li>
    <a href="/product/${encodeURIComponent(product.sku)}">${picture(product)}${inLocale(product.name, market.locale)}</a>
    <code>${product.sku}</code><br /><small>${priceOf(world, product, market)}</small>
  </li>`;
  const sections = [...new Set(listed.map(({ category }) => category))].map((path) => {
    const products = listed.filter(({ category }) => category === path).slice(0, MAX_IN_CATEGORY);
    const title = path
      ? html`${inLocale(CATEGORIES.get(path)!, market.locale)} <small><code>${path}</code></small>`
      : 'Recorded products';
    return html`<h2>${title}</h2><ul class="grid">${products.map(tile)}</ul>`;
  });
  const snippet =
    `<script defer src="/path/to/dist/icm-elements.js" data-url="${origin}" data-channel="${world.channel}"></script>\n` +
    `<icm-product-card sku="${listed[0]?.sku ?? ''}"></icm-product-card>`;
  const intro = html`<h1>ICM sandbox</h1><p>A stand-in for ICM. Point a page on this machine at it:</p><pre>${snippet}</pre>`;
  return page('Catalogue', market.locale, html`${intro}${sections}`, 'wide');
}
