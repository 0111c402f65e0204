import type { Target } from './url.js';

export type SendWithCache = (cache: 'default' | 'no-store' | 'reload') => Promise<Response>;

export interface IcmRequest extends Target {
  method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** The name in the vendor media type. Classic resources have none. */
  api?: 'configuration' | 'pricing' | 'inventory' | 'basket' | 'order' | 'country' | 'gdpr';
  /** Sent as JSON, or as a form if it is `URLSearchParams`. */
  body?: object;
  /** In place of the media type that `api` gives. An answer in one that is not JSON comes back as text. */
  accept?: string;
  token?: string;
  /** Sends the token as `Authorization: Bearer`, as an external provider's must be. */
  isBearer?: boolean;
  /** What follows `CAPTCHA` in the `Authorization` header, or beside a bearer token in `X-Captcha-Token`. */
  captcha?: string;
  /** For a write whose answer has no documented form. */
  ignoresAnswer?: boolean;
  /** Texts from the body that no error may repeat. */
  secrets?: string[];
  /** A status that answers the caller's question, and so is not worth a retry. */
  expectedStatus?: number;
  /** Decides how the browser's cache is used. Without it, no answer to a token is stored. */
  viaCache?: (send: SendWithCache, url: string) => Promise<Response>;
}

export const isRead = ({ method = 'GET' }: IcmRequest): boolean => method === 'GET';
