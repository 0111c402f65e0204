import { html, raw } from 'hono/html';
import { artPath } from '../art/render.js';
import type { Product } from '../catalogue/types.js';
import { inLocale, type Locale, type Text } from '../locales.js';
import type { Currency } from '../money.js';

export type Html = ReturnType<typeof html>;

export interface Market {
  locale: Locale;
  currency: Currency;
}

const STYLES = `
  body { margin: 0; background: #f7f7f5; color: #1f2421; font: 1rem/1.5 Inter, system-ui, sans-serif }
  header { display: flex; gap: 1rem; justify-content: space-between; padding: 1rem clamp(1rem, 4vw, 3rem); background: #243f33; color: #fff }
  a { color: inherit }
  header a { font-weight: 600; text-decoration: none }
  main { max-width: 44rem; margin: 2.5rem auto; padding: 0 1rem }
  main.wide { max-width: 68rem }
  h1 { line-height: 1.15; overflow-wrap: anywhere }
  ul { margin: 0; padding: 0; list-style: none }
  img, .blank { display: block; width: 100%; height: auto; aspect-ratio: 1; border-radius: .5rem; background: #e9e7e2 }
  small, .note { color: #555d58 }
  pre { padding: 1rem; border-radius: .5rem; background: #fff; white-space: pre-wrap; overflow-wrap: anywhere }
  .panel { padding: .25rem 1.25rem; border: 1px solid #e0dfda; border-radius: .75rem; background: #fff }
  .line { display: grid; grid-template-columns: 4rem 1fr auto; gap: 1rem; align-items: center; padding: 1rem 0; border-bottom: 1px solid #e0dfda; overflow-wrap: anywhere }
  .sum { display: flex; justify-content: space-between; margin: .6rem 0 }
  .grid { display: grid; grid-template-columns: repeat(auto-fill, minmax(8.5rem, 1fr)); gap: 1.25rem; font-size: .875rem; overflow-wrap: anywhere }
  .grid a { display: grid; gap: .4rem; font-weight: 600; text-decoration: none }
  .product { display: grid; grid-template-columns: repeat(auto-fit, minmax(15rem, 1fr)); gap: 2rem; align-items: center }`;

export const formatCents = (cents: number, { locale, currency }: Market): string =>
  (cents / 100).toLocaleString(locale.replace('_', '-'), { style: 'currency', currency });

export const picture = ({ art }: Product): Html =>
  art
    ? html`<img src="${artPath(art)}" alt="" width="270" height="270" loading="lazy" />`
    : html`<span class="blank"></span>`;

export function page(title: Text, locale: Locale, content: Html, width: 'narrow' | 'wide' = 'narrow'): Html {
  return html`<!doctype html>
    <html lang="${locale.replace('_', '-')}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${inLocale(title, locale)} · Fernhollow</title>
        <link rel="icon" href="${artPath(['mug', 'clay'], 'detail', 'S')}" />
        <style>${raw(STYLES)}</style>
      </head>
      <body>
        <header><a href="/">Fernhollow · ICM sandbox</a><a href="/basket">${inLocale(['Cart', 'Warenkorb', 'Panier'], locale)}</a></header>
        <main class="${width}">${content}</main>
      </body>
    </html>`;
}
