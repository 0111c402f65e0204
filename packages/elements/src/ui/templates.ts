import { html, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';

export const skeleton = html`<span class="skeleton" part="skeleton"></span>`;

/** A new node for each value: page translation swaps text nodes, and Lit would go on updating the old one. */
export const figure = (text: string, part: string): unknown =>
  keyed(text, html`<span part=${part} translate="no" dir="auto">${text}</span>`);

export const icon = (path: string): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${path}></path></svg>`;

/** Not with the other icons, which a page with only buttons does not load. */
export const CHECK = 'm5 12.5 4.5 4.5L19 7.5';
