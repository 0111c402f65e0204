import { css } from 'lit';

/** For longer forms. Fields in `.fields` stand one below the other, and those in a `.pair` side by side where they fit. */
export const formStyles = css`
  .fields {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.85em;
  }
  .pair {
    display: flex;
    flex-wrap: wrap;
    gap: 0.85em 0.75em;
  }
  .pair > * {
    flex: 1 1 8em;
    min-width: 0;
  }
  .field-row .select {
    flex: 1;
    min-width: 0;
  }
  .field-row select.input {
    width: 100%;
    padding-inline-end: 2.25em;
  }
  textarea.input {
    padding-block: 0.6em;
    background: none;
    color: inherit;
    font-family: inherit;
    resize: vertical;
  }
  .check {
    display: flex;
    gap: 0.65em;
    min-height: 24px;
    cursor: pointer;
  }
  [type='checkbox'],
  [type='radio'] {
    flex: none;
    width: 1.15em;
    height: 1.15em;
    margin-top: 0.125em;
    accent-color: var(--icm-accent, currentColor);
    cursor: inherit;
  }
  [type='checkbox'][aria-invalid='true'] {
    outline: 2px solid var(--_danger);
    outline-offset: 2px;
  }
`;
