import { html, type TemplateResult } from 'lit';

export const note = (text: string): TemplateResult => html`<small part="note">${text}</small>`;
