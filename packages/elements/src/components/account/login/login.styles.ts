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
  .title {
    display: block;
    margin-bottom: 0.6em;
    font-size: 1.125em;
    font-weight: 650;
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
