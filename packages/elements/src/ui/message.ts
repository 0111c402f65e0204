import { html, nothing, type TemplateResult } from 'lit';

/** What became of the shopper's action. */
export interface Outcome {
  text: string;
  isError?: boolean;
}

/** Render it also while there is nothing to say: screen readers only hear of changes in a region that was there before. */
export function liveMessage(
  outcome: Outcome | undefined,
  { id, role = 'status' }: { id?: string; role?: 'status' | 'alert' } = {},
): TemplateResult {
  const message =
    outcome && html`<span class="message ${outcome.isError ? 'error' : ''}" part="message">${outcome.text}</span>`;
  return html`<div id=${id ?? nothing} role=${role} tabindex="-1">${message ?? nothing}</div>`;
}
