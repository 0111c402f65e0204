import { startSandbox } from '@icm-elements/sandbox';
import { gridOf, kitHead, TILES } from '../shop-page.js';

const ORIGIN = 'https://icm.example';

export const name = 'ICM Elements';
export const folder = 'dist';
export const head = kitHead(ORIGIN);
export const body = (count) => `<header>Cart <icm-basket-count></icm-basket-count></header>${gridOf(count, TILES.buy)}`;

export const finders = {
  prices: () => document.getElementsByTagName('icm-product-price'),
  buttons: () => document.getElementsByTagName('icm-add-to-cart'),
  priceText: (element) => element.shadowRoot?.textContent,
  isUsable: (element) => element.shadowRoot?.querySelector('button:enabled'),
};

export async function startApi(count) {
  const sandbox = await startSandbox({ products: count });
  const answer = async (url, request) =>
    url.origin === ORIGIN &&
    (await fetch(sandbox.url + url.pathname + url.search, { headers: { accept: request.headers().accept } })).json();
  return { answer, close: () => sandbox.close() };
}
