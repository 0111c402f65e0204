import type { Text } from '../locales.js';

export interface Promotion {
  title: Text;
  rule?: Text;
  externalUrl?: string;
  /** It applies, but is not to be shown. */
  isSilent?: boolean;
  needsCode?: boolean;
}

export const PROMOTIONS = new Map<string, Promotion>([
  [
    'FREE-SHIPPING',
    {
      title: [
        '<b>Free shipping</b> on this item',
        '<b>Gratisversand</b> für diesen Artikel',
        '<b>Livraison offerte</b> sur cet article',
      ],
      rule: [
        'Standard delivery, to one address.',
        'Standardversand an eine Adresse.',
        'Livraison standard, à une seule adresse.',
      ],
    },
  ],
  ['STAFF', { title: 'Staff discount', isSilent: true }],
  ['HOSTILE', { title: 'Offer<img src=x onerror=alert(5)>', externalUrl: 'javascript:alert(6)' }],
]);
