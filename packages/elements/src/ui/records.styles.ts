import { css } from 'lit';

/** For a list of records. A row has two tiers in a narrow place, and columns in a wide one. */
export const recordStyles = css`
  .invitation {
    margin: 0 0 1em;
  }
  :host {
    position: relative;
    display: block;
    container-type: inline-size;
    line-height: 1.4;
    text-align: start;
  }
  .record-bar {
    display: flex;
    flex-wrap: wrap;
    gap: 0.6em 1.5em;
    align-items: center;
    justify-content: space-between;
    margin-bottom: 1em;
  }
  .record-bar.bare {
    margin: 0;
  }
  .record-summary {
    margin: 0;
    overflow-wrap: anywhere;
    scroll-margin-top: 2em;
  }
  .record-search {
    position: relative;
    flex: 1 1 100%;
    margin: 0;
  }
  .record-search input {
    width: 100%;
    min-height: var(--icm-control-height, 2.75em);
    padding-inline: 0.75em 2.75em;
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
    /* Below 16px, iOS zooms in on a field that gets the focus. */
    font-size: max(1em, 16px);
    text-overflow: ellipsis;
    appearance: none;
  }
  .record-search ::placeholder {
    color: inherit;
    opacity: 0.72;
  }
  .record-search button {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    display: grid;
    place-content: center;
    width: 2.75em;
    border-radius: var(--_radius);
  }
  .records {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    margin: 0;
    padding: 0;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.5);
    list-style: none;
  }
  .records[aria-busy='true'] {
    cursor: progress;
    opacity: 0.8;
    transition: opacity 0s 0.2s;
  }
  .records > * {
    padding: 1em;
  }
  .records > * + * {
    border-top: 1px solid var(--_line);
  }
  .record {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.75em;
    align-items: center;
  }
  .record:first-child {
    border-start-start-radius: inherit;
    border-start-end-radius: inherit;
  }
  .record:last-child {
    border-end-start-radius: inherit;
    border-end-end-radius: inherit;
  }
  .record:has(button.record-title:hover) {
    background: color-mix(in srgb, currentColor 4%, transparent);
  }
  .record-text {
    display: grid;
    flex: 1 1 100%;
    grid-template-columns: minmax(0, 1fr);
    justify-items: start;
    overflow-wrap: anywhere;
  }
  .record-title {
    min-height: 24px;
    font-weight: 650;
    text-align: start;
  }
  button.record-title {
    text-decoration: underline;
    text-decoration-color: var(--_edge);
    text-underline-offset: 0.2em;
  }
  button.record-title::after {
    position: absolute;
    inset: 0;
    content: '';
  }
  .record-facts,
  .record-description {
    max-width: 100%;
    font-size: 0.875em;
  }
  .record-description {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .record-status,
  .record-amount,
  .record-actions {
    margin-top: 0.75em;
  }
  .record-status {
    display: inline-flex;
    gap: 0.5em;
    align-items: center;
    margin-top: 0.92em;
    padding: 0.2em 0.75em;
    border: 1px solid transparent;
    border-radius: 1em;
    background: var(--_tint);
    font-size: 0.8125em;
    font-weight: 600;
  }
  .record-status::before {
    flex: none;
    width: 0.6em;
    height: 0.6em;
    border-radius: 50%;
    background: var(--_edge);
    content: '';
  }
  .record-status.good::before {
    background: color-mix(in srgb, #1a9e55 80%, currentColor);
  }
  .record-status.bad::before {
    background: var(--_danger);
  }
  .record-amount {
    margin-inline-start: auto;
    font-weight: 650;
    font-variant-numeric: tabular-nums;
  }
  /* Positioned, to lie above the title's target. */
  .record-actions,
  .record-footer {
    position: relative;
    flex: 1 1 100%;
  }
  .record-actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
  }
  .record-actions .button {
    flex: auto;
    font-size: 0.9375em;
  }
  .record-ghost {
    --_skeleton: 9em;
    display: grid;
    gap: 0.9em;
    padding-block: 1.75em;
  }
  .record-ghost :last-child {
    --_skeleton: 16em;
  }
  .record-back {
    display: inline-flex;
    gap: 0.25em;
    align-items: center;
    min-height: var(--icm-control-height, 2.75em);
    font-weight: 600;
  }
  .record-back:hover {
    text-decoration: underline;
    text-underline-offset: 0.2em;
  }
  .record-back .icon:dir(rtl) {
    scale: -1 1;
  }
  @container (min-width: 38em) {
    .record-search {
      flex: 0 1 20em;
    }
    .records {
      grid-template-columns: minmax(0, 1fr) auto auto auto;
    }
    .records > * {
      grid-column: 1 / -1;
      padding-inline: 1.25em;
    }
    .record {
      display: grid;
      grid-template-columns: subgrid;
      gap: 0;
    }
    .record > :is(.record-status, .record-amount, .record-actions) {
      margin-top: 0;
      margin-inline-start: 1.75em;
    }
    .record-status {
      grid-column: 2;
      justify-self: start;
    }
    .record-amount {
      grid-column: 3;
      justify-self: end;
    }
    .record-actions {
      grid-column: 4;
    }
    .record-footer {
      grid-column: 1 / -1;
    }
  }
`;
