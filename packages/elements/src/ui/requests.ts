import type { Tracked } from '@icm-elements/core';
import type { ReactiveControllerHost } from 'lit';
import { setRetry } from '../runtime/recovery.js';

/** Holds what a template has asked for, so that a request that failed is not made again at every render. */
export class Requests {
  readonly #host: ReactiveControllerHost;
  readonly #held = new Map<string, Tracked<unknown>>();
  #owner?: object;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** @param owner Whose answers they are, such as a shop. Another one starts afresh. */
  get<T>(owner: object, key: string, load: () => Tracked<T>): Tracked<T> {
    if (owner !== this.#owner) this.#held.clear();
    this.#owner = owner;
    let request = this.#held.get(key) as Tracked<T> | undefined;
    if (request) return request;
    this.#held.set(key, (request = load()));
    const onEnd = (): void => {
      if (request.error?.transient) setRetry(this.retry, true);
      this.#host.requestUpdate();
    };
    if (request.status === 'loading') request.then(onEnd, onEnd);
    return request;
  }

  /** Has those that failed load again. */
  readonly retry = (): void => {
    setRetry(this.retry, false);
    for (const [key, { error }] of this.#held) if (error) this.#held.delete(key);
    this.#host.requestUpdate();
  };
}
