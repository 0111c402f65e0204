import type { Text } from '../locales.js';

export interface PromotionCode {
  description: Text;
  /** Gross cents off the items, given what they cost. */
  off?(items: number): number;
  isFreeShipping?: boolean;
  giftSku?: string;
}

export const CODES = new Map<string, PromotionCode>([
  ['SAVE5', { description: ['<b>Five</b> off', '<b>Fünf</b> weniger', '<b>Cinq</b> de moins'], off: () => 500 }],
  ['TEN%', { description: ['10% off', '10 % Rabatt', '10 % de remise'], off: (items) => Math.round(items / 10) }],
  ['SHIPFREE', { description: ['Free shipping', 'Gratisversand', 'Livraison offerte'], isFreeShipping: true }],
  ['GIFT', { description: ['A gift', 'Ein Geschenk', 'Un cadeau'], giftSku: 'SCOOP-1' }],
]);
