// Only a master needs this, and the code that tells a product to be one brings it along.
import { productUrl, type ProductContext } from '@icm-elements/core';
import { html, type nothing, type TemplateResult } from 'lit';

export const renderLink = (
  { shop, sku }: ProductContext,
  label: string,
  name: string | typeof nothing,
): TemplateResult =>
  html`<a class="button outline" part="button" href=${productUrl(shop, sku)} aria-label=${name}><span part="label">${label}</span></a>`;
