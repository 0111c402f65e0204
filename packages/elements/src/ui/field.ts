import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { guardControls } from '../runtime/host/guards.js';
import { liveMessage, type Outcome } from './message.js';

export interface FieldOptions {
  /** Unique in the shadow root. */
  id: string;
  label: string;
  /** Under which its form sends it. */
  name?: string;
  type?: 'text' | 'email' | 'password';
  /** A standard token, or `off` by default. */
  autocomplete?: string;
  /** For logins and codes, which a phone must not correct. It then types them in these letters. */
  letters?: 'none' | 'characters';
  isRequired?: boolean;
  isDisabled?: boolean;
  isInvalid?: boolean;
  pattern?: string;
  maxLength?: number;
  /** Holds the field to this text. Without it, the field keeps what is typed. */
  value?: string;
  /** What it starts with. */
  initial?: string;
  hint?: string;
  /** The id of the form's message. Without one, the field has a message of its own, for `outcome`. */
  messageId?: string;
  outcome?: Outcome;
  /** A button beside the input. */
  action?: unknown;
  onInput?: (text: string) => void;
  /** When the shopper presses Enter or leaves the changed field. */
  onChange?: (text: string) => unknown;
}

const typed = ({ target }: Event): string => (target as HTMLInputElement).value;

/** A native input with its label, hint and message, tied together for screen readers. Needs `fieldStyles`. */
export function textField(options: FieldOptions): TemplateResult {
  guardControls();
  const { id, hint, outcome, letters, value, messageId = `${id}-message` } = options;
  return html`<div class="field" part="field">
    <label class="label" part="label" for=${id}>${options.label}</label>
    <div class="field-row">
      <input
        id=${id}
        name=${options.name ?? nothing}
        class="input"
        part="input"
        type=${options.type ?? 'text'}
        autocomplete=${options.autocomplete ?? 'off'}
        autocapitalize=${letters ?? nothing}
        spellcheck=${letters ? 'false' : nothing}
        pattern=${options.pattern ?? nothing}
        maxlength=${options.maxLength ?? nothing}
        aria-invalid=${Boolean(options.isInvalid ?? outcome?.isError)}
        aria-describedby=${hint ? `${id}-hint ${messageId}` : messageId}
        ?required=${options.isRequired}
        ?disabled=${options.isDisabled}
        .value=${value === undefined ? (options.initial ?? '') : live(value)}
        @input=${(event: Event) => options.onInput?.(typed(event))}
        @change=${(event: Event) => options.onChange?.(typed(event))}
      />${options.action}
    </div>
    ${hint ? html`<span id="${id}-hint" class="message muted">${hint}</span>` : nothing}
    ${options.messageId ? nothing : liveMessage(outcome, { id: messageId })}
  </div>`;
}
