import type { ReactiveElement } from 'lit';

/** Gives the focus a new home once the host has rendered, such as when the pressed button has gone away. */
export async function focusAfterUpdate(host: ReactiveElement, selector: string, options?: FocusOptions): Promise<void> {
  await host.updateComplete;
  host.renderRoot.querySelector<HTMLElement>(selector)?.focus(options);
}
