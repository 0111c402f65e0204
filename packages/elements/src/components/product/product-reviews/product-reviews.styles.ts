import { css } from 'lit';

export const styles = css`
  :host { display: block; line-height: 1.5; text-align: start; }
  p, ul { margin: 0; padding: 0; list-style: none; }
  .heading {
    margin-bottom: 0.75em;
    font-family: var(--icm-heading-font, inherit);
    font-size: 1.5em;
    font-weight: var(--icm-heading-weight, 700);
    line-height: 1.2;
  }
  .columns { display: flex; flex-wrap: wrap; gap: 1.5em 3.5em; align-items: start; }
  .summary { flex: 1 1 15em; display: grid; gap: 1em; }
  .main { flex: 999 1 22em; min-width: 0; container-type: inline-size; }
  .score { display: flex; gap: 0.85em; align-items: center; }
  .score p { font-size: 0.875em; }
  .average { font-size: 2.75em; font-weight: 600; font-variant-numeric: lining-nums; line-height: 1; }
  .bars { display: grid; grid-template-columns: auto 1fr auto; gap: 0.25em 0.75em; font-size: 0.875em; font-variant-numeric: tabular-nums; }
  .bars li { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; align-items: center; }
  .bars li > :last-child { text-align: end; }
  .bar { width: 100%; height: 0.5em; border-radius: 0.25em; background: var(--_line); fill: var(--icm-star-color, #c77d00); }
  .bar:dir(rtl) { scale: -1 1; }
  .review, .ghost { padding-block: 1.1em; border-top: 1px solid var(--_line); overflow-wrap: anywhere; }
  .review:first-child, .ghost:first-child { padding-top: 0; border-top: 0; }
  [aria-busy='true'] { opacity: 0.65; }
  .ghost { --_skeleton: 22em; display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.85em; }
  .ghost > :first-child { --_skeleton: 9em; }
  .review-head { display: flex; flex-wrap: wrap; gap: 0.1em 0.65em; align-items: center; }
  .review-head strong { font-weight: 600; }
  .content { max-width: 42em; margin-block: 0.3em; white-space: pre-line; }
  .byline { font-size: 0.875em; }
  .pager { margin-top: 0.5em; }

  .card {
    margin-bottom: 1.5em;
    padding: 1.25em;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.5);
    overflow-wrap: anywhere;
  }
  .own-head { display: flex; flex-wrap: wrap; gap: 0.25em 1em; justify-content: space-between; align-items: baseline; margin-bottom: 0.5em; font-size: 0.875em; }
  .standing { margin-top: 0.85em; padding: 0.5em 0.85em; border-radius: var(--_radius); background: var(--_tint); font-size: 0.875em; }
  #status > .message { margin: 0 0 1em; font-size: 1em; }
  .card #status:not(:has(*)) { margin-top: -0.85em; }
  .card #status > .message { margin: 0; }
  .buttons { display: flex; flex-wrap: wrap; gap: 0.5em; }
  dialog .buttons > * { flex: 1; }
  fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
  legend { padding: 0; }
  .picker { display: flex; width: fit-content; margin-inline-start: -0.25em; }
  .pick { position: relative; display: grid; padding: 0.25em; border-radius: var(--_radius); }
  .pick input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; cursor: pointer; }
  .pick:has(:focus-visible) { outline: 2px solid var(--icm-focus-color, currentColor); }
  .pick .stars { width: 2em; height: 2em; }
  .picker:not(:hover) .pick.on .stars, .pick:hover .stars, .pick:has(~ :hover) .stars { fill: currentColor; }
`;
