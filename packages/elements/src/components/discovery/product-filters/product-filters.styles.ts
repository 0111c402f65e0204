import { css } from 'lit';

export const styles = css`
  :host { position: relative; display: block; }
  /* The padding is room for the focus ring. */
  .choices { display: flex; flex-wrap: wrap; gap: 0.5em; align-content: start; align-items: center; margin: -4px -4px 0.5em; padding: 4px; overflow: hidden; }
  .title { font-size: 1.125em; font-weight: 700; line-height: 1.75; }
  .link { font-size: 0.875em; }
  .choices .link { margin-inline: 0.25em; }
  .opener { --icm-control-height: 2.5em; display: none; gap: 0.5em; align-items: center; padding-inline: 0.9em; }
  .chip { display: inline-flex; gap: 0.3em; align-items: center; max-width: 100%; min-height: 2.25em; padding-inline: 0.85em 0.6em; border: 1px solid transparent; border-radius: calc(var(--_radius) * 3); background: var(--_tint); font-size: 0.875em; overflow-wrap: anywhere; }
  .chip:hover { border-color: var(--_edge); }
  .chip .icon { width: 1.05em; height: 1.05em; }
  .facet { padding-block: 1em; border-top: 1px solid var(--_line); }
  .ghost { display: grid; gap: 1.25em; --_skeleton: 70%; }
  .ghost :first-child { --_skeleton: 40%; }
  fieldset, legend, ul { min-width: 0; margin: 0; padding: 0; border: 0; list-style: none; }
  .label { margin-bottom: 0.5em; font-size: 0.9375em; }
  li { position: relative; display: flex; gap: 0.5em; align-items: center; font-size: 0.9375em; }
  .check { flex: 1; align-items: center; min-width: 0; min-height: 2.1em; overflow-wrap: anywhere; text-decoration: none; }
  .check > span { display: flex; gap: 0.6em; align-items: center; }
  .check input { margin: 0; }
  .check:hover { text-decoration: underline; text-underline-offset: 0.2em; }
  .count { font-size: 0.875em; font-variant-numeric: tabular-nums; }
  .level-1 { padding-inline-start: 1em; }
  .level-2 { padding-inline-start: 2em; }
  .level-3 { padding-inline-start: 3em; }
  .level-4 { padding-inline-start: 4em; }
  ul + .link { margin-top: 0.35em; }

  /* Here the swatch or the weight shows the state, and the native control covers its row unseen. */
  :is(.tree li, .swatch .pictured) input { position: absolute; inset: 0; z-index: 1; width: 100%; height: 100%; opacity: 0; }
  :is(.tree li, .swatch .pictured):has(:focus-visible) { border-radius: calc(var(--_radius) / 2); outline: 2px solid var(--icm-focus-color, currentColor); outline-offset: 2px; }
  :is(.tree, .swatch) .on .check { font-weight: 600; }
  .swatch { display: grid; grid-template-columns: repeat(auto-fill, minmax(6.25em, 1fr)); gap: 0.15em 1.25em; }
  .dot { flex: none; width: 1.35em; height: 1.35em; border-radius: 50%; outline: 1px solid color-mix(in srgb, currentColor 30%, transparent); object-fit: cover; }
  .on .dot { outline: 2px solid var(--icm-accent, currentColor); outline-offset: 2px; }

  summary.select { padding: 0.6em 2.25em 0.6em 0.8em; overflow: hidden; border: 1px solid var(--_edge); border-radius: var(--_radius); text-overflow: ellipsis; white-space: nowrap; cursor: pointer; }
  summary::-webkit-details-marker { display: none; }
  details > ul { margin-top: 0.5em; }
  .notice { padding: 1em; }

  dialog { width: 100%; max-width: 36em; max-height: none; height: min(88dvh, 44em); margin: auto auto 0; border-radius: calc(var(--_radius) * 2) calc(var(--_radius) * 2) 0 0; }
  .panel { display: flex; flex-direction: column; height: 100%; }
  .facets { flex: 1; padding-inline: 1.25em; overflow-y: auto; overscroll-behavior: contain; }
  .facets .facet:first-child { border-top: 0; }
  .facets li { font-size: 1em; }
  .facets .check { min-height: 2.75em; }
  .facets .swatch { grid-template-columns: repeat(auto-fill, minmax(8em, 1fr)); column-gap: 2em; }
  .footer { position: relative; display: flex; flex-wrap: wrap; gap: 0.75em; padding: 0.75em 1.25em max(0.75em, env(safe-area-inset-bottom)); border-top: 1px solid var(--_line); }
  .footer [part='done'] { flex: 1 1 auto; }

  @media (width < 48em) {
    .opener { display: inline-flex; }
    .choices { margin-bottom: -4px; }
    .title, .inline { display: none; }
  }
`;
