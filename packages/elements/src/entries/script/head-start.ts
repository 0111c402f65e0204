import { cached, cleanSku, guessMarket, type Shop } from '@icm-elements/core';
import { skuFromUrl } from '../../base/product/sku-from.js';
import { loadTakeOver } from '../../base/take-over/load-take-over.js';
import { rulesOf } from '../../base/take-over/rules.js';
import { loadLanguage } from '../../runtime/language/translate.js';
import { isServerRendered } from '../../runtime/server-state/detect.js';
import { shopOf } from '../../runtime/shops/shop-of.js';
import { OWN_ELEMENTS, PREFETCHED_FIELDS } from '../generated/script-elements.js';

/** Prices and stock take two of the six connections of HTTP/1.1, and the configuration one. */
const EARLY_PRODUCTS = 3;

/** The shops that were found, and what was asked of them. */
export interface HeadStart {
  /** By the `<icm-shop>` or the root that they stand in. Nothing for faulty settings. */
  shops: Map<Node, Shop | undefined>;
  /** For prices and stock. */
  requests: Promise<unknown>[];
  /** The SKUs whose products were asked for. */
  products: Set<string>;
}

export const newHeadStart = (): HeadStart => ({ shops: new Map(), requests: [], products: new Set() });

function skuOf(element: (Element & { sku?: string }) | null): string {
  const source = element?.getAttribute('sku-from');
  return cleanSku(
    (source ? skuFromUrl(source, new URL(location.href)) : undefined) ?? element?.sku ?? element?.getAttribute('sku'),
  );
}

/** A product costs a request and has a language, so only the first in sight go early, where that can be guessed. */
function askForProduct(shop: Shop, sku: string, element: Element, { products }: HeadStart): void {
  const guess = guessMarket(shop.settings);
  const canGuess = shop.isConfiguring && shop === shop.anonymous && (guess.locale ?? shop.locale.startsWith('en'));
  if (!canGuess || products.size >= EARLY_PRODUCTS || (element.getClientRects()[0]?.top ?? innerHeight) >= innerHeight)
    return;
  products.add(sku);
  void shop.catalog.product(sku, guess);
}

function openShopOf(element: Element): Shop | undefined {
  const shop = shopOf(element);
  if (shop) {
    void shop.configure();
    void loadLanguage(shop.language);
  }
  return shop;
}

/** Requests what an element will ask for once it is defined, so that its data travels while its code loads and runs. */
export function giveHeadStart(element: Element, headStart: HeadStart): void {
  if (isServerRendered(element)) return void loadTakeOver().then((module) => module?.prepare(element));
  const shop = cached(headStart.shops, element.closest('icm-shop') ?? element.getRootNode(), () => openShopOf(element));
  if (!shop) return;
  const sku = skuOf(element) || skuOf(element.closest('icm-product'));
  rulesOf(OWN_ELEMENTS[element.localName]).prepare?.(shop, element);
  for (const field of (sku && PREFETCHED_FIELDS[element.localName]) || []) {
    if (field === 'product') askForProduct(shop, sku, element, headStart);
    else headStart.requests.push(shop.catalog[field as 'price'](sku));
  }
}
