import { css } from 'lit';

export const styles = css`
  :host(:not(:state(placed))) {
    max-width: 40em;
  }
  .order {
    display: grid;
    gap: 1em;
  }
  .check,
  .methods {
    font-size: 0.9375em;
  }
  .check + div {
    margin-top: -0.85em;
  }
  .check a {
    text-underline-offset: 0.2em;
  }
  .due {
    display: flex;
    justify-content: space-between;
    font-size: 1.125em;
    font-weight: 700;
  }
  [part~='place-order'] {
    min-height: 3.1em;
    font-size: 1.0625em;
  }
  [aria-disabled='true'] {
    opacity: 0.85;
  }
  #result .message,
  .box.error {
    margin: 0 0 1em;
    padding: 0.75em 0.9em;
    border: 1px solid;
    border-radius: var(--_radius);
    background: none;
    font-size: 0.9375em;
  }
  .notice icm-login {
    width: min(22em, 75vw);
    margin-top: 1.5em;
  }
  .body + .button {
    margin-top: 1.5em;
  }
`;
