import { css } from 'lit';

export const styles = css`
  .sale {
    color: var(--icm-sale-color, var(--_danger));
  }
  s,
  small {
    color: var(--_muted);
    font-size: 0.875em;
    font-weight: normal;
  }
  s {
    position: relative;
  }
  small {
    white-space: nowrap;
  }
  .saving {
    font-weight: 600;
  }
`;
