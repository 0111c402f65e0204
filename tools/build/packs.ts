import { readFile } from 'node:fs/promises';
import type { Plugin } from 'rollup';
import { kit } from './common-code.js';

interface Pack {
  /** They exist only in the pack. The first imports all the rest. */
  roots: string[];
  /** What the pack has a copy of, where it imports that. */
  copies: RegExp;
}

const CHECKOUT_PARTS = [
  ...['checkout', 'checkout-address', 'shipping-methods', 'payment-methods'],
  ...['checkout-details', 'order-summary', 'place-order'],
];

const PACKS: Record<string, Pack> = {
  tile: { roots: kit('ui/picture'), copies: /\/ui\/icons\./ },
  sums: { roots: kit('components/product/product-price/price-extras'), copies: /\/(tiers|add-styles)\.js/ },
  button: {
    roots: kit('components/basket/basket-button/define-lazily', 'components/basket/basket-button/basket-button'),
    copies: /\/(feature-controller|inline|has-dialog|tab-note|cart-failed|ui\/(button|icons|focus))\./,
  },
  card: {
    roots: kit('components/product/product-card/define-lazily', 'components/product/product-card/product-card'),
    copies: /\/ui\/(button|retry-button|focus|icons)\.|\/with-lazy-parts\./,
  },
  detail: {
    roots: kit('components/product/product-detail/define-lazily'),
    copies:
      /\/components\/product\/(quantity|product-(detail|description|attributes|attachments|shipment|promotions|gallery))\/|\/ui\/(button|retry-button|focus|icons|notice|rich-text|format-value|strip-tags|stepper)\.|\/(view-controller|with-lazy-parts|sanitizer|(step|parse)-quantity|directives\/guard)\./,
  },
  checkout: {
    roots: kit(
      'components/checkout/checkout-dialog/open-dialog',
      ...CHECKOUT_PARTS.map((name) => `components/checkout/${name}/define`),
    ),
    copies:
      /\/dist\/(address|checkout|order|components\/checkout(?!\/shared\/tab-note)|ui\/address)\/|\/(customer-calls|shop-options)\.js|\/ui\/(checkbox|choices|form\.styles|format-day|lazy-piece|select-field)\.js/,
  },
};

/** Each pack's name, and the module that imports all of it. */
export const PACK_MODULES = Object.entries(PACKS).map(([name, { roots }]) => [name, `${roots[0]}?${name}`] as const);

export const withoutMark = (id: string): string => id.replace(/\?\w+$/, '');

function packOf(path: string, importer = ''): string | undefined {
  return Object.keys(PACKS).find(
    (name) =>
      PACKS[name]!.roots.includes(path) ||
      (importer.endsWith(`?${name}`) && PACKS[name]!.copies.test(path.replaceAll('\\', '/'))),
  );
}

/**
 * Gives a large element its own copy of what it shares with others, so that it is one file. That saves requests, and
 * compresses about a tenth better. Modules hold no state, so a page may have both copies.
 */
export function packs(): Plugin {
  return {
    name: 'packs',
    resolveId: {
      order: 'pre',
      async handler(source, importer) {
        const found = await this.resolve(source, importer && withoutMark(importer));
        const path = withoutMark(found?.id ?? '');
        const pack = packOf(path, importer);
        return pack ? { ...found, id: `${path}?${pack}` } : found;
      },
    },
    load: (id) => (id === withoutMark(id) ? undefined : readFile(withoutMark(id), 'utf8')),
  };
}
