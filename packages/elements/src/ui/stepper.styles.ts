import { css } from 'lit';

export const stepperStyles = css`
  .stepper {
    --_height: var(--icm-control-height, 2.75em);
    display: inline-flex;
    align-items: baseline;
    justify-content: space-between;
    height: var(--_height);
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
  }
  .stepper.invalid {
    border-color: var(--_danger);
    box-shadow: 0 0 0 1px var(--_danger);
  }
  .stepper button {
    display: grid;
    flex: none;
    place-content: center;
    align-self: stretch;
    width: calc(var(--_height) * 0.9);
    min-width: 24px;
    border-radius: inherit;
  }
  .stepper button:hover {
    background: var(--_tint);
  }
  .stepper :is(:disabled, [aria-disabled='true']) {
    background: none !important;
    opacity: 0.4;
  }
  .stepper input {
    flex: auto;
    width: 2.75em;
    height: 100%;
    border-radius: 0.25em;
    font-size: max(1em, 16px);
    font-variant-numeric: tabular-nums;
    text-align: center;
  }
  .stepper:has([size]) button {
    width: 1.75em;
  }
  .stepper input[size] {
    width: auto;
  }
  .unit {
    padding-inline-end: 0.25em;
    font-size: 0.875em;
    white-space: nowrap;
  }
  .stepper :focus-visible {
    outline-offset: -3px;
  }
`;
