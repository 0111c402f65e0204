import type { Envelope } from './http/feedback.js';
import type { Shop } from './shop.js';

/** All of `/configurations`, for the parts that few pages need. It is asked for once a page. */
export const readShopOptions = async <Wire>({ anonymous }: Shop): Promise<Partial<Wire>> =>
  ((await anonymous.configurationAnswer()).body as Envelope<Wire>).data ?? {};
