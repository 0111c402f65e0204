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
  .icon,
  .spinner {
    margin-inline: -0.3em 0.3em;
    margin-block: -0.3em;
    vertical-align: 0.05em;
  }
  .spinner {
    display: inline-block;
    width: 0.9em;
    height: 0.9em;
    border: 0.13em solid;
    border-inline-end-color: transparent;
    border-radius: 50%;
    vertical-align: 0.2em;
  }
  @media (prefers-reduced-motion: no-preference) {
    .spinner {
      animation: spin 0.7s linear infinite;
    }
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
`;
