import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { signInForm } from '../../checkout/shared/sign-in.js';

/** The slot `signed-out`, with the sign-in unless the author has filled it: a replaced form would still be found by password managers. */
export function signedOutSlot(host: ReactiveElement, invitation: string): TemplateResult {
  const form = host.querySelector(':scope > [slot=signed-out]')
    ? nothing
    : html`<p class="invitation" tabindex="-1">${invitation}</p>${signInForm(host)}`;
  return html`<slot name="signed-out" @slotchange=${() => host.requestUpdate()}>${form}</slot>`;
}
