import { html, LitElement, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

/** The builder is a page of its own, with one stylesheet. */
export class LightElement extends LitElement {
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** Radio buttons that look like one bar. */
export function segments<Key extends string>(
  name: string,
  labels: [Key, string][],
  current: Key,
  choose: (key: Key) => void,
): TemplateResult {
  const buttons = labels.map(
    ([key, label]) =>
      html`<label><input type="radio" name=${name} .checked=${live(key === current)} @change=${() => choose(key)} />${label}</label>`,
  );
  return html`<div class="segments" role="radiogroup" aria-label=${name}>${buttons}</div>`;
}

export const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;
