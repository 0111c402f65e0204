import { css } from 'lit';

/** In the browser they come with the tiers' code. */
export const tiersStyles = css`
  table {
    margin-top: 0.6em;
    border-collapse: collapse;
    font-size: 0.875em;
    font-variant-numeric: tabular-nums;
    font-weight: normal;
  }
  th,
  td {
    padding-block: 0.25em;
    padding-inline: 0 2em;
    border-bottom: 1px solid var(--_line);
    font-weight: inherit;
    text-align: start;
  }
  :is(th, td):last-child {
    padding-inline: 0;
    text-align: end;
  }
`;
