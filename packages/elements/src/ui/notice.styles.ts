import { css } from 'lit';

/** A centred icon, headline and hint, for empty and failed states. */
export const noticeStyles = css`
  .notice {
    display: grid;
    flex: auto;
    gap: 0.25em;
    place-content: center;
    justify-items: center;
    padding: 2.5em 1em;
    text-align: center;
  }
  .notice > .icon {
    width: 4.5em;
    height: 4.5em;
    margin-bottom: 0.75em;
    padding: 1.1em;
    border-radius: 50%;
    background: var(--_tint);
    stroke-width: 1.3;
  }
  .notice strong {
    font-size: 1.125em;
    font-weight: 600;
  }
  .notice .button {
    margin-top: 1em;
  }
`;
