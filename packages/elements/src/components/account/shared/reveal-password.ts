import { css, html, type TemplateResult } from 'lit';

export const revealStyles = css`
  #password { padding-inline-end: 5.5em; }
  .reveal { position: absolute; inset-block: 0; inset-inline-end: 0; padding-inline: 0.85em; border-radius: var(--_radius); font-size: 0.875em; }
`;

/** The `action` of the field `#password`, which shows or hides what is typed. */
export const revealButton = (label: string, onPress: () => void): TemplateResult =>
  html`<button type="button" class="reveal link" aria-controls="password" @click=${onPress}>${label}</button>`;
