import { css } from 'lit';

export const styles = css`
  :host { --_skeleton: 12em; }
  .configurator { container-type: inline-size; }
  .invitation { margin-bottom: 1em; }
  ol, ul { margin: 0; padding: 0; list-style: none; }
  .steps { display: flex; flex-wrap: wrap; gap: 0 1.5em; margin-bottom: 1.5em; border-bottom: 1px solid var(--_line); }
  .steps button { margin-bottom: -1px; padding-block: 0.65em; border-bottom: 2px solid transparent; color: var(--_muted); }
  .steps [aria-current] { border-color: var(--icm-accent, currentColor); color: inherit; font-weight: 650; }
  .steps :disabled { opacity: 0.6; }
  .layout, .step { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1.5em; align-items: start; }
  .step { overflow-wrap: anywhere; }
  .tiles { display: flex; flex-wrap: wrap; gap: 0.5em; }
  .tile {
    position: relative;
    display: grid;
    place-items: center;
    min-height: var(--icm-control-height, 2.75em);
    border: 1px solid var(--_edge);
    border-radius: var(--_radius);
  }
  .tile span { padding: 0.35em 1em; }
  .tile input { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; opacity: 0; cursor: pointer; }
  .tile:has(:checked) { border-color: var(--icm-accent, currentColor); outline: 1px solid var(--icm-accent, currentColor); background: var(--_tint); }
  .tile:has(:focus-visible) { outline: 2px solid var(--icm-focus-color, currentColor); outline-offset: 2px; }
  .tiles.pictures { display: grid; grid-template-columns: repeat(auto-fill, minmax(4.5em, 1fr)); max-width: 26em; }
  .pictures .tile { overflow: hidden; text-align: center; }
  .pictures .tile span { padding-inline: 0.25em; }
  img { display: block; width: 100%; aspect-ratio: 1; object-fit: contain; }
  .preview { max-width: 14em; border-radius: var(--_radius); }
  .conflict, aside { display: grid; gap: 0.75em; padding: 1em 1.15em; border-radius: var(--_radius); background: var(--_tint); }
  .conflict { border: 1px solid var(--_edge); }
  aside li { display: flex; gap: 1em; justify-content: space-between; padding-block: 0.5em; border-top: 1px solid var(--_line); }
  aside li > :last-child { flex: none; }
  .notice { border: 1px solid var(--_line); border-radius: var(--_radius); }
  @container (min-width: 44em) {
    .layout { grid-template-columns: minmax(0, 32em) minmax(14em, 22em); gap: 3em; justify-content: space-between; }
    aside { position: sticky; top: 1em; }
  }
`;
