import { html, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { LightElement } from './light-element.js';

/** A text to copy, with its button. */
@customElement('builder-copy')
export class CopyBox extends LightElement {
  @property() text = '';
  /** Names the field, and after "Copy" the button. */
  @property() label = '';

  @state() private outcome?: { text: string; message: string };

  protected override render(): TemplateResult {
    return html`<textarea readonly rows="3" spellcheck="false" aria-label=${this.label} .value=${this.text} @focus=${this.#select}></textarea>
      <div>
        <button type="button" class="primary" ?disabled=${!this.text} @click=${this.#copy}>Copy ${this.label.toLowerCase()}</button>
        <span class="note" role="status">${this.outcome?.text === this.text ? this.outcome.message : ''}</span>
      </div>`;
  }

  #select(): void {
    this.querySelector('textarea')!.select();
  }

  async #copy(): Promise<void> {
    const { text } = this;
    try {
      await navigator.clipboard.writeText(text);
      this.outcome = { text, message: 'Copied.' };
    } catch {
      // The clipboard needs https.
      this.querySelector('textarea')!.focus();
      this.outcome = { text, message: 'It is selected. Press Ctrl+C or ⌘C to copy it.' };
    }
  }
}
