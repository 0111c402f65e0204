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
  type?: 'text' | 'email' | 'password' | 'tel' | 'date' | 'search';
  /** The keyboard that a phone shows. */
  inputMode?: 'numeric' | 'decimal';
  placeholder?: string;
  /** Of a date. */
  min?: string;
  max?: string;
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

export const typed = ({ target }: Event): string => (target as HTMLInputElement).value;

export const describedBy = ({ id, hint, messageId = `${id}-message` }: FieldOptions): string =>
  hint ? `${id}-hint ${messageId}` : messageId;

export const isMarked = ({ isInvalid, outcome }: FieldOptions): boolean => Boolean(isInvalid ?? outcome?.isError);

/** Any native control with its label, hint and message. Needs `fieldStyles`. */
export function labelled(
  { id, label, hint, outcome, action, messageId }: FieldOptions,
  control: unknown,
): TemplateResult {
  guardControls();
  return html`<div class="field" part="field">
    <label class="label" part="label" for=${id}>${label}</label>
    <div class="field-row">${control}${action}</div>
    ${hint ? html`<span id="${id}-hint" class="message muted">${hint}</span>` : nothing}
    ${messageId ? nothing : liveMessage(outcome, { id: `${id}-message` })}
  </div>`;
}

export function textField(options: FieldOptions): TemplateResult {
  const { letters, value } = options;
  return labelled(
    options,
    html`<input
      id=${options.id}
      name=${options.name ?? nothing}
      class="input"
      part="input"
      type=${options.type ?? 'text'}
      inputmode=${options.inputMode ?? nothing}
      autocomplete=${options.autocomplete ?? 'off'}
      autocapitalize=${letters ?? nothing}
      spellcheck=${letters ? 'false' : nothing}
      placeholder=${options.placeholder ?? nothing}
      pattern=${options.pattern ?? nothing}
      maxlength=${options.maxLength ?? nothing}
      min=${options.min ?? nothing}
      max=${options.max ?? nothing}
      aria-invalid=${isMarked(options)}
      aria-describedby=${describedBy(options)}
      ?required=${options.isRequired}
      ?disabled=${options.isDisabled}
      .value=${value === undefined ? (options.initial ?? '') : live(value)}
      @input=${(event: Event) => options.onInput?.(typed(event))}
      @change=${(event: Event) => options.onChange?.(typed(event))}
    />`,
  );
}
