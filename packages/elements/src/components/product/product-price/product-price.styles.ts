import { css } from 'lit';

export const styles = css`
  .sale {
    color: var(--icm-sale-color, var(--_danger));
  }
  s,
  small {
    color: var(--_muted);
    font-size: 0.875em;
    font-weight: normal;
  }
  s {
    position: relative;
  }
  small {
    white-space: nowrap;
  }
  .saving {
    font-weight: 600;
  }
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
