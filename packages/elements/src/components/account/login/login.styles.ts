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
  :host(:state(registering)) {
    max-width: 32em;
  }
  .other-way {
    margin-top: 1em;
    text-align: center;
  }
  .other-way a {
    display: inline-block;
  }
  p {
    margin: 0;
  }
  .message {
    margin-top: 0.75em;
  }
`;
