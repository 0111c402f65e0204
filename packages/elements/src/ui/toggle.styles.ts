import { css } from 'lit';

/** For a button that puts a product on a list and takes it off again. */
export const toggleStyles = css`
  :host { position: relative; display: inline-flex; flex-direction: column; align-items: start; }
  :host(:state(empty)) { display: inline; }
  :host > [role='status'] { align-self: stretch; }
  .toggle { display: inline-flex; gap: 0.4em; align-items: center; justify-content: center; min-width: 24px; min-height: var(--icm-control-height, 2.75em); border-radius: var(--_radius); text-align: start; text-underline-offset: 0.2em; }
  .toggle:hover:not(:disabled) { text-decoration: underline; }
  .toggle:disabled { color: var(--_muted); }
  .toggle.on .icon { color: var(--icm-accent, currentColor); fill: currentColor; }
`;
