import { css } from 'lit';

export const styles = css`
  .choice { display: flex; gap: 0.6em; align-items: center; min-height: 2.25em; overflow-wrap: anywhere; }
  .choice input { flex: none; width: 1.15em; height: 1.15em; accent-color: var(--icm-accent, currentColor); }
`;
