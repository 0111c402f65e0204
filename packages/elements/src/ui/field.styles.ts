import { css } from 'lit';

/** For text fields with a label above them. */
export const fieldStyles = css`
  form {
    margin: 0;
  }
  .label {
    display: block;
    margin-bottom: 0.3em;
    font-size: 0.875em;
    font-weight: 600;
  }
  .input {
    width: 100%;
    min-height: var(--icm-control-height, 2.75em);
    padding-inline: 0.75em;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    /* Below 16px, iOS zooms in on a field that gets the focus. */
    font-size: max(1em, 16px);
  }
  .field-row {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
  }
  .field-row .input {
    flex: 1 1 6em;
    width: 0;
  }
  .input[aria-invalid='true'] {
    border-color: var(--_danger);
    box-shadow: 0 0 0 1px var(--_danger);
  }
  .link {
    min-height: 24px;
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }
`;
