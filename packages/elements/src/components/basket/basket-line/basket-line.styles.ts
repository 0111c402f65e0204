import { css } from 'lit';

export const styles = css`
  :host {
    position: relative;
    --icm-control-height: 2.25em;
    --icm-image-ratio: 1;
    --_skeleton: 8em;
    display: grid;
    grid-template-columns: 5em minmax(0, 1fr);
    gap: 1em;
    align-items: start;
  }
  .row {
    display: flex;
    gap: 0.25em 0.75em;
    align-items: baseline;
    justify-content: space-between;
  }
  .name {
    font-weight: 600;
    overflow-wrap: anywhere;
    text-decoration: none;
    text-underline-offset: 0.2em;
  }
  .name:hover {
    text-decoration: underline;
  }
  .price {
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    text-align: end;
    white-space: nowrap;
  }
  s {
    display: block;
    font-size: 0.875em;
    font-weight: normal;
  }
  .variation,
  .fields {
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }
  .fields {
    margin-top: 0.3em;
  }
  summary {
    min-height: 24px;
    padding-top: 0.2em;
    cursor: pointer;
  }
  .choices {
    --icm-control-height: 2.5em;
    display: grid;
    gap: 0.5em;
    margin-block: 0.3em 0.75em;
  }
  .choices .field {
    margin: 0;
  }
  .warranty .price {
    float: inline-end;
    margin-inline-start: 0.75em;
  }
  .warranty .select {
    flex: 1;
    display: flex;
  }
  .warranty select {
    padding-inline-end: 2.25em;
  }
  .title {
    font-weight: 600;
  }
  .outdated {
    opacity: 0.65;
  }
  .detail {
    min-height: 1.4em;
    font-size: 0.875em;
  }
  .controls {
    flex-wrap: wrap;
    margin-top: 0.4em;
  }
  .remove {
    min-height: max(24px, 2.25em);
    margin-inline-start: auto;
    color: var(--_muted);
    font-size: 0.875em;
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }
  .remove:hover {
    color: var(--_danger);
  }
`;
