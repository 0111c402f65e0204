import { css } from 'lit';

export const styles = css`
  dialog { width: min(26em, 100vw - 2em); border: 1px solid var(--_line); border-radius: calc(var(--_radius) * 1.75); }
  .body { display: grid; gap: 1em; padding: 1.25em; }
  .body > [role='alert']:not(:has(*)) { margin-top: -1em; }
  .choice { display: flex; gap: 0.6em; align-items: center; min-height: 2.25em; overflow-wrap: anywhere; }
  .choice input { flex: none; width: 1.15em; height: 1.15em; accent-color: var(--icm-accent, currentColor); }
  icm-login { max-width: none; }
`;
