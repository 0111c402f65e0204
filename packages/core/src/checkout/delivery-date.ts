export interface DeliveryRules {
  minDays: number;
  maxDays?: number;
  /** Days of the week without deliveries. Sunday is 0. */
  closedDays: number[];
}

const DAY_MS = 86_400_000;

const isoDate = (time: number): string => new Date(time).toISOString().slice(0, 10);

/** The first and last day to wish for, as `2031-05-14`. Only days with deliveries count towards the first. */
export function deliveryRange(
  { minDays, maxDays, closedDays }: DeliveryRules,
  now = new Date(),
): { first: string; last?: string } {
  const today = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate());
  const isClosed = (time: number): boolean => closedDays.includes(new Date(time).getUTCDay());
  let first = today;
  for (let left = minDays; left > 0 || isClosed(first);) {
    first += DAY_MS;
    if (!isClosed(first)) left--;
  }
  return { first: isoDate(first), last: maxDays ? isoDate(Math.max(first, today + maxDays * DAY_MS)) : undefined };
}

export function deliveryDateFault(
  date: string,
  rules: DeliveryRules,
  now?: Date,
): 'early' | 'late' | 'closed' | undefined {
  const { first, last = '9999-12-31' } = deliveryRange(rules, now);
  if (date.length > last.length || date > last) return 'late';
  if (date < first) return 'early';
  return rules.closedDays.includes(new Date(date).getUTCDay()) ? 'closed' : undefined;
}
