// The page on which the identity providers are tried.
import { shows } from './helpers.js';

export const BODY = `<icm-account></icm-account><icm-login></icm-login><icm-basket-count></icm-basket-count>
  <icm-product sku="A-100"><icm-product-price without-list-price></icm-product-price><icm-product-shipment></icm-product-shipment>
  <icm-add-to-cart></icm-add-to-cart></icm-product><icm-checkout-button></icm-checkout-button>`;
export const COUNT = '[part=count]';
export const PRICE = 'span[part=price]';
export const BUYER = 'business@example.com';

export async function addKettle(page, count) {
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await shows(page, COUNT, count);
}
