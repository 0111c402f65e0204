import { css } from 'lit';

/** For a button's dialog, which asks one thing. Its content is in `.body`. */
export const smallDialogStyles = css`
  dialog { width: min(26em, 100vw - 2em); border: 1px solid var(--_line); border-radius: calc(var(--_radius) * 1.75); }
  .header h2 { min-width: 0; overflow-wrap: anywhere; hyphens: auto; }
  .body { display: grid; gap: 1em; padding: 1.25em; }
  .body > [role='alert']:not(:has(*)) { margin-top: -1em; }
  .body icm-login { max-width: none; }
`;
