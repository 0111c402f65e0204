import type { IcmError } from '../errors.js';
import type { IcmRequest } from '../http/request.js';
import type { Shop } from '../shop.js';

const OPEN_TO_ANY_CUSTOMER: IcmRequest[] = [{ path: ['customers', '-'] }, { path: ['baskets'], api: 'basket' }];

/**
 * ICM serves an outdated token as anonymous, and says so only in a header that CORS may hide. One 401 may also mean
 * "not for you", so this asks for what no customer is refused.
 */
export async function isOutdated(shop: Shop, sender: Pick<IcmRequest, 'token' | 'isBearer'>): Promise<boolean> {
  const { locale, currency } = await shop.configure();
  const isRefused = (request: IcmRequest): Promise<boolean> =>
    shop.client.send({ ...request, ...sender, locale, currency }).then(
      () => false,
      ({ status }: IcmError) => status === 401,
    );
  return (await Promise.all(OPEN_TO_ANY_CUSTOMER.map(isRefused))).every(Boolean);
}
