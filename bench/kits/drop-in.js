import { gridOf, priceOf } from '../shop-page.js';

export const name = 'drop-in.js 2.27';
export const install = '@commercelayer/drop-in.js@2.27.0';
export const folder = '.cache/peers/node_modules/@commercelayer/drop-in.js/dist/drop-in';
export const head = `<script>commercelayerConfig = { clientId: 'id', scope: 'market:code:us', domain: 'layer.example' }</script>
  <script type="module" src="/kit/drop-in.esm.js"></script><link rel="stylesheet" href="/kit/drop-in.css">`;

const tile = (number) =>
  `<div><cl-price code="GEN-${number}"><cl-price-amount></cl-price-amount></cl-price></div><cl-add-to-cart code="GEN-${number}">Add to cart</cl-add-to-cart>`;
export const body = (count) => `<header>Cart <cl-cart-count></cl-cart-count></header>${gridOf(count, tile)}`;

export const finders = {
  prices: () => document.getElementsByTagName('cl-price-amount'),
  buttons: () => document.getElementsByTagName('cl-add-to-cart'),
  priceText: (element) => (element.shadowRoot ?? element).textContent,
  isUsable: (element) => element.hasAttribute('role') && !element.hasAttribute('aria-disabled'),
};

function grant() {
  const now = Math.floor(Date.now() / 1000);
  const claims = {
    iss: 'https://auth.layer.example',
    exp: now + 7200,
    scope: 'market:code:us',
    market: { id: ['us'] },
    organization: { id: 'shop', slug: 'shop' },
    application: { id: 'page', client_id: 'id', kind: 'sales_channel', public: true },
  };
  const parts = [{ alg: 'none' }, claims].map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'));
  return {
    token_type: 'Bearer',
    access_token: `${parts.join('.')}.unsigned`,
    scope: claims.scope,
    created_at: now,
    expires_in: 7200,
  };
}

function answer({ pathname, searchParams }) {
  const [, , type, id] = pathname.split('/');
  if (type === 'token') return grant();
  if (type === 'skus' && id)
    return { data: { type, id, attributes: { code: id, inventory: { available: true, quantity: 50, levels: [] } } } };
  const codes = searchParams.get(type === 'prices' ? 'filter[q][sku_code_in]' : 'filter[q][code_in]')?.split(',');
  const attributesOf = (code, amount = priceOf(Number(code.slice(4)))) =>
    type === 'prices' ? { sku_code: code, formatted_amount: amount, formatted_compare_at_amount: amount } : { code };
  return (
    codes && {
      meta: { page_count: 1, record_count: codes.length },
      data: codes.map((code) => ({ type, id: code, attributes: attributesOf(code) })),
    }
  );
}

export const startApi = () => ({ answer, close() {} });
