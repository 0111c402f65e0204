import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    max-width: 24em;
    text-align: start;
  }
  form {
    display: grid;
    gap: 1em;
  }
  #password {
    padding-inline-end: 5.5em;
  }
  .reveal {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    padding-inline: 0.85em;
    border-radius: var(--_radius);
    font-size: 0.875em;
  }
  p {
    margin: 0;
  }
  .message {
    margin-top: 0.75em;
  }
`;
