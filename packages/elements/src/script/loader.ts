// The entry of icm-elements.js. It holds Lit, the catalogue, the two providers and what nearly every page shows;
// all else comes when a page uses it.
import './script-tag.js';
import '../shop/define.js';
import './first-requests.js';
import '../product/define.js';
import '../basket-count/define.js';
import { IcmAddToCart } from '../add-to-cart/add-to-cart.js';
import { define } from '../base/define.js';
import { IcmProductPrice } from '../product-price/product-price.js';
import { firstRequests } from './first-requests.js';

/** A placeholder that is replaced within this time is not worth its layout. */
const PLACEHOLDER_DELAY_MS = 250;

void Promise.race([Promise.allSettled(firstRequests), new Promise((resume) => setTimeout(resume, PLACEHOLDER_DELAY_MS))]).then(() => {
  define('icm-product-price', IcmProductPrice);
  define('icm-add-to-cart', IcmAddToCart);
});
