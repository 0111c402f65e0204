import type { ReactiveControllerHost } from 'lit';

/** Something that the shopper starts and waits for. It runs once, however often it is started meanwhile. */
export class Action {
  isBusy = false;
  readonly #host: ReactiveControllerHost;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** Resolves to nothing if it was busy already. */
  async run<Result>(task: () => Promise<Result>): Promise<Result | undefined> {
    if (this.isBusy) return undefined;
    this.#setBusy(true);
    try {
      return await task();
    } finally {
      this.#setBusy(false);
    }
  }

  #setBusy(isBusy: boolean): void {
    this.isBusy = isBusy;
    this.#host.requestUpdate();
  }
}
