import type { Text } from '../locales.js';
import type { Switches } from '../switches.js';
import type { Basket } from './baskets.js';

export interface ShippingMethod {
  id: string;
  name: Text;
  description: Text;
  days: [min: number, max: number];
  /** Gross cents, in either currency. Without it, the `shippingCost` switch decides. */
  cost?: number;
  /** All by default. */
  countries?: string[];
}

// prettier-ignore
export const SHIPPING_METHODS: ShippingMethod[] = [
  { id: 'STD_GROUND', name: ['Standard delivery', 'Standardversand', 'Livraison standard'], description: ['By parcel service.', 'Mit dem Paketdienst.', 'Par colis.'], days: [3, 5] },
  { id: 'EXPRESS', name: ['Express delivery', 'Expressversand', 'Livraison express'], description: ['By air, with tracking.', 'Per Luftfracht, mit Sendungsverfolgung.', 'Par avion, avec suivi.'], days: [1, 2], cost: 1200, countries: ['US', 'DE'] },
  { id: 'BIKE_COURIER', name: ['Bicycle courier', 'Fahrradkurier', 'Coursier à vélo'], description: ['Within Germany.', 'Innerhalb Deutschlands.', 'En Allemagne.'], days: [1, 1], cost: 650, countries: ['DE'] },
];

/** Until a basket has an address, only what serves everywhere is eligible. */
export const serves = ({ countries }: ShippingMethod, { shipTo }: Basket): boolean =>
  !countries || countries.includes(shipTo?.fields.countryCode ?? '');

export function shippingMethodOf(basket: Basket, switches: Switches): ShippingMethod | undefined {
  const chosen = SHIPPING_METHODS.find(({ id }) => id === basket.shippingMethod);
  if (!chosen) return switches.presetShippingMethod ? SHIPPING_METHODS[0] : undefined;
  return switches.unservedShippingMethod === 'drop' && !serves(chosen, basket) ? undefined : chosen;
}
