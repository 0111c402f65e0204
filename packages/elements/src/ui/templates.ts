import { html, isServer, type TemplateResult } from 'lit';

export const skeleton = html`<span class="skeleton" part="skeleton"></span>`;

/** Set as a whole: page translation swaps text nodes, and Lit would go on updating the old one. */
export const figure = (text: string, part: string): TemplateResult =>
  isServer
    ? html`<span part=${part} translate="no" dir="auto">${text}</span>`
    : html`<span part=${part} translate="no" dir="auto" .textContent=${text}></span>`;

export const icon = (path: string): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${path}></path></svg>`;

/** Not with the other icons, which a page with only buttons does not load. */
export const CHECK = 'm5 12.5 4.5 4.5L19 7.5';
