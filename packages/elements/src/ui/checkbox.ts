import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

export interface CheckboxOptions {
  name?: string;
  part?: string;
  /** One of several with the same `name`. */
  isRadio?: boolean;
  /** Holds it to this state. Without it, it keeps the shopper's. */
  isChecked?: boolean;
  /** What it starts with. */
  initial?: boolean;
  isRequired?: boolean;
  isInvalid?: boolean;
  messageId?: string;
  onChange?: (isChecked: boolean) => unknown;
}

/** Needs `formStyles`. */
export const checkbox = (label: unknown, { isChecked, ...options }: CheckboxOptions): TemplateResult =>
  html`<label class="check"><input
      type=${options.isRadio ? 'radio' : 'checkbox'}
      name=${options.name ?? nothing}
      part=${options.part ?? 'checkbox'}
      aria-invalid=${options.isInvalid ?? nothing}
      aria-describedby=${options.messageId ?? nothing}
      ?required=${options.isRequired}
      .checked=${isChecked === undefined ? Boolean(options.initial) : live(isChecked)}
      @change=${({ target }: Event) => options.onChange?.((target as HTMLInputElement).checked)}
    /><span>${label}</span></label>`;
