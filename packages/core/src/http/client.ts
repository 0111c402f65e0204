import { IcmError } from '../errors.js';
import type { Settings } from '../settings.js';
import { loadCode } from '../util/load-code.js';
import { type IcmRequest, isRead, type SendWithCache } from './request.js';
import { restUrl } from './url.js';

export interface IcmAnswer<Body> {
  body: Body;
  headers: Headers;
}

const RETRY_DELAYS_MS = [250, 750];

/** HTTP to one ICM application. */
export class IcmClient {
  readonly #settings: Settings;
  readonly #fetch?: typeof fetch;

  constructor(settings: Settings, ownFetch?: typeof fetch) {
    this.#fetch = ownFetch;
    this.#settings = settings;
  }

  /**
   * Reads are retried; writes never are, since ICM has no idempotency key.
   * @throws {IcmError}
   */
  async send<Body>(request: IcmRequest): Promise<IcmAnswer<Body>> {
    const delays = isRead(request) ? [...RETRY_DELAYS_MS] : [];
    for (;;) {
      try {
        return await this.#sendOnce<Body>(request);
      } catch (error) {
        const { transient, code, status } = error as IcmError;
        const delay = delays.shift();
        if (!delay || !transient || (status && status === request.expectedStatus)) throw error;
        // The shopper has waited long already: one more try only.
        if (code === 'timeout') delays.length = 0;
        await new Promise((resume) => setTimeout(resume, delay * (0.75 + Math.random() / 2)));
      }
    }
  }

  async #sendOnce<Body>(request: IcmRequest): Promise<IcmAnswer<Body>> {
    const { response, text } = await this.#exchange(request);
    const { headers, status } = response;
    const rejectsToken = /^AuthenticationToken(Outdated|Invalid)/.test(headers.get('authentication-token') ?? '');
    try {
      const isText = request.ignoresAnswer || request.accept?.startsWith('text/');
      if (response.ok && !rejectsToken)
        return { body: (isText ? text : JSON.parse(text || (isRead(request) ? '' : '{}'))) as Body, headers };
    } catch {
      // Explained as any other bad answer.
    }
    const { failureOf } = await loadCode(import('./failure.js')).catch(({ code, message }: IcmError) => {
      throw new IcmError(code, `ICM at ${this.#settings.url} answered with status ${status}. ${message}`, { status });
    });
    throw failureOf({ response, text, rejectsToken }, this.#settings, request);
  }

  async #exchange(request: IcmRequest): Promise<{ response: Response; text: string }> {
    const { url, timeout } = this.#settings;
    // Giving up on a write leaves its outcome in doubt, so it gets longer.
    const signal = AbortSignal.timeout(isRead(request) ? timeout : timeout * 2);
    try {
      const address = restUrl(this.#settings, request);
      const send: SendWithCache = (cache) =>
        (this.#fetch ?? fetch)(address, { ...toRequestInit(request), cache, signal });
      // ICM's cache headers are unknown, and one URL serves every shopper.
      const response = await (request.viaCache?.(send, address) ??
        send(request.token && isRead(request) ? 'no-store' : 'default'));
      return { response, text: await response.text() };
    } catch (cause) {
      throw signal.aborted
        ? new IcmError(
            'timeout',
            `ICM at ${url} did not answer in time. Check the server, or raise the timeout setting.`,
          )
        : new IcmError(
            'unreachable',
            `Cannot reach ICM at ${url}. Check the url setting, and that ICM's CORS settings allow this page's origin.`,
            { cause },
          );
    }
  }
}

/** An anonymous read carries `Accept` alone, so the browser sends no preflight. */
function toRequestInit({ method, api, accept, body, token, isBearer, secrets, captcha }: IcmRequest): RequestInit {
  const headers: Record<string, string> = {
    accept: accept ?? (api ? `application/vnd.intershop.${api}.v1+json` : 'application/json'),
  };
  const isForm = body instanceof URLSearchParams;
  if (body) headers['content-type'] = isForm ? 'application/x-www-form-urlencoded' : 'application/json';
  if (captcha) headers[isBearer ? 'x-captcha-token' : 'authorization'] = `CAPTCHA ${captcha}`;
  if (token && isBearer) headers.authorization = `Bearer ${token}`;
  else if (token) headers['authentication-token'] = token;
  const text = isForm ? body : JSON.stringify(body);
  return {
    method,
    headers,
    body: text,
    credentials: 'omit',
    // A change outlives the page. Browsers allow such requests 64 kB between them.
    keepalive: Boolean(method) && String(text).length < 16_000,
    // A redirect would carry the token or password along to another host.
    redirect: token || isForm || secrets ? 'error' : 'follow',
  };
}
