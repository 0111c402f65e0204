import { css } from 'lit';

export const styles = css`
  p { margin: 0; }
  .opened { max-width: 60em; }
  .head { display: flex; flex-wrap: wrap; gap: 0.25em 0.75em; align-items: center; margin: 0.5em 0 1.5em; }
  h2 { min-width: 0; overflow-wrap: anywhere; }
  .heading { font-size: 1.375em; line-height: 1.25; }
  .head .record-status { margin: 0; }
  .head p { flex: 1 1 100%; font-size: 0.875em; }
  .sheet, .goods { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1.5em; align-items: start; }
  .lines { gap: 0; }
  .lines li { row-gap: 0.4em; padding-block: 0.85em; border-bottom: 1px solid var(--_line); }
  .lines li:first-child { padding-top: 0; }
  .lines li:has(.line-more, .original) > :first-child { grid-row: span 2; align-self: start; }
  [part='price'] { align-self: baseline; font-weight: 650; font-variant-numeric: tabular-nums; }
  .lines li > :nth-child(2) { align-self: baseline; }
  .lines li:has(.original) { row-gap: 0; }
  .line-more, .original { display: flex; flex-wrap: wrap; grid-column: 2 / -1; gap: 0 0.75em; align-items: center; }
  .line-more { justify-content: space-between; }
  .line-more .link { font-size: 0.875em; }
  .original b { padding-inline: 0.5em; border-radius: 1em; background: var(--_tint); font-weight: 600; }
  .remark { padding-inline-start: 1em; border-inline-start: 3px solid var(--_line); overflow-wrap: anywhere; }
  .remark b { font-size: 0.875em; font-weight: 600; }
  .remark p { white-space: pre-line; }
  .deal { padding: 1.25em; border: 1px solid var(--_line); border-radius: calc(var(--_radius) * 1.5); }
  .deal > p { font-size: 0.875em; }
  .totals { display: grid; gap: 0.35em; margin: 0 0 0.75em; font-variant-numeric: tabular-nums; }
  .totals div { display: flex; gap: 1em; align-items: baseline; justify-content: space-between; }
  .totals dd { margin: 0; white-space: nowrap; }
  .totals[aria-busy='true'] dd { color: var(--_muted); }
  .original-total dd { text-decoration: line-through; }
  .total { font-weight: 650; }
  .total dd { font-size: 1.25em; }
  .total:not(:first-child) { margin-top: 0.25em; padding-top: 0.6em; border-top: 1px solid var(--_line); }
  .actions:has(*) { display: grid; gap: 0.5em; margin-top: 1em; }
  #outcome .message { margin-top: 0.85em; }
  .answers { display: grid; grid-template-columns: 1fr 1fr; gap: 0.5em; }
  @container (min-width: 44em) {
    .sheet { grid-template-columns: minmax(0, 1fr) 19em; gap: 2.5em; }
  }
`;
