import { css } from 'lit';

export const styles = css`
  :host {
    position: relative;
    display: block;
  }
  .bar,
  .sort,
  .pager {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em 0.75em;
    align-items: center;
  }
  .bar {
    --icm-control-height: 2.4em;
    justify-content: space-between;
    min-height: 2.4em;
    margin-bottom: 1em;
  }
  .summary {
    overflow-wrap: anywhere;
    scroll-margin-top: 2em;
  }
  .ghost {
    padding-bottom: 8.5em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.75);
  }
  .ghost::before {
    display: block;
    margin: 0.625em 0.625em -0.625em;
    aspect-ratio: var(--icm-image-ratio, 1);
    border-radius: var(--_radius);
    background: var(--_tint);
    content: '';
  }
  .pager {
    justify-content: center;
    margin-top: 1.5em;
    font-variant-numeric: tabular-nums;
  }
  .pager .button {
    padding-inline: 0.9em;
  }
`;
