import { css } from 'lit';

/** For the spinner and the tick, which come with the basket's code. */
export const symbolStyles = css`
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
