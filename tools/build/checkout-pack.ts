import { readFile } from 'node:fs/promises';
import type { Plugin } from 'rollup';
import { kit } from './common-code.js';

const MARK = '?checkout';

const ROOTS = kit(
  'components/checkout/checkout-dialog/open-dialog',
  ...[
    'checkout',
    'checkout-address',
    'shipping-methods',
    'payment-methods',
    'checkout-details',
    'order-summary',
    'place-order',
  ].map((name) => `components/checkout/${name}/define`),
);

/** The rare code that the checkout is made of. */
const OWN =
  /\/dist\/(address|checkout|order|components\/checkout(?!\/shared\/tab-note)|ui\/address)\/|\/(customer-calls|shop-options)\.js|\/ui\/(checkbox|choices|form\.styles|format-day|lazy-piece|select-field)\.js/;

/** The module that imports all of it. */
export const CHECKOUT_PACK = ROOTS[0] + MARK;

export const withoutMark = (id: string): string => id.replace(MARK, '');

/**
 * Gives the checkout its own copy of what it shares with orders and accounts, so that it is one file. Split in three, it
 * compresses 2 kB worse. Modules hold no state, so a page may have both copies.
 */
export function checkoutPack(): Plugin {
  return {
    name: 'checkout-pack',
    resolveId: {
      order: 'pre',
      async handler(source, importer) {
        const found = await this.resolve(source, importer && withoutMark(importer));
        const path = withoutMark(found?.id ?? '');
        const isPacked = ROOTS.includes(path) || (importer?.endsWith(MARK) && OWN.test(path.replaceAll('\\', '/')));
        return isPacked ? { ...found, id: path + MARK } : found;
      },
    },
    load: (id) => (id.endsWith(MARK) ? readFile(withoutMark(id), 'utf8') : undefined),
  };
}
