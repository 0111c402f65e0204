// The way to a payment provider and back. The provider returns to the page's own address, with a mark of ours.

/** What a shopper has come back with. */
export interface ProviderAnswer {
  status: 'SUCCESS' | 'CANCEL' | 'FAILURE';
  /** Set if the order was made before the trip. */
  orderId?: string;
  /** The provider's own query parameters. */
  parameters: [name: string, value: string][];
}

export type ReturnUrls = Record<'successUrl' | 'cancelUrl' | 'failureUrl', string>;

const STATUS = 'icm-payment';
const ORDER = 'icm-order';

/** The page's query stays letter for letter. Its fragment goes, since providers add to the end. */
export function returnUrlsFor(pageUrl: string, orderId?: string): ReturnUrls {
  const page = pageUrl.split('#')[0]!;
  const order = orderId ? `${ORDER}=${encodeURIComponent(orderId)}&` : '';
  const urlFor = (status: string): string => `${page}${page.includes('?') ? '&' : '?'}${order}${STATUS}=${status}`;
  return { successUrl: urlFor('success'), cancelUrl: urlFor('cancel'), failureUrl: urlFor('failure') };
}

/**
 * Tells the provider's answer from the page's own address.
 * @param leftFrom The page's address before the trip. Without it, all before our mark counts as the page's.
 */
export function readProviderReturn(
  url: string,
  leftFrom?: string,
): { answer: ProviderAnswer; pageUrl: string } | undefined {
  // Some providers add their query with a second question mark.
  const { origin, pathname, search } = new URL(url.replace(new RegExp(`([?&]${STATUS}=\\w+)\\?`), '$1&'));
  const query = new URLSearchParams(search);
  const status = query.get(STATUS)?.toUpperCase();
  if (status !== 'SUCCESS' && status !== 'CANCEL' && status !== 'FAILURE') return undefined;
  const pageUrl = leftFrom ?? origin + pathname + search.split(new RegExp(`[?&](?:${ORDER}|${STATUS})=`))[0]!;
  // Without that address, a provider that sorts its parameters would lose some to the page.
  const own = new URL(leftFrom ?? origin).searchParams;
  const parameters = [...query].filter(
    ([name, value]) => name !== STATUS && name !== ORDER && !own.getAll(name).includes(value),
  );
  return { answer: { status, orderId: query.get(ORDER) ?? undefined, parameters }, pageUrl };
}

export const toWireAnswer = ({ status, parameters }: ProviderAnswer): object => ({
  status,
  parameters: parameters.map(([name, value]) => ({ name, value })),
});
