import { css } from 'lit';

export const styles = css`
  :host { display: block; line-height: 1.4; text-align: start; }
  .locator { container-type: inline-size; }
  form { display: flex; flex-wrap: wrap; gap: 0.75em 0.5em; align-items: end; }
  form > .field { flex: 1 1 11em; min-width: 0; }
  form > .field:first-child { flex: 3 1 15em; }
  .buttons { display: flex; flex: 0 1 auto; flex-wrap: wrap; gap: 0.5em; }
  #status .message { margin-block: 1.1em 0.75em; }
  .results { display: grid; gap: 1em; align-items: start; }
  .results > * { min-width: 0; }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(17em, 100%), 1fr));
    gap: 0.75em;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  ul[aria-busy='true'] { opacity: 0.6; }
  .store, .notice { border: 1px solid var(--_line); border-radius: var(--_radius); }
  .store { display: flex; flex-direction: column; gap: 0.5em; padding: 1em 1.15em; overflow-wrap: anywhere; }
  .store.chosen { border-color: var(--icm-accent, currentColor); box-shadow: 0 0 0 1px var(--icm-accent, currentColor); }
  .ghost { --_skeleton: 60%; min-height: 11em; }
  .head { display: flex; gap: 0.6em; align-items: baseline; }
  .name { flex: 1; font-size: 1.0625em; font-weight: 650; }
  .distance { flex: none; font-size: 0.875em; font-variant-numeric: tabular-nums; }
  .number {
    flex: none;
    min-width: 1.9em;
    border-radius: 1em;
    background: var(--_tint);
    font-size: 0.8125em;
    font-weight: 650;
    line-height: 1.9;
    text-align: center;
  }
  address { font-style: normal; }
  address span { display: block; }
  .contact { display: grid; justify-items: start; font-size: 0.9375em; }
  .contact a { min-height: 24px; text-decoration: none; }
  .contact a:hover { text-decoration: underline; }
  .actions { display: flex; flex-wrap: wrap; gap: 0.25em 1.25em; margin-top: auto; padding-top: 0.25em; font-weight: 600; }
  .actions a { display: inline-flex; gap: 0.35em; align-items: center; }
  @container (max-width: 36em) {
    .buttons, .buttons > * { flex: auto; }
    .buttons { flex-basis: 100%; }
  }
  @container (min-width: 48em) {
    .results.with-map { grid-template-columns: minmax(0, 2fr) minmax(0, 3fr); }
    .results .map { position: sticky; top: 1em; order: 1; height: var(--icm-map-height, min(36em, 85vh)); }
  }
`;
