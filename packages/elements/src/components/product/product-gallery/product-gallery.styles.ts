import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
  }
  .thumbnails {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
    margin-top: 0.6em;
  }
  button {
    width: 4.25em;
    padding: 2px;
    border: 2px solid transparent;
    border-radius: calc(var(--_radius) + 4px);
  }
  button:hover {
    border-color: var(--_line);
  }
  button[aria-current='true'] {
    border-color: var(--icm-accent, currentColor);
  }
  @media (forced-colors: active) {
    button {
      border-color: Canvas;
    }
    button[aria-current='true'] {
      border-color: Highlight;
    }
  }
`;
