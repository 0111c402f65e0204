import { css } from 'lit';

export const styles = css`
  :host {
    --_skeleton: 4.5em;
  }
  .dot {
    display: inline-block;
    width: 0.55em;
    height: 0.55em;
    margin-inline-end: 0.4em;
    border: 0.11em solid;
    border-radius: 50%;
    vertical-align: 0.08em;
  }
  .in-stock {
    color: var(--icm-success, #2e9e5b);
    background: currentColor;
    forced-color-adjust: none;
  }
  .out-of-stock {
    color: var(--_danger);
  }
`;
