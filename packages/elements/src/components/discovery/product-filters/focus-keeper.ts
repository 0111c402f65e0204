import type { ReactiveController, ReactiveElement } from 'lit';

/** Keeps the focus on a control that an update moves, and finds it a new home when an update removes the control. */
export class FocusKeeper implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #findHome: (lost: HTMLElement) => HTMLElement | undefined;
  #focused?: HTMLElement;

  constructor(host: ReactiveElement, findHome: (lost: HTMLElement) => HTMLElement | undefined) {
    this.#host = host;
    this.#findHome = findHome;
    host.addController(this);
  }

  hostUpdate(): void {
    this.#focused = (this.#host.shadowRoot?.activeElement as HTMLElement | null) ?? undefined;
  }

  hostUpdated(): void {
    const focused = this.#focused;
    this.#focused = undefined;
    if (!focused || this.#host.shadowRoot!.activeElement) return;
    (focused.isConnected ? focused : this.#findHome(focused))?.focus({ preventScroll: true });
  }
}
