import { css } from 'lit';

export const styles = css`
  :host {
    --_skeleton: 10em;
    display: block;
  }
  .groups {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.85em;
    margin: 0;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  .title {
    display: block;
    margin-bottom: 0.35em;
    padding: 0;
    font-size: 0.875em;
    font-weight: 600;
  }
  .title .muted {
    font-weight: normal;
  }
  .select {
    max-width: 22em;
  }
  .options {
    display: flex;
    flex-wrap: wrap;
    gap: 0.35em;
  }
  .option {
    --_size: calc(var(--icm-control-height, 2.75em) * 0.92);
    position: relative;
    display: flex;
    gap: 0.4em;
    align-items: center;
    min-height: var(--_size);
    padding: 2px;
    border: 2px solid transparent;
    border-radius: var(--_size);
  }
  .labelled {
    padding-inline-end: 0.8em;
    border-color: var(--_line);
  }
  .labelled span:nth-child(2) {
    padding-inline-start: 0.7em;
  }
  .option:hover {
    border-color: var(--_edge);
  }
  .option:has(:checked) {
    border-color: var(--icm-accent, currentColor);
  }
  .option:has(:focus-visible) {
    outline: 2px solid var(--icm-focus-color, currentColor);
    outline-offset: 2px;
  }
  input {
    position: absolute;
    z-index: 1;
    inset: -2px;
    width: calc(100% + 4px);
    height: calc(100% + 4px);
    opacity: 0;
    cursor: pointer;
  }
  .sample {
    width: calc(var(--_size) - 8px);
    height: calc(var(--_size) - 8px);
    border: 1px solid var(--_edge);
    border-radius: 50%;
    object-fit: cover;
    forced-color-adjust: none;
  }
  .alternative .sample {
    mask: linear-gradient(135deg, #000 45%, transparent 46% 54%, #000 55%);
  }
  .alternative.labelled {
    border-style: dashed;
  }
  dt,
  dd {
    display: inline;
    margin: 0;
  }
  @media (forced-colors: active) {
    .option {
      border-color: Canvas;
    }
    .option:has(:checked) {
      border-color: Highlight;
    }
  }
`;
