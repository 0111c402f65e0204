import { css } from 'lit';

/** For buttons, links that look like them, and the messages under them. */
export const controlStyles = css`
  button,
  input,
  a {
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    letter-spacing: inherit;
  }
  button {
    cursor: pointer;
    touch-action: manipulation;
  }
  :disabled,
  [aria-disabled='true'] {
    cursor: default;
  }
  :focus-visible {
    outline: 2px solid var(--icm-focus-color, currentColor);
    outline-offset: 2px;
  }
  /* Text that gets the focus only so that a screen reader reads it. */
  [tabindex='-1'] {
    outline: none;
  }
  .icon {
    flex: none;
  }
  .button {
    display: inline-grid;
    place-content: center;
    min-height: var(--icm-control-height, 2.75em);
    padding: 0.25em 1.25em;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    color: var(--icm-accent, currentColor);
    background: currentColor;
    font-weight: 600;
    line-height: 1.2;
    text-decoration: none;
  }
  .button > span {
    color: var(--icm-on-accent, #fff);
  }
  /* Black or white, whichever stands out more from the button. */
  @supports (color: lch(from currentColor l c h)) {
    .button > span {
      color: var(--icm-on-accent, lch(from currentColor clamp(0, (49.5 - l) * 1000, 100) 0 0 / 1));
    }
  }
  .button:hover {
    filter: contrast(0.85);
  }
  /* An accent that suits a filled button may be too pale for text. */
  .button.outline {
    border-color: var(--icm-accent, currentColor);
    color: inherit;
    background: none;
  }
  .button.off {
    color: var(--_muted);
    background: var(--_tint);
    filter: none;
  }
  .button:is(.outline, .off) > span {
    color: inherit;
  }
  .message {
    display: block;
    /* Wraps within the control's width instead of widening it. */
    width: 0;
    min-width: 100%;
    margin-top: 0.4em;
    font-size: 0.875em;
    line-height: 1.35;
    text-align: start;
  }
  .error {
    color: var(--_danger);
  }
`;
