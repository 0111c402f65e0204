import { css } from 'lit';

// Sizes are in em because hosts change the root font size. Colours derive from the host's text colour, so that they
// suit light and dark pages alike.
export const baseStyles = css`
  :host {
    --_radius: var(--icm-radius, 0.5em);
    --_line: var(--icm-border-color, color-mix(in srgb, currentColor 16%, transparent));
    --_edge: var(--icm-control-border-color, color-mix(in srgb, currentColor 58%, transparent));
    --_tint: color-mix(in srgb, currentColor 7%, transparent);
    --_muted: color-mix(in srgb, currentColor 84%, transparent);
    --_danger: var(--icm-danger, color-mix(in srgb, #e5281b 60%, currentColor));
    box-sizing: border-box;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  * {
    box-sizing: border-box;
  }
  /* Needs a positioned ancestor, or it would widen a page from inside a carousel. Not every host is one: in Chromium,
     making thousands of them so at once takes quadratic time. */
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
    user-select: none;
  }
  .skeleton {
    display: inline-block;
    width: var(--_skeleton, 3em);
    max-width: 100%;
    height: 0.75em;
    border-radius: 0.25em;
    background: var(--_line);
  }
  /* English stands in for languages that we lack, and must read left to right on their pages too. */
  .muted,
  .message {
    unicode-bidi: plaintext;
  }
  .muted {
    color: var(--_muted);
  }
`;
