import { nearestVariation, type VariationFamily, variationGroups } from '@icm-elements/core';
import { html, type TemplateResult } from 'lit';
import { translator } from '../../../runtime/language/translate.js';
import { renderSelect, selectedIn } from '../../product/product-variations/controls.js';
import { productVariationsTexts } from '../../product/product-variations/product-variations.texts.js';

/** A line's variation as one line of text, which opens into selects if it can be changed. */
export function renderLineVariation(
  family: VariationFamily,
  sku: string,
  language: string,
  choose?: (sku: string) => void,
): TemplateResult {
  const groups = variationGroups(family, sku);
  const text = groups
    .flatMap((group) => (selectedIn(group) ? `${group.name}: ${selectedIn(group)!.label}` : []))
    .join(' · ');
  if (!choose) return html`<div class="variation muted" part="variation">${text}</div>`;
  const t = translator(productVariationsTexts, language);
  const selects = groups.map((group) =>
    renderSelect(group, (key) => choose(nearestVariation(family, sku, group.id, key)), t),
  );
  return html`<details class="variation" part="variation"><summary class="muted">${text}</summary><div class="choices">${selects}</div></details>`;
}
