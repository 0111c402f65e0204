import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-flex;
    flex-direction: column;
    margin-block: 0.25em;
  }
  [role='status'] {
    position: relative;
  }
  .button > span,
  .button::after {
    grid-area: 1 / 1;
    align-self: center;
  }
  /* An unseen copy of the usual label keeps the width while the label changes. */
  .button::after {
    content: attr(data-label);
    visibility: hidden;
  }
`;
