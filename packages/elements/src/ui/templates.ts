import { html, isServer, type TemplateResult } from 'lit';

export const skeleton = html`<span class="skeleton" part="skeleton"></span>`;

/** Set as a whole: page translation swaps text nodes, and Lit would go on updating the old one. */
export const figure = (text: string, part: string): TemplateResult =>
  isServer
    ? html`<span part=${part} translate="no" dir="auto">${text}</span>`
    : html`<span part=${part} translate="no" dir="auto" .textContent=${text}></span>`;
