import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { CLOSE, icon } from './icons.js';
import { showModal } from './modal.js';
import { surroundingsOf } from './stand-in.js';

export interface DialogView {
  part: string;
  title: string;
  closeLabel: string;
  /** Called only while it is open, so that a closed one fetches nothing. */
  content: () => unknown;
}

export const STAY = 'stay';

/** A menu that removes itself on a click takes the opener with it. Later, a removal means that the page has moved on. */
const MENU_CLOSING_MS = 600;

/**
 * An element's modal dialog. Escape, its close button and a click beside it close it, and the focus goes back to what
 * opened it. Needs `dialogStyles`.
 */
export class Dialog implements ReactiveController {
  isOpen = false;
  readonly #host: ReactiveElement;
  readonly #onDismiss?: () => unknown;
  #isPressOnBackdrop = false;
  #pressedAt = 0;
  #element?: HTMLDialogElement;
  #hide?: () => void;

  /** @param onDismiss Hears when the shopper closes it. It stays open if that returns `STAY`. */
  constructor(host: ReactiveElement, onDismiss?: () => unknown) {
    this.#host = host;
    this.#onDismiss = onDismiss;
    host.addController(this);
  }

  /** For its content, which may have left the host's shadow root. */
  querySelector<Tag extends keyof HTMLElementTagNameMap>(tag: Tag): HTMLElementTagNameMap[Tag] | undefined {
    return this.#element?.querySelector(tag) ?? undefined;
  }

  /** @param opener Safari does not focus a clicked button, and the dialog gives the focus back to whatever had it. */
  async open(opener?: HTMLElement): Promise<void> {
    const surroundings = surroundingsOf(this.#host);
    opener?.focus();
    this.#pressedAt = opener && navigator.userActivation?.isActive ? Date.now() : 0;
    this.isOpen = true;
    this.#host.requestUpdate();
    await this.#host.updateComplete;
    if (!this.isOpen || this.#hide || !(this.#host.isConnected || this.#pressedAt)) return;
    this.#element = this.#host.shadowRoot!.querySelector('dialog') ?? undefined;
    this.#hide = this.#element && showModal(this.#element, this.#host, surroundings, this.#dismiss);
  }

  close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.#hide?.();
    this.#hide = undefined;
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    if (Date.now() - this.#pressedAt > MENU_CLOSING_MS) this.close();
  }

  render({ part, title, closeLabel, content }: DialogView): TemplateResult {
    const panel = (): TemplateResult => html`<div class="panel">
      <div class="header">
        <h2 part="title">${title}</h2>
        <button type="button" class="close" part="close" aria-label=${closeLabel} @click=${this.#dismiss}>${icon(CLOSE)}</button>
      </div>
      ${content()}
    </div>`;
    return html`<dialog
      part=${part}
      aria-label=${title}
      @close=${() => this.#element?.open || this.#dismiss()}
      @pointerdown=${(event: Event) => (this.#isPressOnBackdrop = event.target === event.currentTarget)}
      @click=${this.#onClick}
    >${this.isOpen ? panel() : nothing}</dialog>`;
  }

  readonly #dismiss = (): void => {
    if (!this.isOpen || this.#onDismiss?.() !== STAY) this.close();
  };

  /** Neither a text selection dragged out of it nor a double click on its opener closes it. */
  readonly #onClick = ({ target, currentTarget, detail }: MouseEvent): void => {
    if (this.#isPressOnBackdrop && target === currentTarget && detail < 2) this.#dismiss();
  };
}
