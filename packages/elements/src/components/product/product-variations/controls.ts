import type { VariationGroup, VariationOption } from '@icm-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Translate } from '../../../runtime/language/translate.js';
import { productVariationsTexts } from './product-variations.texts.js';

type Choose = (key: string) => void;
type T = Translate<typeof productVariationsTexts>;

export const selectedIn = ({ options }: VariationGroup): VariationOption | undefined =>
  options.find(({ isSelected }) => isSelected);

const labelOf = ({ label, isAlternative }: VariationOption, t: T): string =>
  isAlternative ? `${label} (${t('otherCombination')})` : label;

export function renderSelect(group: VariationGroup, choose: Choose, t: T): TemplateResult {
  const options = group.options.map(
    (option) => html`<option value=${option.key} .selected=${live(option.isSelected)}>${labelOf(option, t)}</option>`,
  );
  return html`<div part="group">
    <label class="title" part="title" for="select-${group.id}">${group.name}</label>
    <span class="select">
      <select id="select-${group.id}" part="select" @change=${(event: Event) => choose((event.target as HTMLSelectElement).value)}>
        ${selectedIn(group) ? nothing : html`<option value="" disabled .selected=${live(true)}>${t('choose')}</option>`}
        ${options}
      </select>
    </span>
  </div>`;
}

/** Native radio buttons, which bring the arrow keys and the semantics with them. */
export function renderSwatches(group: VariationGroup, choose: Choose, t: T): TemplateResult {
  const selected = selectedIn(group);
  const swatches = group.options.map((option) => {
    const sample = renderSample(option);
    const isLabelled = group.control === 'labelled-swatch' || !sample;
    return html`<label class="option ${isLabelled ? 'labelled' : ''} ${option.isAlternative ? 'alternative' : ''}" part="swatch" title=${labelOf(option, t)}>
      <input
        type="radio"
        name=${group.id}
        value=${option.key}
        aria-label=${labelOf(option, t)}
        .checked=${live(option.isSelected)}
        @change=${() => choose(option.key)}
      />
      ${sample} ${isLabelled ? html`<span>${option.label}</span>` : nothing}
    </label>`;
  });
  return html`<fieldset part="group">
    <legend class="title" part="title">${group.name}${selected ? html`<span class="muted" aria-hidden="true">: ${selected.label}</span>` : nothing}</legend>
    <div class="options">${swatches}</div>
  </fieldset>`;
}

function renderSample({ color, imageUrl }: VariationOption): TemplateResult | undefined {
  if (imageUrl) return html`<img class="sample" src=${imageUrl} alt="" loading="lazy" />`;
  // A fill attribute, since a strict content security policy forbids a style attribute.
  return color
    ? html`<svg class="sample" aria-hidden="true"><rect width="100%" height="100%" fill=${color}></rect></svg>`
    : undefined;
}
