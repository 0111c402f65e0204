import type { Promotion } from '../catalogue/promotions.js';
import type { Text } from '../locales.js';

export interface PromotionCode {
  /** The id of the promotion that it unlocks. */
  promotion: string;
  description: Text;
  /** Gross cents off the items, given what they cost. */
  off?(items: number): number;
  isFreeShipping?: boolean;
  giftSku?: string;
}

export const CODES = new Map<string, PromotionCode>([
  [
    'SAVE5',
    {
      promotion: 'FIVE-OFF',
      description: ['<b>Five</b> off', '<b>Fünf</b> weniger', '<b>Cinq</b> de moins'],
      off: () => 500,
    },
  ],
  [
    'TEN%',
    {
      promotion: 'TEN-PERCENT',
      description: ['10% off', '10 % Rabatt', '10 % de remise'],
      off: (items) => Math.round(items / 10),
    },
  ],
  [
    'SHIPFREE',
    {
      promotion: 'NO-SHIPPING-COST',
      description: ['Free shipping', 'Gratisversand', 'Livraison offerte'],
      isFreeShipping: true,
    },
  ],
  ['GIFT', { promotion: 'FREE-GIFT', description: ['A gift', 'Ein Geschenk', 'Un cadeau'], giftSku: 'SCOOP-1' }],
]);

export function promotionOfCode(id: string): Promotion | undefined {
  const code = [...CODES.values()].find(({ promotion }) => promotion === id);
  return code && { title: code.description, needsCode: true };
}
