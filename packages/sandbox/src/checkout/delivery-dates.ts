import type { Switches } from '../switches.js';

/** How far ahead a desired delivery date may lie. */
export const DELIVERY_DAYS = { min: 2, max: 90 };

export const DAY = 86_400_000;

export const isDate = (text: unknown): text is string =>
  typeof text === 'string' && /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);

export function canDeliverOn(date: string, { weekendDelivery }: Switches): boolean {
  const now = new Date();
  // From this machine's calendar day, which is the one that its browser counts from.
  const days = (Date.parse(date) - Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())) / DAY;
  const isWeekend = [0, 6].includes(new Date(date).getUTCDay());
  return days >= DELIVERY_DAYS.min && days <= DELIVERY_DAYS.max && (weekendDelivery || !isWeekend);
}
