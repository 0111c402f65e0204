// As one product set, its fastest form: it makes one request, but lays the tiles out itself, in a frame.
import { numbers } from '../shop-page.js';

export const name = 'BuyButton.js 3.0.6';
export const install = '@shopify/buy-button-js@3.0.6';
export const folder = '.cache/peers/node_modules/@shopify/buy-button-js/dist';
export const head = '';
export const body = (count) => `<div id="tiles"></div><script src="/kit/buybutton.min.js"></script><script>
  ShopifyBuy.UI.init(ShopifyBuy.buildClient({ domain: 'store.example', storefrontAccessToken: 'token' }))
    .createComponent('productSet', { id: [${numbers(count)}], node: tiles, options: { product: { contents: { img: false } } } })</script>`;

export const finders = {
  prices: () =>
    document
      .querySelector('#tiles iframe')
      ?.contentDocument?.getElementsByClassName('shopify-buy__product__actual-price'),
  buttons: () => document.querySelector('#tiles iframe')?.contentDocument?.getElementsByClassName('shopify-buy__btn'),
  priceText: (element) => element.textContent,
  isUsable: (element) => !element.disabled,
};

const connection = (...nodes) => ({
  edges: nodes.map((node) => ({ cursor: node.id, node })),
  pageInfo: { hasNextPage: false, hasPreviousPage: false },
});

function productOf(id) {
  const number = Number(id.split('/').pop());
  const price = { amount: `${number + 10}.99`, currencyCode: 'USD' };
  const unset = Object.fromEntries(
    ['compareAtPrice', 'compareAtPriceV2', 'image', 'unitPrice', 'unitPriceMeasurement'].map((field) => [field, null]),
  );
  const choice = { name: 'Title', value: 'Default Title' };
  return {
    __typename: 'Product',
    id,
    title: `Product ${number}`,
    availableForSale: true,
    images: connection(),
    options: [{ id: `${id}/option`, name: choice.name, values: [choice.value] }],
    variants: connection({
      ...unset,
      id: `gid://shopify/ProductVariant/${number}`,
      title: choice.value,
      available: true,
      price,
      priceV2: price,
      selectedOptions: [choice],
    }),
  };
}

function answer({ pathname }, request) {
  if (!pathname.endsWith('/graphql')) return undefined;
  const ids = request.postDataJSON().variables?.ids;
  return {
    data: ids
      ? { nodes: ids.map(productOf) }
      : { shop: { id: 'gid://shopify/Shop/1', name: 'Store', moneyFormat: '${{amount}}' } },
  };
}

export const startApi = () => ({ answer, close() {} });
