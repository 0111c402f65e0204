import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { describedBy, type FieldOptions, isMarked, labelled, typed } from './field.js';

export interface SelectOption {
  value: string;
  label: string;
}

/** @param options `placeholder` labels an empty first choice. Needs `fieldStyles` and `selectStyles`. */
export function selectField(options: FieldOptions, choices: SelectOption[]): TemplateResult {
  const { placeholder, value, initial = '' } = options;
  const all = placeholder === undefined ? choices : [{ value: '', label: placeholder }, ...choices];
  const chosen = all.find((each) => each.value === (value ?? initial)) ?? all[0];
  const entries = all.map(
    (each) =>
      html`<option value=${each.value} .selected=${value === undefined ? each === chosen : live(each === chosen)}>${each.label}</option>`,
  );
  return labelled(
    options,
    html`<span class="select"><select
      id=${options.id}
      name=${options.name ?? nothing}
      class="input"
      part="input select"
      autocomplete=${options.autocomplete ?? 'off'}
      aria-invalid=${isMarked(options)}
      aria-describedby=${describedBy(options)}
      ?required=${options.isRequired}
      ?disabled=${options.isDisabled}
      @input=${(event: Event) => options.onInput?.(typed(event))}
      @change=${(event: Event) => options.onChange?.(typed(event))}
    >${entries}</select></span>`,
  );
}
