import { css } from 'lit';
import { MAX_COMPARED } from '../../../runtime/features/compare-list.js';

export const styles = css`
  :host { display: block; line-height: 1.35; text-align: start; }
  .bar { display: flex; flex-wrap: wrap; gap: 0 1em; align-items: center; justify-content: space-between; margin-bottom: 0.5em; }
  label { display: flex; gap: 0.5em; align-items: center; min-height: 2em; }
  input { width: 1.15em; height: 1.15em; accent-color: var(--icm-accent, currentColor); }
  .scroller { position: relative; overflow-x: auto; }
  table { border-collapse: collapse; }
  td, th { width: 14em; min-width: 9em; padding: 0.6em; font-weight: normal; overflow-wrap: break-word; text-align: start; vertical-align: top; }
  tr > :first-child { width: 11em; min-width: 6.5em; }
  tbody tr { border-top: 1px solid var(--_line); }
  .differs { background: var(--_tint); }
  .differs th { font-weight: 600; }
  .mark { margin-inline-start: 0.3em; }
  thead icm-product { display: grid; gap: 0.4em; justify-items: start; }
  thead a { justify-self: stretch; font-weight: 600; text-decoration: none; }
  icm-product-image { margin-bottom: 0.5em; }
  icm-add-to-cart { display: flex; }
  icm-add-to-cart::part(button) { padding-inline: 0.4em; }
  .link { font-size: 0.875em; }
  /* A phone has no room for a column of labels, so each stands above its values, and stays in view. */
  @media (max-width: 34em) {
    table { display: block; width: max-content; min-width: 100%; }
    thead, tbody { display: block; }
    tr { display: grid; grid-template-columns: repeat(${MAX_COMPARED}, auto); justify-content: start; }
    td, th { width: 10.5em; padding-inline: 0.4em; font-size: 0.875em; hyphens: auto; overflow-wrap: anywhere; }
    thead td { display: none; }
    tbody tr > th:first-child { position: sticky; grid-column: 1 / -1; justify-self: start; inset-inline-start: 0; width: auto; max-width: 18em; padding-bottom: 0; color: var(--_muted); font-weight: 600; }
    tbody td { padding-top: 0.2em; }
  }
`;
