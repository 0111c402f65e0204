import { html, nothing, type TemplateResult } from 'lit';

export interface ButtonOptions {
  /** Filled by default. */
  look?: 'outline' | 'link';
  part?: string;
  /** For screen readers, where the label alone does not tell it from its like. */
  name?: string;
  /** It takes no press but keeps the focus, which a disabled button would drop. */
  isBusy?: boolean;
  isDisabled?: boolean;
  /** Without one, it submits its form. */
  onPress?: (event: MouseEvent) => unknown;
}

/** Needs `controlStyles`, and for a link `fieldStyles`. */
export function button(
  label: string,
  { look, part, name, isBusy, isDisabled, onPress }: ButtonOptions = {},
): TemplateResult {
  return html`<button
    type=${onPress ? 'button' : 'submit'}
    class=${look === 'link' ? look : `button ${isDisabled ? 'off' : (look ?? '')}`}
    part=${part ?? nothing}
    aria-label=${name ?? nothing}
    aria-disabled=${isBusy ?? nothing}
    ?disabled=${isDisabled}
    @click=${(event: MouseEvent) => (isBusy ? event.preventDefault() : onPress?.(event))}
  ><span>${label}</span></button>`;
}
