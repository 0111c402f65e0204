import { css } from 'lit';

export const columnsStyles = css`
  .columns { margin-bottom: 1.5em; padding: 1em; border: 1px solid var(--_line); border-radius: var(--_radius); }
  .asking { border-color: currentColor; }
  .summary { overflow-wrap: anywhere; scroll-margin-block: 6em; }
  .summary strong { font-weight: 600; }
  .summary p { display: flex; gap: 0.5em; margin-top: 0.25em; }
  .summary .icon { margin-top: 0.05em; }
  .choices { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 14em), 1fr)); gap: 0.75em 1em; align-items: end; margin-top: 1em; }
  select[aria-invalid='true'] { border-color: var(--_danger); box-shadow: 0 0 0 1px var(--_danger); }
  .preview { margin-top: 1em; overflow-x: auto; border: 1px solid var(--_line); border-radius: var(--_radius); }
  table { width: 100%; border-collapse: collapse; color: inherit; font: inherit; font-size: 0.875em; font-variant-numeric: tabular-nums; }
  th, td { padding: 0.45em 0.75em; color: var(--_muted); text-align: start; white-space: nowrap; }
  th { font-weight: 600; vertical-align: bottom; }
  td { border-top: 1px solid var(--_line); }
  .taken { color: inherit; background: var(--_tint); }
  .role { display: block; width: fit-content; margin-block: 0.2em 0.3em; padding: 0.05em 0.6em; border: 1px solid var(--icm-accent, currentColor); border-radius: 1em; font-size: 0.875em; }
  .columns .aside { margin-top: 0.5em; font-size: 0.875em; overflow-wrap: anywhere; }
  summary { width: fit-content; min-height: 24px; padding-block: 0.25em; cursor: pointer; }
  details p { padding-block: 0.15em; }
`;
