import { html, nothing, type ReactiveController, type ReactiveElement, type TemplateResult } from 'lit';
import { CLOSE } from './icons.js';
import { icon } from './templates.js';

export interface DialogView {
  part: string;
  title: string;
  closeLabel: string;
  /** Called only while it is open, so that a closed one fetches nothing. */
  content: () => unknown;
}

/** The host's own modal, from which it may have opened, would close with it. */
function keepEscape(event: KeyboardEvent): void {
  if (event.key === 'Escape') event.stopPropagation();
}

/**
 * An element's modal dialog. Escape, its close button and a click beside it close it, and the focus goes back to what
 * opened it. Needs `dialogStyles`.
 */
export class Dialog implements ReactiveController {
  isOpen = false;
  readonly #host: ReactiveElement;
  readonly #onDismiss?: () => void;
  #isPressOnBackdrop = false;

  /** @param onDismiss Hears when the shopper has closed it. */
  constructor(host: ReactiveElement, onDismiss?: () => void) {
    this.#host = host;
    this.#onDismiss = onDismiss;
    host.addController(this);
  }

  get #element(): HTMLDialogElement | null | undefined {
    return this.#host.shadowRoot?.querySelector('dialog');
  }

  /** @param opener Safari does not focus a clicked button, and the dialog gives the focus back to whatever had it. */
  async open(opener?: HTMLElement): Promise<void> {
    opener?.focus();
    this.isOpen = true;
    this.#host.requestUpdate();
    await this.#host.updateComplete;
    if (this.isOpen && this.#host.isConnected && !this.#element?.open) this.#element?.showModal();
  }

  close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.#element?.close();
    this.#host.requestUpdate();
  }

  /** A dialog that is moved while open stays open, but is no longer modal. */
  hostDisconnected(): void {
    this.close();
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
      @keydown=${keepEscape}
      @pointerdown=${(event: Event) => (this.#isPressOnBackdrop = event.target === event.currentTarget)}
      @click=${this.#onClick}
    >${this.isOpen ? panel() : nothing}</dialog>`;
  }

  readonly #dismiss = (): void => {
    if (this.isOpen) this.#onDismiss?.();
    this.close();
  };

  /** Neither a text selection dragged out of it nor a double click on its opener closes it. */
  readonly #onClick = ({ target, currentTarget, detail }: MouseEvent): void => {
    if (this.#isPressOnBackdrop && target === currentTarget && detail < 2) this.#dismiss();
  };
}
