import { css } from 'lit';

export const styles = css`
  .tools {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 1em;
    justify-content: space-between;
  }
  @container (max-width: 24em) {
    .tools .button {
      flex: 1 1 100%;
    }
  }
  .opened {
    max-width: 56em;
  }
  icm-order {
    margin-top: 1.25em;
  }
  .reordered {
    display: flex;
    gap: 0.6em;
    margin-top: 0.85em;
    padding: 0.7em 0.85em;
    border-radius: var(--_radius);
    background: var(--_tint);
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }
  .reordered .icon {
    margin-top: 0.075em;
  }
  .reordered ul {
    display: grid;
    gap: 0.25em;
    margin: 0.35em 0 0;
    padding: 0;
    list-style: none;
  }
  .reordered b {
    font-weight: 600;
  }
`;
