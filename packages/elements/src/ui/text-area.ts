import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { describedBy, type FieldOptions, isMarked, labelled, typed } from './field.js';

/** Needs `formStyles`. */
export function textArea(options: FieldOptions): TemplateResult {
  const { value } = options;
  return labelled(
    options,
    html`<textarea
      id=${options.id}
      name=${options.name ?? nothing}
      class="input"
      part="input"
      rows="3"
      maxlength=${options.maxLength ?? nothing}
      aria-invalid=${isMarked(options)}
      aria-describedby=${describedBy(options)}
      ?required=${options.isRequired}
      .value=${value === undefined ? (options.initial ?? '') : live(value)}
      @input=${(event: Event) => options.onInput?.(typed(event))}
      @change=${(event: Event) => options.onChange?.(typed(event))}
    ></textarea>`,
  );
}
