import { IcmError } from '../errors.js';
import type { Settings } from '../settings.js';

/** One configuration's calls to Tacton. They carry neither ICM's token nor a cookie, which might hold it. */
export class TactonClient {
  readonly #url: string;
  readonly #key: Record<string, string>;
  readonly #timeout: number;
  readonly #externalId = [...crypto.getRandomValues(new Uint32Array(4))].map((part) => part.toString(36)).join('');

  /** @throws {IcmError} `missing-setting`. */
  constructor({ tactonUrl = '', tactonKey, timeout }: Settings) {
    if (!/^(https?:\/)?\//i.test(tactonUrl))
      throw new IcmError('missing-setting', 'Set tacton-url to the address of Tacton, or of your proxy for it.');
    this.#url = tactonUrl.replace(/(\/self-service-api)?\/*$/, '');
    this.#key = tactonKey ? { _key: tactonKey } : {};
    this.#timeout = timeout * 2;
  }

  /** Pictures come only from Tacton itself, and need the key. */
  readonly pictureUrl = (path: string | undefined): string | undefined => {
    if (!/^\/(?![/\\])/.test(path ?? '') || /\s/.test(path!.slice(0, 2))) return undefined;
    const key = new URLSearchParams(this.#key).toString();
    return this.#url + path! + (key && (path!.includes('?') ? '&' : '?') + key);
  };

  /**
   * Never retried.
   * @throws {IcmError}
   */
  async send(path: string[], fields: Record<string, string> = {}, method: 'POST' | 'PUT' = 'POST'): Promise<string> {
    // Dots would climb the path, and half a surrogate pair cannot be encoded.
    if (path.some((segment) => /^\.{0,2}$|\p{Surrogate}/u.test(segment)))
      throw new IcmError('refused', 'Tacton cannot be sent this name or value in a URL.', { status: 400 });
    const { status, ok, text } = await this.#exchange(path.map(encodeURIComponent).join('/'), fields, method);
    if (ok) return text;
    throw new IcmError(
      status >= 500 ? 'server-error' : 'refused',
      `Tacton at ${this.#url} answered ${path.slice(0, 2).join('/')} with status ${status}. Check tacton-key and tacton-products.`,
      { status },
    );
  }

  async #exchange(
    path: string,
    fields: Record<string, string>,
    method: string,
  ): Promise<{ status: number; ok: boolean; text: string }> {
    try {
      const response = await fetch(`${this.#url}/self-service-api/${path}`, {
        method,
        body: new URLSearchParams({ ...this.#key, _externalId: this.#externalId, ...fields }),
        credentials: 'omit',
        redirect: 'error',
        signal: AbortSignal.timeout(this.#timeout),
      });
      return { status: response.status, ok: response.ok, text: await response.text() };
    } catch (cause) {
      const advice = 'Check tacton-url, and that its CORS settings allow this page’s origin.';
      throw new IcmError('unreachable', `Tacton at ${this.#url} did not answer. ${advice}`, { cause });
    }
  }
}
