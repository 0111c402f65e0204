import { css } from 'lit';

export const styles = css`
  [translate] {
    white-space: nowrap;
  }
  .sale {
    color: var(--icm-sale-color, var(--_danger));
  }
  s,
  small {
    color: var(--_muted);
    font-size: 0.875em;
    font-weight: normal;
  }
`;
