import { css } from 'lit';

export const styles = css`
  :host { --_skeleton: 12em; max-width: 32em; }
  .pair > * { flex-basis: 12em; }
  textarea.input { min-height: 9em; }
  .notice { border: 1px solid var(--_line); border-radius: var(--_radius); overflow-wrap: anywhere; }
`;
