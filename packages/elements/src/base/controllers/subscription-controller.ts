import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** Updates its host when something that it shows changes. */
export class SubscriptionController implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #subscribe: (listener: () => void) => (() => void) | undefined;
  #stop?: () => void;
  #isConnected = false;

  /** @param subscribe Called at each update, since the shop may have changed. */
  constructor(host: ReactiveControllerHost, subscribe: (listener: () => void) => (() => void) | undefined) {
    this.#host = host;
    this.#subscribe = subscribe;
    host.addController(this);
  }

  readonly #update = (): void => this.#host.requestUpdate();

  hostConnected(): void {
    this.#isConnected = true;
    this.#update();
  }

  hostUpdated(): void {
    this.#stop?.();
    this.#stop = this.#isConnected ? this.#subscribe(this.#update) : undefined;
  }

  hostDisconnected(): void {
    this.#isConnected = false;
    this.hostUpdated();
  }
}
